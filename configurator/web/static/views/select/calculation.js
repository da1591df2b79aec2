// The parts of one unit's calculation, which the screen and the printed sheet both use.
//
// A `calculation` has the `unit` (a candidate), the `findings`, `loadSteps` and `shaft` that go
// with it, and the parameters that were `asked`.

import { isMetric } from "../../address.js";
import { get } from "../../api.js";
import { codeLink } from "../../codes.js";
import { fill, h } from "../../dom.js";
import { length, quantity, sentence, workedOut } from "../../format.js";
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
  return table(["Step", "Result", "How"], rows, "steps");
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
    [quantity(each.radial_lbf, "lbf"), onPhone(" radial")], [quantity(each.thrust_lbf, "lbf"), onPhone(" thrust")],
    each.life_hours && workedOut(each.life_hours, "h"),
  ]), "shaft-pair");
}

// The server lets a value pass that is over its limit by a rounding error.
const ROUNDING = 1e-9;

/** Every check that was made: of each bearing, of the surroundings and of the shaft. */
export function checksOf(unit) {
  const inWords = ({ name, value, limit, unit: symbol, used, source }) =>
    ({ name, needed: quantity(value, symbol), available: workedOut(limit, symbol), used, met: used <= 1 + ROUNDING, source });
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
  const parts = [`${shaft.thick_enough ? "Thick enough" : "Too thin"}: it needs ${quantity(shaft.required_diameter_in, "in")}`];
  if (shaft.required_bore_in !== shaft.required_diameter_in) parts[0] += `, and ${quantity(shaft.required_bore_in, "in")} at the bearings`;
  if (shaft.deflection_in != null) {
    parts.push(`It deflects ${quantity(shaft.deflection_in, "in")}, and slopes ${quantity(shaft.slope_deg, "°")} at a bearing`);
  }
  return `${parts.join(". ")}.`;
}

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
    !unit.shaft && `The shaft, ${skipsShaft ? "as you asked" : "as its loads are not given"}.`,
    unit.shaft && "In the shaft: its own weight, the stress from thrust, shock, heat and corrosion. Its deflection is given, but has no limit.",
    "The bolts, the support under the housing, and errors in mounting.",
  ].filter(Boolean);
}

/** Asks once for the curve of life against load, and gives a function that makes a chart of it. */
export function chartMaker({ unit, asked }) {
  if (!unit.life_hours) return () => null;
  const curve = get("life-curve", [...without(applicationIn(asked), "line"), ["code", unit.code], ["line", unit.line]]);
  return () => {
    const place = h("figure.chart", { "aria-busy": "true" });
    curve.then(lifeChart, (error) => h("p.problem", null, error.message))
      .then((content) => fill(place, content).removeAttribute("aria-busy"));
    return place;
  };
}
