// Replacements as the views show them: the best one with all that must be checked, and a line for each other.

import { address } from "../address.js";
import { codeButtons, codeLink } from "../codes.js";
import { h } from "../dom.js";
import { length } from "../format.js";
import { answerCard, badge, byWeight, detailsAndSources, folded, toCheck, unbroken } from "../parts.js";

/** The grade of a match or a comparison, and what may speak against it. */
export const gradeBadges = (match) => [badge(match.grade ?? "no match"), match.cautions.map((words) => badge(words, "doubt"))];

/** The findings of a match or a comparison, without the one that its summary repeats. */
export const findingsBeside = (match) => match.findings.filter((each) => each.message !== match.summary);

/** What the unit is, how it differs from the plain one, and whether it is known to be sold. */
function about({ outline, options, availability, deviation_in: deviation }) {
  const parts = [
    [outline.description, outline.element && `${outline.element} bearing`].filter(Boolean).join(", "),
    ...options,
    availability === "derived" && "Not seen on sale",
    deviation > 0 && `${length(deviation)} from what you measured`,
  ];
  return `${parts.filter(Boolean).join(". ")}.`;
}

/** `old` is the code and line of the unit in place. A measured unit has none, and cannot be compared. */
function compareLink(match, old) {
  const pair = match.in_place_of ? { old: match.in_place_of } : { old: old?.code, old_line: old?.line };
  const href = address("compare", { ...pair, new: match.code, new_line: match.line });
  return pair.old && h("a", { href, "aria-label": `Compare with ${match.code}` }, "Compare");
}

function differences(match) {
  const known = match.differences.filter((each) => each.old != null && each.new != null);
  return known.length > 0 && h("table.differences", null,
    h("thead", null, h("tr", null, ["What differs", "Old", "New"].map((each) => h("th", { scope: "col" }, each)))),
    h("tbody", null, known.map((each) => h("tr", null,
      h("td", null, each.label), h("td", null, unbroken(each.old_text)), h("td", null, unbroken(each.new_text), each.change && h("small", null, each.change))))));
}

const SAID_IN_THE_HEAD = ["interchange.not-seen-on-sale", "interchange.no-bolt-on"];

/** `general` are the findings that hold for every match. */
export function bestMatch(label, match, old, general = []) {
  const told = [...general, ...findingsBeside(match)].filter((each) => !SAID_IN_THE_HEAD.includes(each.rule));
  return answerCard({
    label,
    title: [h("a.code.name", { href: address("", { code: match.code, line: match.line }) }, match.code), badge(match.grade)],
    about: about(match),
    lead: match.summary,
    ...byWeight(told),
    actions: [codeButtons(match.code, match.line, { large: true }), compareLink(match, old)],
    details: differences(match),
  });
}

/** `isSummaryNews` keeps the summary out of the fold. */
function matchLine(match, old, isSummaryNews) {
  const summary = h("p", null, unbroken(match.summary));
  const { checks, notes } = byWeight(findingsBeside(match));
  const more = folded("What to check", !isSummaryNews && summary, toCheck(checks), differences(match), h("p", null, compareLink(match, old)), detailsAndSources(checks, notes));
  return h("li", null, h("div.badges", null, codeLink(match.code, match.line), gradeBadges(match)), h("small", null, about(match)), isSummaryNews && summary, more);
}

const FIRST_SHOWN = 4;

/** A summary is shown only for a unit that may not fit, and only once. `best` is the match shown above. */
export function matchList(matches, old, best) {
  const isNews = (match) => match.grade === "near" && [best, ...matches].find((each) => each?.summary === match.summary) === match;
  const list = (part) => h("ul.matches", null, part.map((match) => matchLine(match, old, isNews(match))));
  const rest = matches.slice(FIRST_SHOWN);
  return matches.length > 0 && [list(matches.slice(0, FIRST_SHOWN)), rest.length > 0 && folded(`${rest.length} more`, list(rest))];
}
