// The answer of Select: the user's own code, the units that fit, or what would have to change.

import { address, go, parameters } from "../../address.js";
import { get } from "../../api.js";
import { codeLink } from "../../codes.js";
import { h } from "../../dom.js";
import { badge, card, findings } from "../../parts.js";
import { applicationIn, withChanges, without } from "./application-address.js";
import { candidate, cautionsOf } from "./candidate.js";
import { shaftSketch } from "./shaft-sketch.js";

const LEFT_OUT_RULES = ["select.unknown-figure", "select.unconfirmed", "select.unrated", "select.made-to-order"];
// These say where the user's own code stands among the units that fit.
const RANKING_RULES = ["select.offered", "select.variant"];
// The answer shows these from its `conflict` and `changes`.
const NOTHING_FITS_RULES = ["select.conflict", "select.change"];

const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);

const changeButton = (text, changes) =>
  h("button.quiet", { type: "button", onclick: async () => go(address("select", await withChanges(parameters(), changes))) }, text);

function withoutRepeats(list) {
  return list.filter((each, index) => list.findIndex((other) => other.message === each.message) === index);
}

function verdictOf(outcome, list, unit) {
  const cautions = cautionsOf(list, unit);
  return cautions.length > 0 ? `${outcome}, with ${cautions.join(" and ")}` : outcome;
}

/** `general` are the findings about the application, and `shownAbove` those of them that head the list. */
function offered(unit, result, { general, shownAbove }, asked) {
  const list = withoutRepeats([...unit.findings, ...general]);
  const isFirst = unit === result.candidates[0];
  const withOwnBore = [...without(applicationIn(asked), "bore", "min_bore", "max_bore"), ["bore", unit.bore]];
  return {
    unit, asked, code: unit.code, description: unit.description, findings: list, shownAbove, loadSteps: result.steps,
    role: isFirst && "First choice", reason: isFirst && result.total > 1 && result.why_first,
    verdict: verdictOf("meets the requirements", list, unit),
    shaft: () => (!result.shaft || result.shaft.bore_in === unit.bore_in ? result.shaft : get("shaft", withOwnBore)),
  };
}

function owned(check, whyNot, asked) {
  const unit = check.calculation;
  const isTwin = unit.code !== check.code;
  return {
    unit, asked, code: check.code, ok: check.ok, findings: check.findings, shownAbove: [], loadSteps: check.steps, role: "Your code",
    description: isTwin ? `The expansion twin of ${unit.code}: ${unit.description}` : unit.description,
    reason: check.ok && whyNot.findings.find((each) => RANKING_RULES.includes(each.rule))?.message,
    verdict: check.ok ? verdictOf("passes", check.findings, unit) : "FAILS",
    shaft: () => check.shaft,
  };
}

function notRated(check) {
  const [cause, ...details] = check.findings;
  return h("section.card", null,
    h("span.role", null, "Your code"),
    h("div.title", null, h("h2.code", null, check.code), badge("not checked")),
    h("p", null, cause.message),
    findings(details),
    h("p.links", null,
      check.suggestions.map((code) => changeButton(`Check ${code}`, { why_not: code })),
      h("a", { href: address("", { code: check.code }) }, "Look it up, and find a replacement")));
}

function nothingFits({ conflict, changes, shaft }, general) {
  const change = ({ message, set, example }) => {
    const text = capitalised(message);
    return h("li", null, Object.keys(set).length > 0 ? changeButton(text, set) : h("b", null, text), h("span.muted", null, "such as ", codeLink(example)));
  };
  return [
    card(conflict.length > 1 ? "No unit meets these together" : "No unit meets this",
      h("ul.conflict", null, conflict.map((each) => h("li", null, capitalised(each.text)))),
      changes.length > 0 && [h("h3", null, "What would work"), h("ul.changes", null, changes.map(change))],
      findings(general)),
    shaft && card("Your shaft", shaftSketch(shaft)),
  ];
}

function leftOut(list, { unconfirmed }) {
  return list.length > 0 && card("Left out", findings(list), unconfirmed > 0 && changeButton("Show the unconfirmed codes too", { unconfirmed: "yes" }));
}

/** `check` is the answer for the user's own code, if one is given. `opened` is the code to show in full. */
export function selectAnswer({ result, check, asked, opened, onOpen }) {
  const { candidates, total } = result;
  const outcome = total ? `${total} unit${total === 1 ? " fits" : "s fit"}` : "Nothing fits";
  const aboutOthers = result.findings.filter((each) => LEFT_OUT_RULES.includes(each.rule));
  const general = result.findings.filter((each) => ![...LEFT_OUT_RULES, ...NOTHING_FITS_RULES].includes(each.rule));
  // A warning about the application itself, such as a missing life, speaks against no unit.
  const isOfAUnit = ({ message }) => candidates.some((unit) => unit.findings.some((each) => each.message === message));
  const shownAbove = general.filter((each) => each.severity === "warning" && !isOfAUnit(each));
  const chosen = candidates.find((each) => each.code === opened) ?? (check?.calculation ? null : candidates[0]);
  const summary = check ? `${check.code} ${check.ok ? "passes" : "does not pass"}. ${outcome}` : outcome;
  return [
    check && (check.calculation ? candidate(owned(check, result.why_not, asked), !chosen, onOpen) : notRated(check)),
    h("h2.outcome", { "data-summary": summary }, outcome),
    total === 0 ? nothingFits(result, general) : findings(shownAbove),
    candidates.map((unit) => candidate(offered(unit, result, { general, shownAbove }, asked), unit === chosen, onOpen)),
    total > candidates.length && h("p", null, changeButton(`Show all ${total}`, { limit: "0" })),
    leftOut(aboutOthers, result),
  ];
}
