// The fields of the Select form. The server declares each input's label, help, unit and choices, so
// a new input gets a field by itself. This file adds only how a field looks, and where it stands.
//
// `menu` is the text of a menu's empty choice, and `words` are the texts of its values. `assumed`
// is what holds while the field is empty, which a printed calculation has to state.

import { TO_METRIC } from "../../format.js";

const ANGLE_HINT = { hint: "0 is right, 90 is up", wide: true };

const LOOKS = {
  name: { wide: true },
  project: { wide: true },
  bore: { hint: "2-7/16, or 2 to 3", metricHint: "60, or 50 to 70" },
  housing: { menu: "Any", words: { "take-up": "Take-up" } },
  service: { menu: "As the hours given" },
  fixed_bearing: { menu: "Both, unless one must float", words: { A: "A; B floats", B: "B; A floats" }, wide: true },
  torque: { hint: "From the drives" },
  shaft_diameter: { hint: "As the bore" },
  shaft_steel: { menu: "1045 (usual)" },
  shaft_length: { hint: "From A to B" },
  no_shaft_check: { wide: true },
  no_shaft_weight: { wide: true },
  viscosity: { hint: "ISO VG, such as 220" },
  shock: { assumed: "no shock" },
  fit: { assumed: "a slip fit on the shaft" },
  reliability: { hint: "90", assumed: "90 % reliability" },
  load_angle: ANGLE_HINT,
  environment: { assumed: "clean surroundings" },
  element: { menu: "Any" },
  lock: { menu: "Any" },
  seal: { menu: "By the duty" },
  caps: { menu: "By the duty" },
  bore_system: { menu: "Either" },
  bolts: { hint: "Any" },
  line: { several: true },
  maker: { hint: "Any", wide: true },
  unconfirmed: { wide: true },
  chosen: { hint: "The first choice" },
  why_not: { hint: "If you have one" },
};

const LOAD_LOOKS = {
  type: { menu: "Choose", words: { belt: "Other belt", pulley: "Conveyor pulley" } },
  angle: { hint: "0 right, 90 up" },
  pressure_angle: { hint: "20" },
  helix_angle: { hint: "0" },
  wrap: { hint: "180" },
  keyway: { tick: false, menu: "If it drives", choices: ["yes", "no"] },
};

const PHASE_LOOKS = {
  rpm: { hint: "As above" },
  load: { hint: "100" },
  radial: { hint: "As above" },
  thrust: { hint: "As above" },
  load_angle: ANGLE_HINT,
};

/** The order of the fields, and their groups under “All other fields”. `rest` names the part of an
 * application whose other inputs join the group. */
const GROUPS = [
  { title: "The basics", keys: ["bore", "housing", "radial", "thrust", "rpm", "hours", "service"] },
  {
    title: "Shaft and drive",
    rest: "shaft",
    help: "Give the loads on the shaft in place of a radial load. An overhung load has a negative distance, or one beyond B. With no direction, a weight acts downwards and any other load at its worst.",
    keys: ["span", "torque", "fixed_bearing", "shaft_diameter", "shaft_steel", "temperature_rise", "shaft_length", "no_shaft_check", "loads"],
  },
  {
    title: "Duty cycle",
    help: "For a load or speed that varies. The shares add up to 100 %, and a speed of 0 is a standstill.",
    keys: ["cycle"],
  },
  {
    title: "Conditions",
    rest: "duty",
    keys: ["shock", "shock_frequency", "fit", "temperature", "reliability", "oscillation", "standstill_load", "vertical", "load_angle", "environment"],
  },
  { title: "Bearing, lock and seal", rest: "unit", keys: ["element", "lock", "seal", "caps", "expansion", "split"] },
  {
    title: "Sizes and mounting",
    keys: ["min_bore", "max_bore", "bore_system", "bolts", "min_centre_height", "max_centre_height", "min_spacing", "max_spacing", "bolt_spacing", "travel"],
  },
  { title: "Lines and makers", keys: ["line", "maker", "unconfirmed"] },
  { title: "Codes", help: "The chosen unit comes first if it fits. Your code gets its calculation even if it fails.", keys: ["chosen", "why_not"] },
  { title: "Title and project", help: "These head the printed calculation.", keys: ["name", "project"] },
];

/** The keys that only head the printed calculation, and change no answer. */
export const HEADING_KEYS = ["name", "project"];

// The format is always 1, and one tick serves both keys about the check of the shaft.
const WITHOUT_A_FIELD = ["format", "shaft_check"];

/**
 * A declared input as a control needs it. `unit` is the inch unit of a quantity that has a metric
 * one too; any other unit is part of the label. `bareIsInches` marks a size that needs no unit.
 */
function fieldOf({ label, help, kind, unit, choices }, looks) {
  const isConverted = unit === "°F" || Object.hasOwn(TO_METRIC, unit);
  return {
    label: unit && !isConverted ? `${label}, ${unit === "°" ? "deg" : unit}` : label,
    help,
    choices,
    unit: isConverted ? unit : null,
    bareIsInches: kind === "size" || kind === "bore",
    isBore: kind === "bore",
    isDifference: kind === "difference",
    suggestions: kind === "direction" && choices,
    menu: kind === "choice" && "Not given",
    several: kind === "choices",
    tick: kind === "switch",
    ...looks,
  };
}

const fieldsOf = (inputs, looks) => Object.fromEntries(Object.entries(inputs).map(([key, input]) => [key, fieldOf(input, looks[key])]));

/** The form for the server's vocabulary: its `fields` by key, its two `lists`, and its `groups`. */
export function formOf({ inputs }) {
  const { loads, cycle, ...fields } = fieldsOf({ ...inputs.unit, ...inputs.duty, ...inputs.shaft, why_not: inputs.select.why_not }, LOOKS);
  const placed = [...WITHOUT_A_FIELD, ...GROUPS.flatMap((group) => group.keys)];
  const others = (part) => Object.keys(inputs[part] ?? {}).filter((key) => !placed.includes(key));
  return {
    fields,
    lists: {
      loads: { label: loads.label, noun: "Load", fields: fieldsOf(inputs.load, LOAD_LOOKS) },
      cycle: { label: cycle.label, noun: "Phase", fields: fieldsOf(inputs.phase, PHASE_LOOKS) },
    },
    groups: GROUPS.map((group) => ({ ...group, keys: [...group.keys, ...others(group.rest)] })),
  };
}
