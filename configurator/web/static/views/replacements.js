// The replacements for a unit whose code is known.

import { address, go } from "../address.js";
import { get } from "../api.js";
import { codeLink } from "../codes.js";
import { h } from "../dom.js";
import { boreSize, counted, withLengthUnit } from "../format.js";
import { answerCard, byWeight, folded, form, labelled, outlet, toCheck } from "../parts.js";
import { bestMatch, matchList } from "./matches.js";

/** The best replacement, or what to do when there is none. `said` are the findings that the page has shown. */
export function firstReplacement(result, said, old) {
  const own = result.findings.filter((each) => !said.some(({ message }) => message === each.message));
  const [best] = result.matches;
  if (best) return bestMatch(best.grade === "near" ? "Nearest unit" : "Best replacement", best, old, own);
  const { bore_in: bore, kind } = result.outline ?? {};
  const canBeMeasured = bore && kind && result.uncompared.length > 0;
  const unmeasured = own.find((each) => each.rule === "interchange.uncompared");
  // Nothing is wrong with the user's own unit, so an error would be too strong a word.
  const { checks, notes } = byWeight(own.filter((each) => each !== unmeasured).map((each) => ({ ...each, severity: each.severity === "error" ? "warning" : each.severity })));
  return answerCard({
    title: h("h2.plainly", null, "No replacement is proven"),
    lead: unmeasured && "Its mounting cannot be compared with ours. Measure it, and the page finds what fits.",
    checks,
    notes: unmeasured ? [unmeasured, ...notes] : notes,
    actions: canBeMeasured && h("a.button", { href: address("measure", { housing: kind, bore: boreSize(bore) }) }, "Measure this unit"),
  });
}

/** The inputs that the messages about replacements ask for. */
const NARROWING = { bolt_spacing: "As measured", to: "A maker or a line" };

export function narrowingForm(given, { inputs }) {
  function submit({ elements }) {
    go(address("", { ...Object.fromEntries(given), bolt_spacing: withLengthUnit(elements.bolt_spacing.value), to: elements.to.value.trim() }));
  }
  return form("inline.narrowing.card.screen", submit,
    Object.entries(NARROWING).map(([name, placeholder]) =>
      labelled(inputs.interchange[name].label, h("input", { name, placeholder, value: given.get(name), autocomplete: "off" }))),
    h("button.quiet", null, "Search again"));
}

/** The replacements after the best. */
export function otherReplacements(result, sheet, old) {
  const others = result.matches.slice(1);
  const unknown = [...others.filter((each) => !each.compared), ...result.uncompared];
  const content = [
    matchList(others.filter((each) => each.compared), old, result.matches[0]),
    unknown.length > 0 && folded(`${counted(unknown.length, "unit")} of this kind and bore whose fit is not known`,
      h("p.links", null, unknown.map((each) => codeLink(each.code, each.line)))),
    sheet.status === "valid" && otherInserts(old),
  ];
  return content.some(Boolean) && h("section.card.screen", null, h("h2", null, "Other replacements"), content);
}

/** They are searched for only when the reader asks. */
function otherInserts(old) {
  const answer = outlet();
  const element = folded("Other inserts for this housing", answer.element);
  element.addEventListener("toggle", () => answer.show(async (signal) => {
    const result = await get("interchange", { ...old, same_housing: "yes" }, signal);
    return [toCheck(result.findings), matchList(result.matches, old)];
  }), { once: true });
  return element;
}
