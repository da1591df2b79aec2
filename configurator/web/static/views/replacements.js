import { address } from "../address.js";
import { codeLink } from "../codes.js";
import { h } from "../dom.js";
import { prose } from "../format.js";
import { badge, card, findings, table } from "../parts.js";

const FEWEST_SHOWN = 4;
const ALWAYS_TOLD = ["length", "seal_type", "lock"];

export function replacements(result, sheet) {
  const proven = result.matches.filter((each) => each.grade !== "near").length;
  const shown = Math.max(proven, FEWEST_SHOWN);
  const rest = result.matches.slice(shown);
  const list = (matches) => table(["Code", "Fit", "What to know", ""], matches.map((each) => row(each, sheet)), "matches");
  const own = result.findings.filter((each) => !sheet.findings.some((said) => said.message === each.message));
  const element = card("Replacements",
    findings(own),
    result.matches.length > 0 && list(result.matches.slice(0, shown)),
    rest.length > 0 && h("details", null, h("summary", null, `${rest.length} more that are not proven to fit`), list(rest)));
  // A datasheet prints on one page, and its replacements would take a second.
  element.classList.toggle("screen", Boolean(sheet.description));
  return element;
}

function row(match, sheet) {
  const points = [
    ...match.differences.filter((each) => each.mounting || ALWAYS_TOLD.includes(each.name)),
    ...match.findings.filter((each) => each.severity !== "note"),
  ];
  const pair = { old: sheet.code ?? sheet.input, old_line: sheet.line, new: match.code, new_line: match.line };
  return [
    [codeLink(match.code, match.line), h("small", null, match.outline.description)],
    [badge(match.grade), " ", match.weaker && badge("weaker")],
    h("ul.points", null, points.map((each) => h("li", null, prose(each.message)))),
    h("a", { href: address("compare", pair), "aria-label": `Compare with ${match.code}` }, "Compare"),
  ];
}
