import { address, go, parameters } from "../address.js";
import { get } from "../api.js";
import { codeLink } from "../codes.js";
import { h } from "../dom.js";
import { drawingCard } from "../drawing.js";
import { boltSize, lengthRange, quantity, withLengthUnit } from "../format.js";
import { answerCard, badge, byWeight, card, codeBox, form, heading, labelled, outlet, printButton, table, unbroken } from "../parts.js";
import { findingsBeside } from "./matches.js";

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
    form("inline.screen.pairing", submit,
      labelled("Unit in place", boxes.old), labelled("Replacement", boxes.new), labelled(words.inputs.interchange.bolt_spacing.label, boxes.bolt_spacing),
      h("button", null, "Compare")),
    answer.element);

  function update(given) {
    for (const [name, box] of Object.entries(boxes)) box.value = given.get(name) ?? "";
    element.classList.toggle("answered", Boolean(given.get("old") && given.get("new")));
    const example = h("p", null, h("a", { href: address("compare", { old: "ZA-2315", new: "P2B-315-C" }) }, "Try two pillow blocks that charts pair, though one is taller"));
    answer.show(async (signal) => (given.get("old") && given.get("new") ? page(await get("compare", given, signal), words, signal) : example));
  }
  return { element, update };
}

function page(result, words, signal) {
  const both = result.old && result.new;
  const pair = both && { code: result.new.code, line: result.new.line, against: result.old.code, against_line: result.old.line };
  const spacing = result.grade === "bolt-on" && result.usable_spacing_in;
  return [
    answerCard({
      summary: result.summary,
      title: [
        both && h("h2.plainly", null, h("span.code", null, result.new.code), " in place of ", h("span.code", null, result.old.code)),
        badge(result.grade ?? "no match"),
      ],
      lead: [result.summary, spacing && `Both fit holes ${lengthRange(spacing)} apart.`].filter(Boolean).join(" "),
      ...byWeight(findingsBeside(result)),
      actions: both && printButton(),
    }),
    both && h("div.pair", null, drawingCard("To one scale", pair, signal), card("Side by side", sideBySide(result, words))),
  ];
}

/** A dimension that both units share, in the shape of a difference. */
function shared(name, label, units, words) {
  const [oldText, newText] = units.map(({ dimensions: { [name]: value }, evidence }) => {
    if (value == null) return "not known";
    const text = name === "bolt_size" ? boltSize(value) : quantity(value, name === "bolts" ? "" : "in");
    return evidence[name] ? `${text} (${words.evidence[evidence[name]]})` : text;
  });
  return { label, old_text: oldText, new_text: newText };
}

function sideBySide({ old, new: next, differences }, words) {
  const differing = new Map(differences.map((each) => [each.name, each]));
  const rows = Object.entries(words.dimensions)
    .filter(([name]) => name in old.dimensions || name in next.dimensions || differing.has(name))
    .map(([name, label]) => differing.get(name) ?? shared(name, label, [old, next], words));
  rows.push(...differences.filter((each) => !Object.hasOwn(words.dimensions, each.name)));
  const side = (role, unit) => [h("small", null, role), unit.line && unit.code ? codeLink(unit.code, unit.line) : unit.code, h("small", null, unit.description)];
  return table(["Figure", side("In place", old), side("Replacement", next)], rows.map((each) => {
    const isKnown = each.old != null && each.new != null;
    const [kind, mark] = !each.mounting ? [] : isKnown ? ["mounting", "✕ affects the fit"] : ["unproven", "! check it"];
    const remark = (text) => text && h("small", null, text);
    const cells = [[each.label, remark(mark)], unbroken(each.old_text), [unbroken(each.new_text), remark(each.change)]];
    return h("tr", { class: kind }, cells.map((cell) => h("td", null, cell)));
  }), "side-by-side");
}
