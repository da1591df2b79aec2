// The answer of Select: the user's own code, the unit that leads and the others, or what would have to change.

import { address, go, parameters } from "../../address.js";
import { codeButtons, codeLink } from "../../codes.js";
import { h } from "../../dom.js";
import { counted, workedOut } from "../../format.js";
import { actionButton, answerCard, badge, card, folded, footnotes, toCheck } from "../../parts.js";
import { withChanges, without } from "./application-address.js";
import { chartOf, checksOf, checksTable, keyFacts, lifeCurve, lifeHeading, ofSeverity, pairTable, steps, uncheckedNames } from "./calculation.js";
import { shaftSketch } from "./shaft-sketch.js";

const rules = (...names) => names.map((name) => `select.${name}`);
const LEFT_OUT = rules("unknown-figure", "unconfirmed", "unrated", "made-to-order");
// These say where the user's own code stands among the units that fit.
const RANKING = rules("offered", "variant");
// The answer shows these from its `conflict` and `changes`.
const NOTHING_FITS = rules("conflict", "change");
// Notes that tell how the answer came about. Any other may be a check that was not made, so it stays in sight.
const BACKGROUND = [
  ...rules("service", "drive-factor", "belt-tension", "no-angle", "unbalance", "helix-hand", "growth", "floating", "chosen", "stepped-shaft"),
  "life.two-ratings", "life.special-seals",
];

const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);
const isBackground = ({ severity, rule }) => severity === "note" && BACKGROUND.includes(rule);
const withoutRepeats = (list) => [...new Map(list.map((each) => [each.message, each])).values()];
const changeButton = (text, changes) => actionButton("button.quiet", text, async () => go(address("select", await withChanges(parameters(), changes))));
const choice = (code) => address("select", [...without(parameters(), "chosen", "unit", "limit"), ["chosen", code]]);

/** The warnings and the checks not made, in a few words each. */
function cautionsOf(list, unit) {
  const [warnings, unchecked] = [ofSeverity(list, "warning").length, unit.unchecked.length];
  return [warnings > 0 && counted(warnings, "warning"), unchecked > 0 && `${counted(unchecked, "check")} not made`].filter(Boolean);
}

function verdictOf(outcome, list, unit) {
  const cautions = cautionsOf(list, unit);
  return cautions.length > 0 ? `${outcome}, with ${cautions.join(" and ")}` : outcome;
}

function leading(result, general) {
  const [unit] = result.candidates;
  const findings = withoutRepeats([...general, ...unit.findings]);
  const isChosen = findings.some(({ rule, severity }) => rule === "select.chosen" && severity === "note");
  return {
    unit, findings, isChosen, code: unit.code, description: unit.description, loadSteps: result.steps, shaft: result.shaft, reason: result.why_first,
    role: isChosen ? "Your choice" : "First choice", verdict: verdictOf("meets the requirements", findings, unit),
  };
}

function owned(check, whyNot, cautions) {
  const [unit, findings] = [check.calculation, [...cautions, ...check.findings]];
  return {
    unit, findings, code: check.code, ok: check.ok, loadSteps: check.steps, shaft: check.shaft, role: "Your code",
    description: unit.code === check.code ? unit.description : `The expansion twin of ${unit.code}: ${unit.description}`,
    reason: check.ok && whyNot.findings.find((each) => RANKING.includes(each.rule))?.message,
    verdict: check.ok ? verdictOf("passes", findings, unit) : "FAILS",
  };
}

/** The life, and what stands at each end of a shaft. */
function leadOf({ pair, life_hours: life }) {
  const isTwoFixed = pair.every((each) => each.role === "fixed" && each.code === pair[0].code);
  const ends = isTwoFixed ? "Two units, both fixed" : pair.map((each) => `${each.code} ${each.role} at ${each.bearing}`).join(", ");
  return [life && `Life ${workedOut(life, "h")}.`, pair.length > 0 && `${ends}.`].filter(Boolean).join(" ");
}

/** A check that was not made gets a line of its own, unless a finding tells of it. */
function notMade(unit, told) {
  const isTold = (name) => told.some(({ rule }) => new RegExp(`\\.${name}(-unknown|-unrated)?$`).test(rule));
  const names = uncheckedNames({ unchecked: unit.unchecked.filter((name) => !isTold(name)) });
  return names.length > 0 ? [{ severity: "warning", message: `Not checked: ${names.join("; ")}.` }] : [];
}

