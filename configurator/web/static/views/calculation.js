import { address } from "../address.js";
import { get } from "../api.js";
import { codeLink } from "../codes.js";
import { fill, h } from "../dom.js";
import { prose, quantity, workedOut } from "../format.js";
import { badge, findings, footnotes, printButton, table } from "../parts.js";
import { lifeChart } from "./chart.js";

export function steps(list, shared) {
  const notes = shared ?? footnotes();
  const rows = list.map((step) => [[step.label, notes.mark(step.source)], workedOut(step.value, step.unit), prose(step.formula)]);
  return [table(["Step", "Result", "How"], rows, "steps"), !shared && notes.list()];
}

function chartOf(unit, asked) {
  const place = h("figure.chart");
  const application = [...asked].filter(([name]) => !["line", "limit", "why_not"].includes(name));
  get("life-curve", [...application, ["code", unit.code], ["line", unit.line]]).then(
    (curve) => fill(place, lifeChart(curve)),
    (error) => fill(place, h("p.problem", null, error.message)));
  return place;
}

export function calculation(unit, asked) {
  const notes = footnotes();
  return [
    unit.pair.length > 0 && table(["Bearing", "Order", "Radial", "Thrust", "Life"], unit.pair.map((each) => [
      `${each.bearing}, ${each.role}`, [codeLink(each.code, unit.line), " ", each.status !== "valid" && badge(each.status)],
      quantity(each.radial_lbf, "lbf"), quantity(each.thrust_lbf, "lbf"), each.life_hours && workedOut(each.life_hours, "h"),
    ])),
    unit.seal_reason && h("p", null, prose(unit.seal_reason)),
    findings(unit.findings),
    unit.life_hours && chartOf(unit, asked),
    unit.steps.length > 0 && steps(unit.steps, notes),
    unit.limits.length > 0 && table(["Check", "Asked", "Limit", "Used"], unit.limits.map((each) => [
      [each.name, notes.mark(each.source)], quantity(each.value, each.unit), workedOut(each.limit, each.unit),
      [h("progress", { value: each.used, "aria-hidden": "true" }), ` ${Math.round(each.used * 100)} %`],
    ])),
    notes.list(),
    h("p.links.screen", null, h("a", { href: address("", { code: unit.code, line: unit.line }) }, "Datasheet, spares and replacements"), printButton()),
  ];
}
