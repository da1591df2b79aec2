// One unit of the answer on the screen: a line that opens into its calculation.

import { address, parameters } from "../../address.js";
import { codeButtons } from "../../codes.js";
import { fill, h } from "../../dom.js";
import { counted, quantity, workedOut } from "../../format.js";
import { badge, findings, folded, footnotes } from "../../parts.js";
import { without } from "./application-address.js";
import { chartMaker, checksOf, checksTable, keyFacts, lifeHeading, ofSeverity, pairTable, steps, uncheckedNames } from "./calculation.js";
import { shaftSketch } from "./shaft-sketch.js";

/** The warnings and the checks not made, in a few words each. */
export function cautionsOf(list, unit) {
  const [warnings, unchecked] = [ofSeverity(list, "warning").length, unit.unchecked.length];
  return [warnings > 0 && counted(warnings, "warning"), unchecked > 0 && `${counted(unchecked, "check")} not made`].filter(Boolean);
}

const ownFindings = ({ findings: list, shownAbove }) => list.filter((each) => !shownAbove.includes(each));

function summaryOf(calculation) {
  const { unit, code, description, role, ok } = calculation;
  const nearest = unit.nearest_limit;
  const isOwn = ok != null;
  // The address names the open candidate. The user's own code is open when it names none.
  const remember = () => history.replaceState(null, "", address("select", [...without(parameters(), "unit"), ["unit", isOwn ? null : code]]));
  return h("summary", { onclick: remember },
    h("span.name", null,
      role && h("span.role", null, role),
      h("span.title", null, h("b.code", null, code), isOwn && badge(ok ? "passes" : "fails"), unit.status !== "valid" && badge(unit.status),
        cautionsOf(ownFindings(calculation), unit).map((text) => h("span.doubted", null, `! ${text}`)))),
    h("span.life", null,
      unit.life_hours && h("b", null, workedOut(unit.life_hours, "h")),
      nearest && h("small", null, `${nearest.name}: ${quantity(Math.round(nearest.used * 100), "%")} used`)),
    h("small.description", null, description));
}

/** The table is folded away while every check in it is met. */
function checksFold(checks, notes) {
  if (checks.length === 0) return null;
  const met = checks.filter((each) => each.met).length;
  const fold = folded(`Checks against limits: ${met} of ${checks.length} met`, checksTable(checks, notes));
  fold.open = met < checks.length;
  return fold;
}

function bodyOf(calculation, chart) {
  const { unit, code, reason, loadSteps, shaft } = calculation;
  const list = ownFindings(calculation);
  const notes = footnotes();
  const titled = (title, content) => content && [h("h3", null, title), content];
  const unchecked = uncheckedNames(unit);
  const remarks = ofSeverity(list, "note");
  return [
    reason && h("p.reason", null, reason),
    findings(ofSeverity(list, "error", "warning")),
    unchecked.length > 0 && h("p.unchecked", null, h("b", null, "Not checked: "), `${unchecked.join("; ")}. The warnings and notes say why.`),
    pairTable(unit),
    h("p.links", null,
      unit.pair.length === 0 && codeButtons(code, unit.line, { large: true }),
      h("button.quiet", { type: "button", onclick: () => print() }, "Print the calculation"),
      h("a", { href: address("", { code, line: unit.line }) }, "Datasheet and drawing")),
    keyFacts(unit, notes),
    shaft && shaftSketch(shaft),
    checksFold(checksOf(unit), notes),
    (loadSteps.length > 0 || unit.steps.length > 0) && folded("Calculation, step by step",
      titled("Loads", loadSteps.length > 0 && steps(loadSteps, notes)),
      titled(lifeHeading(unit), unit.steps.length > 0 && steps(unit.steps, notes)), chart),
    remarks.length > 0 && folded(`Notes and assumptions (${remarks.length})`, findings(remarks)),
    notes.list(),
  ];
}

/**
 * Only one candidate is open at a time. `onOpen` gets its calculation and a chart, for the printed
 * sheet. A calculation's `shaft` is a function here, since each bore has a sketch of its own.
 */
export function candidate(calculation, open, onOpen) {
  const body = h("div");
  const element = h("details.card.candidate", { name: "candidate", open, "aria-busy": open && "true" }, summaryOf(calculation), body);
  element.classList.toggle("leading", Boolean(calculation.role));
  let makeChart;
  element.addEventListener("toggle", async () => {
    if (!element.open) return;
    element.ariaBusy = "true";
    try {
      const whole = { ...calculation, shaft: await calculation.shaft() };
      makeChart ??= chartMaker(whole);
      fill(body, bodyOf(whole, makeChart()));
      if (element.open && element.isConnected) onOpen(whole, makeChart());
    } catch (error) {
      fill(body, h("p.problem", { role: "alert" }, error.message));
    }
    element.ariaBusy = null;
  });
  return element;
}
