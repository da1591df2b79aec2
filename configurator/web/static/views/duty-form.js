// The form of Select. In a URL each quantity has its unit, so a link means one thing to everybody.

import { isMetric } from "../address.js";
import { fill, h } from "../dom.js";
import { TO_METRIC, sentence } from "../format.js";
import { labelled, lineMenu, menu } from "../parts.js";

// The inch unit, the metric unit, and the second from the first: × scale + offset.
const KINDS = {
  force: ["lbf", "kN", TO_METRIC.lbf[0], 0],
  length: ["in", "mm", TO_METRIC.in[0], 0],
  power: ["hp", "kW", TO_METRIC.hp[0], 0],
  temperature: ["F", "C", 5 / 9, -160 / 9],
  rise: ["F", "C", 5 / 9, 0],
  // A 60 mm shaft is no inch shaft, so a bore is never converted.
  bore: ["in", "mm"],
};
const LOAD_FIELDS = {
  power: ["Power", "power"], diameter: ["Pitch diameter", "length"], k: ["K factor"],
  weight: ["Weight", "force"], force: ["Force", "force"], radius: ["Radius", "length"],
  tight: ["Tight-side tension", "force"], slack: ["Slack-side tension", "force"],
};

const unitOf = (kind) => KINDS[kind][+isMetric()];

/** `text` as the box shows it: bare if it is in, or can be put in, the chosen unit. */
function shown(text, kind) {
  const [inch, metric, scale, offset] = KINDS[kind];
  const [, figure, unit] = text.match(/^(.*\d) ?([a-z]+)$/i) ?? [];
  if (unit === unitOf(kind)) return figure;
  if (!scale || ![inch, metric].includes(unit) || Number.isNaN(+figure)) return text;
  return String(+(unit === inch ? figure * scale + offset : (figure - offset) / scale).toPrecision(4));
}

function box(name, label, kind, given, placeholder) {
  const exact = given ?? "";
  const initial = kind ? shown(exact, kind) : exact;
  const unit = kind && unitOf(kind);
  const input = h("input", { name, value: initial, placeholder, autocomplete: "off" });
  // An untouched box keeps its exact value, so that switching units rounds nothing.
  input.read = () => {
    const text = input.value.trim();
    return text === initial ? exact : text + (unit && /[\d¼-¾⅛-⅞]$/.test(text) ? unit : "");
  };
  return labelled(unit ? `${label}, ${unit.length === 1 ? "°" : ""}${unit}` : label, input);
}

function keysOf(text) {
  return Object.fromEntries(text.split(/, (?=\w+=)/).map((part) => (part.includes("=") ? part.split("=") : ["type", part])));
}

const read = (control) => control.read?.() ?? control.value;

/** Rows that can be added and removed, each of which is one value such as `chain, power=30hp`. */
function repeating(name, noun, given, fieldsOf) {
  const rows = h("div");
  function add(keys) {
    const row = h("div.repeat", { "data-list": name, role: "group", "aria-label": noun });
    const current = () => Object.fromEntries([...row.querySelectorAll("[name]")].map((each) => [each.name, read(each)]));
    const draw = (values) => fill(row, fieldsOf(values),
      h("button.quiet", { type: "button", onclick: () => { row.remove(); adder.focus(); } }, "Remove"));
    row.read = () => Object.entries(current()).filter(([, value]) => value).map((pair) => pair.join("=")).join(", ");
    row.addEventListener("change", ({ target }) => target.name === "type" && draw(current()).querySelector("select").focus());
    rows.append(draw(keys));
    return row;
  }
  const adder = h("button.quiet", { type: "button", onclick: () => add({}).querySelector("[name]").focus() }, `Add a ${noun}`);
  given.getAll(name).map(keysOf).forEach(add);
  return h("div.wide", null, rows, adder);
}

