// Replacements as the views show them: the best one in full, and the others in a table.

import { address } from "../address.js";
import { codeButtons, codeLink } from "../codes.js";
import { h } from "../dom.js";
import { length } from "../format.js";
import { GRADES, badge, findings, folded, table, unbroken } from "../parts.js";

// The differences that are told even when they do not decide the fit.
const ALWAYS_TOLD = ["length", "element", "seal_type", "lock"];

/** The grade of a match or a comparison, and what may speak against it. */
export function gradeBadges(match) {
  // A match that an older release kept in this tab has no cautions.
  const cautions = [...match.cautions ?? [], match.shim_in && `needs a ${length(match.shim_in)} shim`];
  return [badge(match.grade ?? "no match"), cautions.filter(Boolean).map((words) => badge(words, "doubt"))];
}

const isKnown = (difference) => difference.old != null && difference.new != null;

/** What differs, the fit first. The figures that are not known are named in one sentence. */
function points(match) {
  const known = match.differences.filter(isKnown);
  const unknown = match.differences.filter((each) => each.mounting && !isKnown(each));
  // The two ends of a slot are one measurement, whose label ends at the comma.
  const labels = [...new Set(unknown.map((each) => each.label.toLowerCase().split(",")[0]))];
  const told = match.findings.filter((each) => each.severity !== "note" || each.rule === "interchange.shim");
  const unproven = told.filter((each) => each.rule === "interchange.likely");
  const point = (kind) => (each) => h(kind, null, unbroken(each.message));
  return [
    known.filter((each) => each.mounting).map(point("li.decisive")),
    told.filter((each) => !unproven.includes(each)).map(point("li")),
    known.filter((each) => !each.mounting && ALWAYS_TOLD.includes(each.name)).map(point("li")),
    unproven.map(point("li")),
    !unproven.length && labels.length > 0 && h("li", null, `Still to check: ${labels.join(", ")}.`),
  ].flat().filter(Boolean);
}

/** `old` is the code and line of the unit in place. A measured unit has none, and cannot be compared. */
function compareLink(match, old, words) {
  const pair = { old: old?.code, old_line: old?.line, new: match.code, new_line: match.line };
  return old && h("a.screen", { href: address("compare", pair), "aria-label": `${words} with ${match.code}` }, words);
}

/** `cautions` are findings that hold for every match. */
export function bestMatch(title, match, old, cautions = []) {
  const differs = points(match);
  const smaller = match.differences.filter((each) => isKnown(each) && !each.mounting && !ALWAYS_TOLD.includes(each.name));
  const notes = match.findings.filter((each) => each.severity === "note" && each.rule !== "interchange.shim");
  return h("section.card.best", { "aria-label": title },
    h("h2.eyebrow", null, title),
    h("div.title", null, h("a.code", { href: address("", { code: match.code, line: match.line }) }, match.code), gradeBadges(match)),
    h("p.muted", null, `${match.outline.description}. `, match.grade === "likely" ? "The known figures of its mounting agree." : GRADES[match.grade]),
    findings(cautions),
    differs.length > 0 && [h("h3", null, old ? "What differs" : "What to know"), h("ul.points", null, differs)],
    h("div.links", null, codeButtons(match.code, match.line, { large: true }), compareLink(match, old, "Compare in full")),
    smaller.length + notes.length > 0 && folded("Other differences and notes",
      h("ul.points", null, smaller.map((each) => h("li", null, unbroken(each.message)))), findings(notes)));
}

export function matchTable(matches, old) {
  const outBy = (match) => match.deviation_in != null &&
    h("small", null, match.deviation_in ? `Out by ${length(match.deviation_in)}` : "As measured");
  return matches.length > 0 && table(["Code", "Fit", old ? "What differs" : "What to know"], matches.map((match) => [
    [codeLink(match.code, match.line), h("small", null, match.outline.description)],
    [h("div.badges", null, gradeBadges(match)), outBy(match)],
    [h("ul.points", null, points(match)), compareLink(match, old, "Compare")],
  ]), "matches");
}
