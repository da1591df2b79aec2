import { address, go, isMetric } from "../address.js";
import { codeLink, codeLinks } from "../codes.js";
import { h } from "../dom.js";
import { length, quantity, sentence } from "../format.js";
import { card, findings, footnotes, form, labelled, table } from "../parts.js";

const UNITS_LISTED = 12;

export function datasheet(sheet, given) {
  const notes = footnotes();
  const figures = (title, named, ...more) => Object.keys(named).length > 0 &&
    card(title, table([], Object.values(named).map((each) =>
      [[each.label, notes.mark(each.source)], [text(each), each.doubt && h("small.doubted", null, `In doubt: ${each.doubt}`)]]), "figures"), more);
  return [
    h("div.columns", null,
      figures("Dimensions", sheet.dimensions),
      figures("Ratings and limits", sheet.ratings),
      spares(sheet, notes),
      figures("Maintenance", sheet.maintenance, frequencies(sheet, given))),
    fits(sheet),
    notes.list(),
  ];
}

function text({ value, unit, printed_unit: printed }) {
  // A bolt is bought by the size that the catalog prints, not by its conversion.
  const converted = unit === "in" && typeof value === "number" && printed === (isMetric() ? "in" : "mm");
  return quantity(value, unit) + (converted ? ` (${length(value, !isMetric())})` : "");
}

function spares(sheet, notes) {
  const rows = [
    ...sheet.spares.map((each) =>
      [[each.name, notes.mark(each.source)], [each.code && codeLink(each.code, sheet.line), each.note && h("small", null, each.note)]]),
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
      [sentence(part), hz ? `${hz.toFixed(2)} Hz` : "unknown"]), "figures"),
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
