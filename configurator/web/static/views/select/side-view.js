// A shaft from the side, with its loads and reactions, and its curves below to the same scale.

import { svg } from "../../dom.js";
import { quantity, workedOut } from "../../format.js";
import { arrow, tag } from "./end-view.js";

const MARGIN = 44;
// The heights of the drawing's parts, from the top.
const Y = { tag: 11, loadTop: 22, loadBottom: 52, shaft: 84, reactionTop: 106, reactionBottom: 132, label: 146, span: 160 };
const MOMENT = { title: 190, top: 198, bottom: 244 };
const DEFLECTION = { title: 266, top: 274, bottom: 320 };
const TAG_GAP = 20;
// A force that is nearer than this to the horizontal is drawn as coming out of the page or going into it.
const FLATTEST_ARROW = Math.sin(Math.PI / 9);

/** A force as it looks from the side. To the right in the end view is out of the page. */
function forceSymbol({ kind, angle_deg: degrees }, x, top, bottom) {
  const middle = (top + bottom) / 2;
  if (kind === "unknown") return [arrow(x, middle, x, top), arrow(x, middle, x, bottom)];
  if (kind === "rotating") return [svg("path", { d: `M${x} ${middle + 8}a8 8 0 1 1 8 -8` }), arrow(x + 8, middle, x + 8, middle + 5)];
  const angle = (degrees * Math.PI) / 180;
  if (Math.sin(angle) >= FLATTEST_ARROW) return arrow(x, bottom, x, top);
  if (Math.sin(angle) <= -FLATTEST_ARROW) return arrow(x, top, x, bottom);
  const mark = Math.cos(angle) > 0
    ? svg("circle", { class: "head", cx: x, cy: middle, r: 1.6 })
    : svg("path", { d: `M${x - 5} ${middle - 5}l10 10m0 -10l-10 10` });
  return [svg("circle", { cx: x, cy: middle, r: 7.5 }), mark];
}

/** The places moved apart as far as their tags need, in their own order. */
function spreadOut(places, width) {
  const gap = Math.min(TAG_GAP, (width - TAG_GAP) / places.length);
  const order = [...places.keys()].sort((one, other) => places[one] - places[other]);
  const spread = [];
  let last = -Infinity;
  for (const [rank, index] of order.entries()) {
    const furthest = width - TAG_GAP / 2 - gap * (order.length - 1 - rank);
    last = Math.min(Math.max(places[index], last + gap), furthest);
    spread[index] = last;
  }
  return spread;
}

function loadsOn(loads, x, width) {
  const places = spreadOut(loads.map((load) => x(load.at_in)), width);
  return loads.map((load, index) => {
    const half = load.diameter_in ? 20 : 9;
    const breadth = Math.max(10, x(load.width_in ?? 0) - x(0));
    return svg("g", { class: "load" },
      load.type && svg("rect", { class: "hub", x: x(load.at_in) - breadth / 2, y: Y.shaft - half, width: breadth, height: 2 * half, rx: 2 }),
      svg("line", { class: "leader", x1: places[index], y1: Y.loadBottom, x2: x(load.at_in), y2: Y.shaft - half }),
      // A weight that hangs on a vertical shaft acts along it.
      load.pounds > 0 ? forceSymbol(load.direction, places[index], Y.loadTop, Y.loadBottom) : arrow(places[index] - 8, Y.loadBottom - 6, places[index] + 8, Y.loadBottom - 6),
      tag(load.text, places[index], Y.tag));
  });
}

function bearingAt(reaction, place, anchor) {
  const force = reaction.radial_lbf == null ? "" : `: ${workedOut(reaction.radial_lbf, "lbf")}`;
  return [
    svg("path", { class: "bearing", d: `M${place - 8} ${Y.shaft - 11}h16v22h6v6h-28v-6h6z` }),
    svg("g", { class: "reaction" },
      reaction.radial_lbf > 0 && forceSymbol(reaction.direction, place, Y.reactionTop, Y.reactionBottom),
      reaction.thrust_lbf > 0 && [arrow(place, Y.shaft - 18, place - 15, Y.shaft - 18), arrow(place, Y.shaft - 18, place + 15, Y.shaft - 18)],
      svg("text", { class: "strong", x: place, y: Y.label, "text-anchor": anchor }, reaction.bearing + force)),
  ];
}

