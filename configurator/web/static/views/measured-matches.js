// The answer to a search by measurement.

import { codeLink } from "../codes.js";
import { h } from "../dom.js";
import { boltSize, counted, lengthRange, sentence } from "../format.js";
import { card, findings, folded, table } from "../parts.js";
import { bestMatch, matchTable } from "./matches.js";

const MOST_SHOWN = 5;

function outcomeOf({ matches, uncompared }) {
  if (matches.length) return counted(matches.length, "unit matches", "units match");
  return uncompared.length ? `${counted(uncompared.length, "unit")} of this kind and bore` : "No unit matches";
}

/** How far the search has come, for the place beside the fields. `labels` are those of the fields. */
export function progressOf(result, labels) {
  const [next] = result.measure_next;
  return [
    h("b", null, outcomeOf(result)),
    next && h("p", null, h("strong", null, `Measure next: ${(labels[next.name] ?? next.label).toLowerCase()}.`), " ", next.how),
  ];
}

export function measuredAnswer(result) {
  const [best, ...others] = result.matches;
  const [next] = result.measure_next;
  const rest = others.slice(MOST_SHOWN);
  // The note beside the fields already says to go on measuring.
  const told = result.findings.filter((each) => !(next && each.rule === "interchange.uncompared"));
  return h("div", { "data-summary": outcomeOf(result) },
    findings(told.filter((each) => each.severity !== "note")),
    best && bestMatch(best.grade === "near" ? "Closest so far" : "Closest match", best),
    findings(told.filter((each) => each.severity === "note")),
    result.nearest.length > 0 && card("The nearest, none of which matches", matchTable(result.nearest)),
    others.length > 0 && card("Other matches", matchTable(others.slice(0, MOST_SHOWN)),
      rest.length > 0 && folded(`${rest.length} more`, matchTable(rest))),
    next && card(`The units by their ${next.label.toLowerCase()}`, valuesOf(next, result)));
}

function valuesOf(next, result) {
  const lines = new Map([...result.matches, ...result.uncompared].map((each) => [each.code, each.line]));
  function figure({ least, most, text }) {
    if (least == null) return sentence(text);
    if (next.name === "bolts") return String(least);
    return next.name === "bolt_size" ? boltSize(least) : lengthRange([least, most]);
  }
  return table([next.label, "Units"], next.values.map((value) =>
    [figure(value), h("div.code-run", null, value.codes.map((code) => codeLink(code, lines.get(code))))]), "values");
}
