// The replacements for a unit whose code is known.

import { address } from "../address.js";
import { get } from "../api.js";
import { codeLink } from "../codes.js";
import { h } from "../dom.js";
import { boreSize } from "../format.js";
import { card, findings, folded, outlet } from "../parts.js";
import { bestMatch, matchTable } from "./matches.js";

const FEWEST_SHOWN = 3;

/** The best replacement, or what to do when there is none. */
export function firstReplacement(result, sheet, old) {
  const best = result.matches.find((each) => each.compared);
  const cautions = ownFindings(result, sheet).filter((each) => each.severity !== "note");
  if (best) return bestMatch(best.grade === "near" ? "Nearest unit" : "Best replacement", best, old, cautions);
  const { bore_in: bore, kind } = result.outline ?? {};
  return card("No replacement is proven",
    findings(ownFindings(result, sheet).map((each) => ({ ...each, severity: each.severity === "error" ? "warning" : each.severity }))),
    uncompared(result),
    bore && kind && h("p.screen", null, h("a.button", { href: address("measure", { housing: kind, bore: boreSize(bore) }) }, "Measure this unit")));
}

/** The replacements after the best. */
export function otherReplacements(result, sheet, old) {
  const [best, ...others] = result.matches.filter((each) => each.compared);
  const shown = Math.max(others.filter((each) => each.grade !== "near").length, FEWEST_SHOWN);
  const rest = others.slice(shown);
  const content = [
    best && [
      matchTable(others.slice(0, shown), old),
      rest.length > 0 && folded(`${rest.length} more, not proven to fit`, matchTable(rest, old)),
      uncompared(result),
      findings(ownFindings(result, sheet).filter((each) => each.severity === "note")),
    ],
    sheet.status === "valid" && otherInserts(old),
  ];
  return content.flat().some(Boolean) && h("section.card.screen", null, h("h2", null, "Other replacements"), content);
}

const ownFindings = (result, sheet) =>
  result.findings.filter((each) => !sheet.findings.some((said) => said.message === each.message));

function uncompared(result) {
  const units = [...result.matches.filter((each) => !each.compared), ...result.uncompared];
  return units.length > 0 && folded(`${units.length} of this kind and bore whose fit is not known`,
    h("p.links", null, units.map((each) => codeLink(each.code, each.line))));
}

/** They are searched for only when the reader asks. */
function otherInserts(old) {
  const answer = outlet();
  const element = folded("Other inserts for this housing", answer.element);
  element.addEventListener("toggle", () => answer.show(async (signal) => {
    const result = await get("interchange", { ...old, same_housing: "yes" }, signal);
    return [findings(result.findings), matchTable(result.matches, old)];
  }), { once: true });
  return element;
}
