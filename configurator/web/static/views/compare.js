import { address, go, isMetric, parameters } from "../address.js";
import { get } from "../api.js";
import { codeLink } from "../codes.js";
import { h } from "../dom.js";
import { quantity } from "../format.js";
import { GRADES, badge, card, codeBox, findings, form, heading, labelled, outlet, printButton, table } from "../parts.js";
import { drawings } from "./drawing.js";

export function compareView(words) {
  const boxes = { old: codeBox("old", "ZA-2315"), new: codeBox("new", "P2B-315-C"), bolt_spacing: h("input", { name: "bolt_spacing", placeholder: "If measured" }) };
  function submit() {
    const before = parameters();
    const given = Object.fromEntries(Object.entries(boxes).map(([name, box]) => [name, box.value.trim()]));
    if (/\d$/.test(given.bolt_spacing)) given.bolt_spacing += isMetric() ? "mm" : "in";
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
    answer.show(async () => (given.get("old") && given.get("new") ? page(await get("compare", given), words) : example));
  }
  return { element, update };
}

function page(result, words) {
  const grade = result.grade ?? "no match";
  const both = result.old && result.new;
  return [
    h("section.card", { "data-summary": grade },
      h("div.title", null, badge(grade), result.weaker && badge("weaker"), h("span", null, GRADES[grade]), both && printButton()),
      result.differences.filter((each) => each.mounting).map((each) => h("p", null, h("b", null, each.message))),
      result.usable_spacing_in && h("p", null,
        `Both fit holes ${[...new Set(result.usable_spacing_in.map((each) => quantity(each, "in")))].join(" to ")} apart.`),
      findings(result.findings)),
    both && h("div.pair", null, card("To scale", drawings(result.old, result.new)), card("Side by side", sideBySide(result, words))),
  ];
}

function sideBySide({ old, new: next, differences }, words) {
  const differing = new Map(differences.map((each) => [each.name, each]));
  const rows = Object.entries(words.dimensions)
    .filter(([name]) => name in old.dimensions || name in next.dimensions || differing.has(name))
    .map(([name, label]) => differing.get(name) ?? {
      label, old: old.dimensions[name], new: next.dimensions[name], unit: name === "bolts" ? "" : "in", same: true,
    });
  rows.push(...differences.filter((each) => !Object.hasOwn(words.dimensions, each.name)));
  const side = (unit) => [unit.line && unit.code ? codeLink(unit.code, unit.line) : unit.code, h("small", null, unit.description)];
  return table(["", side(old), side(next), ""], rows.map((each) => {
    const [before, after] = [each.old, each.new].map((value) => quantity(value, each.unit));
    const mark = each.mounting ? "✕ affects the fit" : each.same || before === after ? "" : "≠ differs";
    return h(each.mounting ? "tr.mounting" : "tr", { title: each.message },
      [each.label, before, after, mark].map((cell) => h("td", null, cell)));
  }), "side-by-side");
}
