// The answer to a search by measurement.

import { codeLink } from "../codes.js";
import { h } from "../dom.js";
import { boltSize, counted, lengthRange, sentence } from "../format.js";
import { answerCard, byWeight, card, folded, table } from "../parts.js";
import { bestMatch, matchList } from "./matches.js";

const asksWhichBore = (result) => result.findings.find((each) => each.rule === "interchange.which-bore");

function outcomeOf({ matches, uncompared }) {
  if (matches.length) return counted(matches.length, "unit matches", "units match");
  return uncompared.length ? `${counted(uncompared.length, "unit")} of this kind and bore` : "No unit matches";
}

/**
 * How far the search has come, and the next question. `labels` are those of the fields.
 * A question with a few known answers has a button for each, which calls `answer(name, text)`.
 */
export function progressOf(result, labels, answer) {
  const [next] = result.measure_next;
  const choices = next?.values.filter((each) => each.text) ?? [];
  const buttons = choices.length > 0 && h("p.links", null, choices.map(({ text }) =>
    h("button.quiet", { type: "button", onclick: () => answer(next.name, text) }, next.name === "bore" ? text : sentence(text))));
  if (asksWhichBore(result)) return [h("p", null, h("strong", null, asksWhichBore(result).message)), buttons];
  const label = next && (labels[next.name] ?? next.label);
  const question = choices.length ? `${label}?` : `Measure next: ${label?.toLowerCase()}.`;
  return [h("b", null, `${outcomeOf(result)}.`), next && h("p", null, h("strong", null, question), " ", next.how), buttons];
}

export function measuredAnswer(result) {
  if (asksWhichBore(result)) return null;
  const [best, ...others] = result.matches;
  const [next] = result.measure_next;
  // The note beside the fields already says to go on measuring.
  const told = result.findings.filter((each) => !(next && each.rule === "interchange.uncompared"));
  const first = best ? bestMatch(best.grade === "near" ? "Closest so far" : "Closest match", best, null, told)
    : told.length > 0 && answerCard({ title: h("h2.plainly", null, outcomeOf(result)), ...byWeight(told) });
  return [
    h("div.first", { "data-summary": outcomeOf(result) }, first,
      result.nearest.length > 0 && card("The nearest, none of which matches", matchList(result.nearest))),
    others.length > 0 && card("Other matches", matchList(others, null, best)),
    next && card(null, folded(`The units by their ${next.label.toLowerCase()}`, valuesOf(next, result))),
  ];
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
