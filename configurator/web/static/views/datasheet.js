import { address, go, isMetric } from "../address.js";
import { codeLink, codeLinks } from "../codes.js";
import { h } from "../dom.js";
import { drawingCard } from "../drawing.js";
import { boltSize, length, quantity, sentence, workedOut } from "../format.js";
import { card, evidenceMark, findings, footnotes, form, labelled, table } from "../parts.js";

const UNITS_LISTED = 12;
const FASTENERS = ["screw_size", "screw_hex", "adapter_screw_hex"];
const LONGEST_CELL = 22;

export function datasheet(sheet, given, words, signal) {
  const notes = footnotes();
  function figures(title, named, ...more) {
    const isGap = (figure) => figure.value == null && !figure.doubt;
    const known = Object.entries(named).filter(([, each]) => !isGap(each));
    const gaps = Object.values(named).filter(isGap).map((each) => each.label);
    return known.length + gaps.length > 0 && card(title,
      table([], known.map(([name, each]) => row(name, each, notes, words)), "figures"),
      gaps.length > 0 && h("p.gaps", null, h("b", null, "Not known: "), `${gaps.join("; ")}.`), more);
  }
  const unit = { code: sheet.code ?? sheet.input, line: sheet.line };
  const hasLengths = Object.values(sheet.dimensions).some((each) => each.unit === "in" && each.value != null);
  return [
    h("div.columns", null,
      hasLengths && drawingCard("Mounting drawing", unit, signal),
      figures("Dimensions", sheet.dimensions),
      figures("Ratings and limits", sheet.ratings),
      spares(sheet, notes),
      figures("Maintenance", sheet.maintenance, frequencies(sheet, given))),
    fits(sheet),
    notes.list(),
  ];
}

function row(name, figure, notes, words) {
  const label = [figure.label, notes.mark(figure.source)];
  const shown = text(name, figure);
  const value = [shown, evidenceMark(figure.evidence, words)];
  const doubt = figure.doubt && h("small.doubted", null, `In doubt: ${figure.doubt}`);
  if (shown.length <= LONGEST_CELL && !doubt) return [label, value];
  return h("tr", null, h("td.sentence", { colspan: 2 }, label, ": ", h("b", null, value), doubt));
}

function text(name, { value, unit, printed_unit: printed }) {
  if (typeof value !== "number") return quantity(value, unit);
  if (name === "bolt_size") return boltSize(value);
  // A screw or its key is bought by the size that the catalog prints.
  if (FASTENERS.includes(name)) return length(value, printed === "mm");
  // A figure that was printed in millimetres is an odd one in inches, so it is given both ways.
  const isConverted = unit === "in" && printed === "mm" && !isMetric();
  return isConverted ? `${length(value, true)} (${workedOut(value, unit)})` : quantity(value, unit);
}

function spares(sheet, notes) {
  const rows = [
    ...sheet.spares.map((each) =>
      [[each.name, notes.mark(each.source), each.note && h("small", null, each.note)], each.code && codeLink(each.code, sheet.line)]),
    ...sheet.caps.map((each) => [sentence(each.meaning), codeLink(each.code, sheet.line)]),
  ];
  const advice = new Map(sheet.caps.flatMap((each) => each.findings).map((each) => [each.message, each]));
  for (const each of sheet.findings) advice.delete(each.message);
  return rows.length > 0 && card(sheet.caps.length ? "Spares and caps" : "Spares", table([], rows, "figures"), findings([...advice.values()]));
}

function frequencies(sheet, given) {
  if (sheet.maintenance.outer_frequency?.value == null) return null;
  const ask = (target) => go(address("", { ...Object.fromEntries(given), rpm: target.elements.rpm.value }));
  const hertz = Object.entries(sheet.frequencies_hz ?? {});
  return [
    hertz.length > 0 && table([`At ${quantity(sheet.rpm, "rpm")}`, ""], hertz.map(([part, hz]) =>
      [sheet.maintenance[`${part}_frequency`]?.label ?? sentence(part), hz ? `${hz.toFixed(2)} Hz` : "unknown"]), "figures"),
    form("inline.screen", ask,
      labelled("Shaft speed, rpm", h("input", { name: "rpm", type: "number", min: "0.01", step: "any", value: given.get("rpm") })),
      h("button.quiet", null, "Frequencies in Hz")),
  ];
}

function fits(sheet) {
  return sheet.fits.length > 0 && card("Fits these standard units", sheet.fits.map(({ housing, codes }) => [
    codeLinks(housing, codes.slice(0, UNITS_LISTED), sheet.line),
    codes.length > UNITS_LISTED && h("details", null,
      h("summary", null, `${codes.length - UNITS_LISTED} more`), codeLinks("", codes.slice(UNITS_LISTED), sheet.line)),
  ]));
}