const spanLine = (from, to, text) => [
  svg("path", { class: "dimension", d: `M${from} ${Y.span - 5}v10m0 -5H${to}m0 -5v10` }),
  svg("text", { class: "on-line", x: (from + to) / 2, y: Y.span + 4, "text-anchor": "middle" }, text),
];

/** One plot along the shaft. Each curve has a `key` of the points, a `kind` for its style and a `name`. */
function plot(area, title, curves, points, x, width) {
  const extent = (curve) => Math.max(...points.map((each) => Math.abs(each[curve.key])));
  const largest = Math.max(...curves.map(extent));
  // A curve that is a rounding error beside the other one is left out.
  const drawn = curves.filter((curve) => extent(curve) > largest / 1000);
  const values = [0, ...drawn.flatMap((curve) => points.map((each) => each[curve.key]))];
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const y = (value) => area.bottom - ((value - low) / (high - low || 1)) * (area.bottom - area.top);
  const [left, right] = [x(points[0].at_in), x(points.at(-1).at_in)];
  const line = (curve) => points.map((each) => `${x(each.at_in)},${y(each[curve.key])}`).join(" ");
  return [
    svg("text", { class: "caption", x: 0, y: area.title }, title),
    svg("text", { x: width, y: area.title, "text-anchor": "end" },
      drawn.map((curve) => svg("tspan", { class: `key ${curve.kind}` }, `\u2002${curve.kind === "second" ? "╌" : "—"} ${curve.name}`))),
    svg("line", { class: "guide", x1: left, x2: right, y1: y(0), y2: y(0) }),
    drawn.map((curve) => svg("polyline", {
      class: `plotted ${curve.kind}`,
      points: curve.kind === "filled" ? `${left},${y(0)} ${line(curve)} ${right},${y(0)}` : line(curve),
    })),
  ];
}

function curvesOf({ points }, x, width) {
  const most = (key) => Math.max(...points.map((each) => each[key]));
  return [
    plot(MOMENT, `Moment, up to ${workedOut(most("moment_in_lbf"), "in-lbf")}`,
      [{ key: "moment_in_lbf", kind: "filled", name: "bending" }, { key: "torque_in_lbf", kind: "second", name: "torque" }], points, x, width),
    plot(DEFLECTION, `Deflection, up to ${workedOut(most("deflection_in"), "in")}`,
      [{ key: "up_in", kind: "first", name: "vertical" }, { key: "right_in", kind: "second", name: "sideways" }], points, x, width),
  ];
}

/** `shaft` is the answer of /api/shaft, and `loads` are the forces on it. One with no points is drawn without curves or a span. */
export function sideView(shaft, loads, width) {
  const ends = [0, shaft.span_in, ...shaft.loads.flatMap((load) => [-1, 1].map((side) => load.at_in + (side * (load.width_in ?? 0)) / 2))];
  const [from, to] = [Math.min(...ends), Math.max(...ends)];
  const x = (at) => MARGIN + ((at - from) / (to - from)) * (width - 2 * MARGIN);
  const [atA, atB] = [x(0), x(shaft.span_in)];
  // The labels of two bearings that are close together turn away from each other.
  const anchors = atB - atA < 2 * MARGIN ? ["end", "start"] : ["middle", "middle"];
  const hasCurves = shaft.points.length > 0;
  const label = hasCurves ? "The shaft from the side, with its moment and deflection curves" : "A shaft on bearings A and B";
  return svg("svg", { class: "side-view", viewBox: `0 0 ${width} ${(hasCurves ? DEFLECTION.bottom : Y.span) + 8}`, role: "img", "aria-label": label },
    hasCurves && [atA, atB].flatMap((place) => [MOMENT, DEFLECTION].map((area) => svg("line", { class: "guide", x1: place, x2: place, y1: area.top, y2: area.bottom }))),
    svg("rect", { class: "shaft", x: MARGIN - 16, y: Y.shaft - 4, width: width - 2 * MARGIN + 32, height: 8, rx: 2 }),
    loadsOn(loads, x, width),
    shaft.reactions.map((each, index) => bearingAt(each, x(each.at_in), anchors[index])),
    hasCurves && [spanLine(atA, atB, quantity(shaft.span_in, "in")), curvesOf(shaft, x, width)]);
}