function unitCard(calculation, { asked, toPaper, toForm }, isOnPaper) {
  const { unit, code, ok, findings, loadSteps, shaft } = calculation;
  const [notes, curve] = [footnotes(), lifeCurve(unit, asked)];
  const told = findings.filter((each) => !isBackground(each));
  const titled = (title, content) => content && [h("h3", null, title), content];
  const putOnPaper = () => toPaper({ ...calculation, asked }, chartOf(curve));
  async function printSheet() {
    putOnPaper();
    // The chart fills itself, so the paper waits for it.
    await Promise.allSettled([curve]);
    print();
  }
  if (isOnPaper) putOnPaper();
  return answerCard({
    label: calculation.role,
    title: [
      h("a.code.name", { href: address("", { code, line: unit.line }), title: "Datasheet and drawing" }, code),
      ok != null && badge(ok ? "passes" : "fails"), unit.status !== "valid" && badge(unit.status),
      unit.unchecked.length > 0 && badge(`${counted(unit.unchecked.length, "check")} not made`, "doubt"),
    ],
    about: calculation.description,
    lead: leadOf(unit),
    checks: [...told, ...notMade(unit, told)],
    notes: findings.filter(isBackground),
    actions: [
      actionButton("button.quiet.on-phone", "Change the figures", toForm),
      unit.pair.length === 0 && codeButtons(code, unit.line, { large: true }),
      actionButton("button.quiet", "Print the calculation", printSheet),
      calculation.isChosen && h("a", { href: choice(null) }, "Back to the first choice"),
    ],
    details: calculation.reason && h("p", null, calculation.reason),
  },
  pairTable(unit), keyFacts(unit, notes), shaft && shaftSketch(shaft),
  folded("Calculation, step by step",
    titled("Checks", checksTable(checksOf(unit), notes)), titled("Loads", steps(loadSteps, notes)), titled(lifeHeading(unit), steps(unit.steps, notes)),
    chartOf(curve), titled("The modified life assumes", unit.modified_life && h("p", null, unit.modified_life.assumed.join(" "))), notes.list()));
}

/** Another unit that fits. Choosing it brings it to the top, with its own calculation. */
function otherUnit(unit) {
  const hasNoDimensions = unit.findings.some(({ rule }) => rule === "select.no-dimensions");
  const cautions = [...cautionsOf(unit.findings, unit), hasNoDimensions && "no dimensions"].filter(Boolean);
  return h("li", null,
    h("span.title", null, h("b.code", null, unit.code), unit.status !== "valid" && badge(unit.status),
      unit.life_hours && h("span", null, workedOut(unit.life_hours, "h")), cautions.map((text) => h("span.doubted", null, `! ${text}`))),
    h("a.button", { href: choice(unit.code), "aria-label": `Choose ${unit.code}` }, "Choose"),
    h("small", null, unit.description));
}

function notRated({ code, findings, suggestions }) {
  return answerCard({
    label: "Your code", title: [h("span.code.name", null, code), badge("not checked")], checks: findings,
    actions: [suggestions.map((each) => changeButton(`Check ${each}`, { why_not: each })), h("a", { href: address("", { code }) }, "Look it up, and find a replacement")],
  });
}

function nothingFits({ conflict, changes, shaft }, general, { toForm }) {
  const change = ({ message, set, example }) => {
    const text = capitalised(message);
    return h("li", null, Object.keys(set).length > 0 ? changeButton(text, set) : h("b", null, text), h("span.muted", null, "such as ", codeLink(example)));
  };
  return answerCard({
    title: h("h2", null, "Nothing fits"),
    lead: `No unit meets ${conflict.length > 1 ? "these together" : "this"}: ${conflict.map((each) => each.text).join("; ")}.`,
    checks: general.filter((each) => !isBackground(each)), notes: general.filter(isBackground),
    actions: actionButton("button.quiet.on-phone", "Change the figures", toForm),
  }, changes.length > 0 && [h("h3", null, "What would work"), h("ul.changes", null, changes.map(change))], shaft && shaftSketch(shaft));
}

/** `check` is the answer for the user's own code, if one is given. `cautions` are the page's own findings about the form. */
export function selectAnswer({ result, check, cautions, ...context }) {
  const { candidates: [first, ...others], total } = result;
  const outcome = total ? counted(total, "unit fits", "units fit") : "Nothing fits";
  const leftOut = result.findings.filter((each) => LEFT_OUT.includes(each.rule));
  const general = [...cautions, ...result.findings.filter((each) => ![...LEFT_OUT, ...NOTHING_FITS].includes(each.rule))];
  const lead = first && leading(result, general);
  const printsOwn = Boolean(check?.calculation) && !lead?.isChosen;
  return [
    h("span", { "data-summary": check ? `${check.code} ${check.ok ? "passes" : "does not pass"}. ${outcome}` : outcome }),
    check && (check.calculation ? unitCard(owned(check, result.why_not, cautions), context, printsOwn) : notRated(check)),
    lead ? unitCard(lead, context, !printsOwn) : nothingFits(result, general, context),
    total > 1 && card(counted(total - 1, "other unit fits", "other units fit"), h("ul.others", null, others.map(otherUnit)),
      total > others.length + 1 && changeButton("Show them all", { limit: "0" })),
    leftOut.length > 0 && card("Left out", toCheck(leftOut), result.unconfirmed > 0 && changeButton("Show the unconfirmed codes too", { unconfirmed: "yes" })),
  ];
}
