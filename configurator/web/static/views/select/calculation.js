// The parts of one unit's calculation, which the screen and the printed sheet both use.
//
// A `calculation` has the `unit` (a candidate), the `findings`, `loadSteps` and `shaft` that go
// with it, and the parameters that were `asked`.

import { isMetric } from "../../address.js";
import { get } from "../../api.js";
import { codeLink } from "../../codes.js";
import { fill, h } from "../../dom.js";
import { length, quantity, sentence, shownUnit, shownValue, workedOut } from "../../format.js";
import { badge, table } from "../../parts.js";
import { applicationIn, isYes, without } from "./application-address.js";
import { lifeChart } from "./chart.js";

// The names of checks that do not explain themselves.
const CHECK_WORDS = {
  hours: "Life", static: "Static rating", float: "Float of the expansion unit", standstill: "Load at standstill",
  velocity: "Thrust at this speed", vertical: "Running on a vertical shaft", seal: "Seal in this environment",
};

export const ofSeverity = (list, ...severities) => severities.flatMap((severity) => list.filter((each) => each.severity === severity));

export function steps(list, notes) {
  const rows = list.map((step) => [[step.label, notes.mark(step.source)], workedOut(step.value, step.unit), step.formula]);
  return list.length > 0 && table(["Step", "Result", "How"], rows, "steps");
}

/** The steps of a pair are those of the bearing with the shorter life. */
export function lifeHeading(unit) {
  const shorter = unit.pair.find((each) => each.life_hours && each.life_hours === unit.life_hours);
  return shorter ? `Life of bearing ${shorter.bearing}, the shorter of the two` : "Life";
}

export function pairTable(unit) {
  // A phone shows each bearing on two lines, without the headings.
  const onPhone = (text) => h("span.on-phone", null, text);
  return unit.pair.length > 0 && table(["Bearing", "Order", "Radial", "Thrust", "Life"], unit.pair.map((each) => [
    `${each.bearing}, ${each.role}`, [codeLink(each.code, unit.line), " ", each.status !== "valid" && badge(each.status)],
    [workedOut(each.radial_lbf, "lbf"), onPhone(" radial")], [workedOut(each.thrust_lbf, "lbf"), onPhone(" thrust")],
    each.life_hours && workedOut(each.life_hours, "h"),
  ]), "shaft-pair");
}

/** A least diameter is rounded up, so that a shaft of the size shown will do. */
export const leastDiameter = (inches) =>
  `${shownValue(inches, "in").toLocaleString("en-US", { minimumSignificantDigits: 3, maximumSignificantDigits: 3, roundingMode: "ceil" })} ${shownUnit("in")}`;

// The hours and the speed are the user's own figures, so they keep all their digits.
const neededInWords = (value, symbol) => (symbol === "in" ? leastDiameter(value) : (["h", "rpm"].includes(symbol) ? quantity : workedOut)(value, symbol));

// The server lets a value pass that is over its limit by a rounding error.
const ROUNDING = 1e-9;

/** Every check that was made: of each bearing, of the surroundings and of the shaft. */
export function checksOf(unit) {
  const inWords = ({ name, value, limit, unit: symbol, used, source }) =>
    ({ name, needed: neededInWords(value, symbol), available: workedOut(limit, symbol), used, met: used <= 1 + ROUNDING, source });
  const atBearings = unit.pair.flatMap((each) => each.limits.map((limit) => ({ ...limit, name: `${limit.name} at ${each.bearing}` })));
  return [
    ...(unit.pair.length > 0 ? atBearings : unit.limits).map(inWords),
    ...unit.conditions,
    ...(unit.shaft?.limits ?? []).map(inWords),
  ];
}

export function checksTable(checks, notes) {
  return checks.length > 0 && table(["Check", "Needed", "Available", "Used", "Result"], checks.map((each) => [
    [each.name, notes.mark(each.source)], each.needed, each.available,
    each.used != null && [h("progress.screen", { value: each.used, "aria-hidden": "true" }), ` ${quantity(Math.round(each.used * 100), "%")}`],
    each.met ? h("b.met", null, "✓ Met") : h("b.not-met", null, "✕ Not met"),
  ]), "checks");
}

