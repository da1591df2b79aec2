import { address, go, parameters } from "../address.js";
import { get } from "../api.js";
import { codeLink } from "../codes.js";
import { h } from "../dom.js";
import { drawingCard } from "../drawing.js";
import { boltSize, boreSize, lengthRange, quantity, withLengthUnit } from "../format.js";
import { GRADES, card, codeBox, evidenceMark, findings, form, heading, labelled, outlet, printButton, table } from "../parts.js";
import { gradeBadges } from "./matches.js";

export function compareView(words) {
  const boxes = { old: codeBox("old", "ZA-2315"), new: codeBox("new", "P2B-315-C"), bolt_spacing: h("input", { name: "bolt_spacing", placeholder: "If measured" }) };
  function submit() {
    const before = parameters();
    const given = Object.fromEntries(Object.entries(boxes).map(([name, box]) => [name, box.value.trim()]));
    given.bolt_spacing = withLengthUnit(given.bolt_spacing);
    for (const side of ["old", "new"]) {
      if (given[side] === before.get(side)) given[`${side}_line`] = before.get(`${side}_line`);
    }
    go(address("compare", given));
  }
  const answer = outlet();
  const element = h("div", null,
    heading("Compare", "Will the new unit go where the old one is?"),
    form("inline.screen", submit,
      labelled("Unit in place", boxes.old), labelled("Replacement", boxes.new), labelled("Hole spacing", boxes.bolt_spacing),
      h("button", null, "Compare")),
    answer.element);

  function update(given) {
    for (const [name, box] of Object.entries(boxes)) box.value = given.get(name) ?? "";
    const example = h("p", null, h("a", { href: address("compare", { old: "ZA-2315", new: "P2B-315-C" }) }, "Try two pillow blocks that charts pair, though one is taller"));
    answer.show(async (signal) => (given.get("old") && given.get("new") ? page(await get("compare", given, signal), words, signal) : example));
  }
  return { element, update };
}

function page(result, words, signal) {
  const both = result.old && result.new;
  const fit = result.differences.filter((each) => each.mounting && each.old != null && each.new != null);
  const pair = both && { code: result.new.code, line: result.new.line, against: result.old.code, against_line: result.old.line };
  return [
    h("section.card", { "data-summary": result.grade ?? "no match" },
      h("div.title", null,
        both && h("h2", null, h("span.code", null, result.new.code), " in place of ", h("span.code", null, result.old.code)),
        gradeBadges(result), both && printButton()),
      h("p.muted", null, GRADES[result.grade]),
      fit.map((each) => h("p", null, h("b", null, each.message))),
      result.usable_spacing_in && h("p", null, `Both fit holes ${lengthRange(result.usable_spacing_in)} apart.`),
      findings(result.findings)),
    both && h("div.pair", null, drawingCard("To one scale", pair, signal), card("Side by side", sideBySide(result, words))),
  ];
}

function figure({ name, unit }, value, evidence) {
  if (typeof value !== "number") return quantity(value, unit);
  const text = { bolt_size: boltSize, shaft: boreSize }[name]?.(value) ?? quantity(value, unit);
  return [text, evidenceMark(evidence)];
}

function sideBySide({ old, new: next, differences }, words) {
  const differing = new Map(differences.map((each) => [each.name, each]));
  const rows = Object.entries(words.dimensions)
    .filter(([name]) => name in old.dimensions || name in next.dimensions || differing.has(name))
    .map(([name, label]) => differing.get(name) ?? {
      name, label, unit: name === "bolts" ? "" : "in", same: true,
      old: old.dimensions[name], old_evidence: old.evidence[name], new: next.dimensions[name], new_evidence: next.evidence[name],
    });
  rows.push(...differences.filter((each) => !Object.hasOwn(words.dimensions, each.name)));
  const side = (role, unit) => [h("small", null, role), unit.line && unit.code ? codeLink(unit.code, unit.line) : unit.code, h("small", null, unit.description)];
  return table(["Figure", side("In place", old), side("Replacement", next), "Remark"], rows.map((each) => {
    const isKnown = each.old != null && each.new != null;
    const differs = isKnown && !each.same && quantity(each.old, each.unit) !== quantity(each.new, each.unit);
    const [kind, mark] = each.mounting ? (isKnown ? ["mounting", "✕ affects the fit"] : ["unproven", "! check it"]) : [null, differs && "≠ differs"];
    const cells = [each.label, figure(each, each.old, each.old_evidence), figure(each, each.new, each.new_evidence), mark];
    return h("tr", { class: kind }, cells.map((cell) => h("td", null, cell)));
  }), "side-by-side");
}