function loadFields(words, keys) {
  const type = menu("type", Object.keys(words.loads).map((each) => [each, sentence(each)]));
  type.value = Object.hasOwn(words.loads, keys.type) ? keys.type : "v-belt";
  const names = new Set([...words.loads[type.value], ...(keys.k && keys.type === type.value ? ["k"] : [])]);
  return [
    labelled("Load", type),
    box("at", "Distance from A", "length", keys.at),
    [...names].map((key) => box(key, LOAD_FIELDS[key][0], LOAD_FIELDS[key][1], keys[key])),
    type.value !== "unbalance" && box("angle", "Direction", null, keys.angle, "down, or degrees"),
  ];
}

const phaseFields = (keys) => [
  box("share", "Share of time, %", null, keys.share),
  box("rpm", "Speed, rpm", null, keys.rpm),
  box("radial", "Radial", "force", keys.radial),
  box("thrust", "Thrust", "force", keys.thrust),
];

export function dutyFields(words, given) {
  const text = (name, label, kind, placeholder) => box(name, label, kind, given.get(name), placeholder);
  const pick = (label, control) => {
    control.value = given.get(control.name) ?? "";
    return labelled(label, control);
  };
  const word = (name, label, none) => pick(label, menu(name, words.choices[name].map((each) => [each, sentence(each)]), none));
  const tick = (name, label, value = "yes") =>
    h("label.tick", null, h("input", { type: "checkbox", name, value, checked: given.getAll(name).includes(value) }), label);
  const group = (title, ...fields) => h("fieldset", null, h("legend", null, title), h("div.fields", null, fields));
  const more = (title, ...fields) => {
    const body = h("div.fields", null, fields);
    const used = [...body.querySelectorAll("[name], [data-list]")].some((each) => each.dataset.list || given.has(each.name));
    return h("details", { open: used }, h("summary", null, title), body);
  };
  return [
    group("Unit",
      text("bore", "Bore", "bore", isMetric() ? "60, or 50 to 70" : "2-7/16, or 2 to 3"),
      word("housing", "Housing", "Any"), pick("Product line", lineMenu(words, "Any")), text("bolts", "Bolts", null, "Any"),
      tick("expansion", "Expansion unit")),
    group("Duty",
      text("radial", "Radial load", "force"), text("thrust", "Thrust load", "force"),
      text("rpm", "Speed, rpm"), text("hours", "Life required, h")),
    more("Conditions",
      word("shock", "Shock", "Not given"), word("fit", "Fit on the shaft", "Not given"),
      text("temperature", "Temperature", "temperature"), text("reliability", "Reliability, %", null, "90"),
      word("service", "Life by service", "In hours"), text("oscillation", "Oscillation, degrees"),
      words.choices.environment.map((each) => tick("environment", sentence(each), each)), tick("vertical", "Vertical shaft")),
    more("Shaft and drive",
      text("span", "Bearing A to B", "length"), text("temperature_rise", "Temperature rise", "rise"),
      text("shaft_length", "Heated length", "length"),
      pick("Fixed bearing", menu("fixed_bearing", [["A", "A"], ["B", "B"]], "Either")),
      repeating("loads", "load", given, (keys) => loadFields(words, keys))),
    more("Duty cycle", repeating("cycle", "phase", given, phaseFields)),
    more("Mounting and options",
      word("lock", "Shaft lock", "Any"), word("seal", "Seal", "By the duty"), word("caps", "Caps", "By the duty"),
      text("travel", "Take-up travel", "length"), text("min_centre_height", "Least centre height", "length"),
      text("max_centre_height", "Most centre height", "length"), text("bolt_spacing", "Hole spacing", "length"),
      text("why_not", "Why not this code?"), tick("unconfirmed", "Unconfirmed codes too")),
  ];
}

/** The form as pairs for a URL. What a link gave that has no field here is kept. */
export function readDuty(form, given) {
  const controls = [...form.querySelectorAll("[name]")].filter((each) => !each.closest(".repeat"));
  const onForm = new Set([...controls.map((each) => each.name), "loads", "cycle", "unit"]);
  return [
    ...controls.filter((each) => each.type !== "checkbox" || each.checked).map((each) => [each.name, read(each)]),
    ...[...form.querySelectorAll(".repeat")].map((row) => [row.dataset.list, row.read()]),
    ...[...given].filter(([name]) => !onForm.has(name)),
  ];
}
