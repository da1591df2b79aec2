// The field of each key of an application: its label, its control and its place on the form.
//
// `unit` is the inch unit of a quantity. `bareIsInches` marks a size that may be written without
// its unit. `menu` is the text of a menu's empty choice, and `words` are the texts of its values.
// `assumed` is what holds while the field is empty, which a printed calculation has to state.

const size = (label) => ({ label, unit: "in", bareIsInches: true });
const bore = (label, hint, metricHint) => ({ ...size(label), isBore: true, hint, metricHint });
const DIRECTIONS = ["down", "up", "left", "right"];

export const FIELDS = {
  name: { label: "Title", wide: true },
  project: { label: "Project", wide: true },

  bore: bore("Bore", "2-7/16, or 2 to 3", "60, or 50 to 70"),
  housing: { label: "Housing", menu: "Any", words: { "take-up": "Take-up" } },
  radial: { label: "Radial load", unit: "lbf" },
  thrust: { label: "Thrust load", unit: "lbf" },
  rpm: { label: "Speed, rpm" },
  hours: { label: "Life required, h" },
  service: { label: "Life by service", menu: "As the hours above", wide: true },

  span: { label: "Bearing A to B", unit: "in" },
  fixed_bearing: { label: "Fixed bearing", menu: "Either" },
  torque: { label: "Torque", unit: "in-lbf", hint: "From the drives" },
  shaft_diameter: { ...size("Body diameter"), hint: "As the bore" },
  shaft_steel: { label: "Shaft steel", menu: "1045 (usual)" },
  temperature_rise: { label: "Temperature rise", unit: "°F", isDifference: true },
  shaft_length: { label: "Heated length", unit: "in", hint: "From A to B" },
  no_shaft_check: { label: "Leave the shaft unchecked", tick: true, wide: true },

  shock: { label: "Shock", menu: "Not given", assumed: "no shock" },
  shock_frequency: { label: "Shock comes", menu: "Not given" },
  fit: { label: "Fit on the shaft", menu: "Not given", assumed: "a slip fit on the shaft" },
  temperature: { label: "Temperature", unit: "°F" },
  reliability: { label: "Reliability, %", hint: "90", assumed: "90 % reliability" },
  oscillation: { label: "Oscillation, deg" },
  standstill_load: { label: "Load at standstill", unit: "lbf" },
  load_angle: { label: "Direction of the radial load", suggestions: [...DIRECTIONS, "rotating"], hint: "0 is right, 90 is up", wide: true },
  environment: { label: "Environment", several: true, assumed: "clean surroundings" },
  vertical: { label: "Vertical shaft", tick: true },

  element: { label: "Rolling element", menu: "Any" },
  lock: { label: "Shaft lock", menu: "Any" },
  seal: { label: "Seal", menu: "By the duty" },
  caps: { label: "Caps", menu: "By the duty" },
  expansion: { label: "Expansion unit", tick: true },
  split: { label: "Split bearing", tick: true },

  min_bore: bore("Smallest bore"),
  max_bore: bore("Largest bore"),
  bore_system: { label: "Bore system", menu: "Either" },
  bolts: { label: "Bolts", hint: "Any" },
  min_centre_height: size("Least centre height"),
  max_centre_height: size("Most centre height"),
  min_spacing: size("Least hole spacing"),
  max_spacing: size("Most hole spacing"),
  bolt_spacing: size("Exact hole spacing"),
  travel: size("Take-up travel"),

  line: { label: "Product lines", several: true },
  maker: { label: "Makers", hint: "Any", wide: true },
  unconfirmed: { label: "Unconfirmed codes too", tick: true, wide: true },

  why_not: { label: "Your code", hint: "such as ZA-2207", wide: true },
};

export const LOAD_FIELDS = {
  type: { label: "Type", menu: "Choose", words: { belt: "Other belt", pulley: "Conveyor pulley" } },
  at: { label: "Distance from A", unit: "in" },
  power: { label: "Power", unit: "hp" },
  diameter: { label: "Pitch diameter", unit: "in" },
  weight: { label: "Weight", unit: "lbf" },
  force: { label: "Force", unit: "lbf" },
  radius: { label: "Radius", unit: "in" },
  tight: { label: "Tight-side tension", unit: "lbf" },
  slack: { label: "Slack-side tension", unit: "lbf" },
  angle: { label: "Direction", suggestions: DIRECTIONS, hint: "0 right, 90 up" },
  name: { label: "Name" },
  k: { label: "K factor" },
  pressure_angle: { label: "Pressure angle, deg", hint: "20" },
  helix_angle: { label: "Helix angle, deg", hint: "0" },
  wrap: { label: "Wrap, deg", hint: "180" },
  width: { label: "Hub to hub", unit: "in" },
  keyway: { label: "Keyway", menu: "If it drives", choices: ["yes", "no"] },
  standstill: { label: "Only at standstill", tick: true },
};

export const PHASE_FIELDS = {
  name: { label: "Name" },
  share: { label: "Share of time, %" },
  rpm: { label: "Speed, rpm", hint: "As above" },
  load: { label: "Working load, %", hint: "100" },
  radial: { label: "Radial", unit: "lbf", hint: "As above" },
  thrust: { label: "Thrust", unit: "lbf", hint: "As above" },
  load_angle: { ...FIELDS.load_angle, label: "Direction" },
};

/** The two keys that hold a list. */
export const LISTS = {
  loads: { noun: "Load", fields: LOAD_FIELDS },
  cycle: { noun: "Phase", fields: PHASE_FIELDS },
};

/** The first group is always open. The others are folded until they are used. */
export const GROUPS = [
  { title: "The basics", keys: ["bore", "housing", "radial", "thrust", "rpm", "hours", "service"] },
  {
    title: "Shaft and drive",
    help: "Give the loads on the shaft in place of a radial load. An overhung load has a negative distance, or one beyond B. With no direction, a weight acts downwards and any other load at its worst.",
    keys: ["span", "fixed_bearing", "loads", "torque", "shaft_diameter", "shaft_steel", "temperature_rise", "shaft_length", "no_shaft_check"],
  },
  {
    title: "Duty cycle",
    help: "For a load or speed that varies. The shares add up to 100 %, and a speed of 0 is a standstill.",
    keys: ["cycle"],
  },
  {
    title: "Conditions",
    keys: ["shock", "shock_frequency", "fit", "temperature", "reliability", "oscillation", "standstill_load", "vertical", "load_angle", "environment"],
  },
  { title: "Bearing, lock and seal", keys: ["element", "lock", "seal", "caps", "expansion", "split"] },
  {
    title: "Sizes and mounting",
    keys: ["min_bore", "max_bore", "bore_system", "bolts", "min_centre_height", "max_centre_height", "min_spacing", "max_spacing", "bolt_spacing", "travel"],
  },
  { title: "Lines and makers", keys: ["line", "maker", "unconfirmed"] },
  { title: "Check a code that you have", help: "It gets its whole calculation for this duty, whether it passes or fails.", keys: ["why_not"] },
  { title: "Title and project", help: "These head the printed calculation.", keys: ["name", "project"] },
];

/** The keys that only head the printed calculation, and change no answer. */
export const HEADING_KEYS = ["name", "project"];
