// The sketch of a shaft: both views, and a table that says in words what they show.

import { Problem, get } from "../../api.js";
import { fill, h } from "../../dom.js";
import { boreSize, quantity, workedOut } from "../../format.js";
import { table } from "../../parts.js";
import { itemKeys } from "./application-address.js";
import { leastDiameter } from "./calculation.js";
import { neededKeys } from "./duty-lists.js";
import { directionInWords, endView } from "./end-view.js";
import { sideView } from "./side-view.js";

export const NARROW_SCREEN = matchMedia("screen and (max-width: 860px)");
const [WIDE, NARROW] = [520, 340];
const PAUSE_MILLISECONDS = 150;
// The keys that bear on the sketch. A slip in any other field leaves it alone.
const SHAFT_KEYS = [
  "span", "loads", "rpm", "thrust", "cycle", "fixed_bearing", "bore", "torque", "shaft_diameter", "shaft_steel",
  "shock", "vertical", "no_shaft_weight", "max_deflection",
];
const DOWNWARDS = { kind: "fixed", angle_deg: 270 };
const BARE_SHAFT = { span_in: 1, loads: [], points: [], reactions: [{ bearing: "A", at_in: 0 }, { bearing: "B", at_in: 1 }] };

function forcesOn({ loads, reactions }) {
  return [
    ...loads.flatMap((each, index) => {
      const name = each.name + (each.standstill ? ", at standstill" : "");
      const load = { ...each, kind: "load", text: String(index + 1), pounds: each.force_lbf, name };
      const weight = { kind: "load", text: "W", at_in: each.at_in, pounds: each.weight_lbf, name: `${name}, its weight`, direction: DOWNWARDS };
      return each.weight_lbf > 0 ? [load, weight] : [load];
    }),
    ...reactions.map((each) => ({ ...each, kind: "reaction", text: each.bearing, pounds: each.radial_lbf, name: `Reaction at ${each.bearing}` })),
  ];
}

function legend(forces) {
  return table(["Force", "From A", "Size", "Direction"], forces.map((each) => [
    [h(`span.ring.${each.kind}`, { "aria-hidden": each.kind === "reaction" && "true" }, each.text), " ", each.name],
    quantity(each.at_in, "in"),
    [workedOut(each.pounds, "lbf"), each.thrust_lbf > 0 && h("span.thrust", null, ` and ${workedOut(each.thrust_lbf, "lbf")} thrust`)],
    each.pounds > 0 && directionInWords(each.direction),
  ]), "forces");
}

function caption(shaft, forces) {
  const torque = Math.max(...shaft.points.map((each) => each.torque_in_lbf));
  const body = shaft.body_diameter_in === shaft.bore_in ? "" : ` and a body of ${workedOut(shaft.body_diameter_in, "in")}`;
  return h("figcaption", null,
    `Deflection with a bore of ${boreSize(shaft.bore_in)}${body}; the shaft needs ${leastDiameter(shaft.required_diameter_in)}. `,
    shaft.weight_lbf > 0 && `The reactions include its own ${workedOut(shaft.weight_lbf, "lbf")}. `,
    torque > 0 && `The torque is up to ${workedOut(torque, "in-lbf")}. `,
    "From the side, ⊙ comes towards you and ⊗ goes away. ",
    forces.some((each) => each.direction.kind !== "fixed") && "A force without one direction is a dashed circle in the end view.");
}

export function shaftSketch(shaft, { narrow = NARROW_SCREEN.matches } = {}) {
  const forces = forcesOn(shaft);
  return h("figure.sketch", null,
    h("div.views", null, sideView(shaft, forces.filter((each) => each.kind === "load"), narrow ? NARROW : WIDE), endView(forces)),
    shaft.loads.length > 0 && [legend(forces), caption(shaft, forces)]);
}

/** A sketch that follows the form while the user types. It searches for no unit. */
export function liveSketch(duty, words) {
  const [drawing, status] = [h("div"), h("p.sketch-status", { role: "status" })];
  const element = h("section.card.live-sketch.screen", { "aria-label": "Live sketch", hidden: true }, h("h2", null, "Your shaft"), drawing, status);
  let timer, latest;

  /** What is still missing in a load that the user is typing. */
  function missingIn(text, index) {
    const keys = itemKeys(text);
    const key = neededKeys(keys, words).find((each) => !keys[each]);
    const field = `loads.${index + 1}.${key}`;
    return key && new Problem(`${field}: it is not given yet.`, field);
  }

  async function draw(signal) {
    const given = duty.read();
    const missing = given.getAll("loads").map(missingIn).find(Boolean);
    if (!given.has("span") || !given.has("loads")) {
      fill(drawing, shaftSketch(BARE_SHAFT)).classList.remove("outdated");
      return "Give the distance from A to B, and add a load.";
    }
    if (!drawing.hasChildNodes()) fill(drawing, shaftSketch(BARE_SHAFT));
    if (missing) throw missing;
    const shaft = await get("shaft", [...given].filter(([name]) => SHAFT_KEYS.includes(name)), signal);
    fill(drawing, shaftSketch(shaft)).classList.remove("outdated");
    return "";
  }

  async function redraw(signal) {
    try {
      fill(status, await draw(signal));
    } catch (error) {
      if (signal.aborted) return;
      // The last sketch stays while a figure is half typed, but it is marked as out of date.
      drawing.classList.add("outdated");
      fill(status, `The sketch waits. ${duty.inWords(error)}`);
    }
    element.removeAttribute("aria-busy");
  }

  function show(isWanted) {
    clearTimeout(timer);
    latest?.abort();
    element.hidden = !isWanted;
    element.ariaBusy = isWanted ? "true" : null;
    if (!isWanted) return;
    latest = new AbortController();
    timer = setTimeout(redraw, PAUSE_MILLISECONDS, latest.signal);
  }
  return { element, show };
}