function shaftInWords(shaft) {
  const [body, seats] = [shaft.required_diameter_in, shaft.required_bore_in].map(leastDiameter);
  return [
    h("b", null, shaft.thick_enough ? `Needs ${body}` : `Too thin: it needs ${body}`), ` ${shaft.purpose}`, seats !== body && `, and ${seats} at the bearings`, ".",
    shaft.deflection_in != null && ` It deflects ${workedOut(shaft.deflection_in, "in")}, and slopes ${workedOut(shaft.slope_deg, "°")} at a bearing.`,
  ];
}

const modifiedLifeInWords = ({ hours, kappa, contamination }) => [
  h("b", null, workedOut(hours, "h")),
  `, an estimate by ISO 281 for the oil film and dirt (viscosity ratio ${workedOut(kappa, "")}, contamination factor ${workedOut(contamination, "")}).`,
];

function toleranceInWords({ upper_in: upper, lower_in: lower, iso_class: isoClass }) {
  const signed = (value) => (value < 0 ? "" : "+") + length(value);
  return `${signed(upper)} / ${signed(lower)}${isoClass ? ` (${isoClass})` : ""}`;
}

function greasingInWords({ interval, amount, amount_oz: ounces, grease, basis, source }, notes) {
  const details = [ounces && isMetric() ? quantity(ounces, "oz") : amount, grease].filter(Boolean);
  return [h("b", null, `Every ${interval}`), details.map((text) => `; ${text}`), notes.mark(source), h("small", null, basis)];
}

/** What the user has to know to fit and run the unit. */
export function keyFacts(unit, notes) {
  const { relubrication, shaft_tolerance: tolerance } = unit;
  const facts = [
    unit.system_life_hours && ["Life of the pair", [h("b", null, workedOut(unit.system_life_hours, "h")), ", until the first of the two fails"]],
    unit.shaft && ["Shaft", shaftInWords(unit.shaft)],
    unit.life_hours && ["Modified life", unit.modified_life ? modifiedLifeInWords(unit.modified_life) : `Not known. ${unit.no_modified_life_reason}`],
    unit.oil_advice && ["Base oil", unit.oil_advice],
    ["Shaft tolerance", tolerance ? [toleranceInWords(tolerance), notes.mark(tolerance.source)] : "Not in the catalog; ask the maker."],
    ["Greasing", relubrication ? greasingInWords(relubrication, notes) : unit.no_relubrication_reason],
    unit.seal_reason && ["Seal", unit.seal_reason],
  ];
  return h("dl.key-facts", null, facts.filter(Boolean).map(([name, value]) => [h("dt", null, name), h("dd", null, value)]));
}

/** The checks that apply, but that the catalog's figures do not settle. */
export const uncheckedNames = (unit) => unit.unchecked.map((name) => CHECK_WORDS[name] ?? sentence(name));

/** What lies outside the calculation, because it was not given or because no method covers it. */
export function outsideTheCalculation({ unit, asked }) {
  const skipsShaft = isYes(asked.get("no_shaft_check") ?? "");
  return [
    !unit.life_hours && "The life, as none could be worked out.",
    unit.life_hours && !asked.has("hours") && !asked.has("service") && "Whether the life is long enough, as none is required.",
    !asked.has("rpm") && !asked.has("cycle") && "The speed, as none is given.",
    !asked.has("temperature") && "The temperature, as none is given.",
    asked.has("radial") && !asked.has("load_angle") && "The direction of the load, as none is given.",
    skipsShaft && "The shaft, as you asked.",
    "The bolts, the support under the housing, and errors in mounting.",
  ].filter(Boolean);
}

/** The curve of life against load, which comes later than the answer. */
export const lifeCurve = (unit, asked) =>
  unit.life_hours && get("life-curve", [...without(applicationIn(asked), "line"), ["code", unit.code], ["line", unit.line]]);

export function chartOf(curve) {
  if (!curve) return null;
  const place = h("figure.chart", { "aria-busy": "true" });
  curve.then(lifeChart, (error) => h("p.problem", null, error.message)).then((content) => fill(place, content).removeAttribute("aria-busy"));
  return place;
}
