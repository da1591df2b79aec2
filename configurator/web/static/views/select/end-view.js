// The forces as they are seen looking along the shaft, and the marks that both views of it use.

import { svg } from "../../dom.js";

const SIZE = 220;
const CENTRE = SIZE / 2;
const RADIUS = 72;
const SHORTEST_SHARE = 0.4;
const TAG_RADIUS = 8;
const NAMED_ANGLES = { right: 0, up: 90, left: 180, down: 270 };

export function directionInWords({ kind, angle_deg: angle, spread_deg: spread }) {
  if (kind === "rotating") return "turns with the shaft";
  if (kind === "unknown") return "taken at its worst";
  const degrees = Math.round(angle) % 360;
  const name = Object.keys(NAMED_ANGLES).find((each) => NAMED_ANGLES[each] === degrees);
  return `${degrees}°${spread >= 1 ? ` ± ${Math.round(spread)}°` : ""}${name ? ` (${name})` : ""}`;
}

/** The direction that a user wrote as a word or in degrees. */
export function directionOf(text) {
  const word = (text ?? "").trim().toLowerCase();
  const angle = Object.hasOwn(NAMED_ANGLES, word) ? NAMED_ANGLES[word] : Number.parseFloat(word);
  return Number.isNaN(angle) ? { kind: "rotating" } : { kind: "fixed", angle_deg: angle };
}

export function arrow(x1, y1, x2, y2) {
  const turn = (Math.atan2(y2 - y1, x2 - x1) * 180) / Math.PI;
  return [
    svg("line", { x1, y1, x2, y2 }),
    svg("path", { class: "head", d: "M1 0l-8 3.5v-7z", transform: `translate(${x2} ${y2}) rotate(${turn})` }),
  ];
}

/** The number of a load or the letter of a bearing, in a ring. */
export const tag = (text, x, y) => svg("g", { class: "tag" },
  svg("circle", { cx: x, cy: y, r: TAG_RADIUS }), svg("text", { x, y: y + 3.8, "text-anchor": "middle" }, text));

function point(degrees, distance) {
  const angle = (degrees * Math.PI) / 180;
  return [CENTRE + distance * Math.cos(angle), CENTRE - distance * Math.sin(angle)];
}

/** The nearest place round the circle at which a tag covers no earlier one. */
function freePlace(degrees, distance, taken) {
  const places = [0, 1, -1, 2, -2, 3, -3].map((step) => point(degrees + (step * 1000) / distance, distance));
  const isFree = ([x, y]) => taken.every(([otherX, otherY]) => Math.hypot(x - otherX, y - otherY) >= 2 * TAG_RADIUS);
  const place = places.find(isFree) ?? places[0];
  taken.push(place);
  return place;
}

const compass = () => [
  svg("circle", { class: "guide", cx: CENTRE, cy: CENTRE, r: RADIUS }),
  svg("path", { class: "guide", d: `M${CENTRE - RADIUS} ${CENTRE}h${2 * RADIUS}M${CENTRE} ${CENTRE - RADIUS}v${2 * RADIUS}` }),
  svg("g", { "text-anchor": "middle" },
    svg("text", { class: "strong", x: CENTRE, y: CENTRE - RADIUS - 10 }, "90° up"),
    svg("text", { x: CENTRE, y: CENTRE + RADIUS + 18 }, "270° down"),
    [["0°", "right", 1], ["180°", "left", -1]].map(([degrees, word, side]) => [
      svg("text", { x: CENTRE + side * (RADIUS + 20), y: CENTRE - 2 }, degrees),
      svg("text", { x: CENTRE + side * (RADIUS + 20), y: CENTRE + 11 }, word),
    ])),
];

/** Each force has a `text` for its tag, a `kind` (load or reaction), `pounds` and a `direction`. */
export function endView(forces) {
  const acting = forces.filter((each) => each.pounds > 0);
  const largest = Math.max(...acting.map((each) => each.pounds));
  const taken = [];
  const drawn = acting.map(({ text, kind, pounds, direction }) => {
    const length = (RADIUS - 2 * TAG_RADIUS) * (SHORTEST_SHARE + ((1 - SHORTEST_SHARE) * pounds) / largest);
    // A force without one direction can lie anywhere on a circle.
    if (direction.kind !== "fixed") {
      return [kind, svg("circle", { class: "anywhere", cx: CENTRE, cy: CENTRE, r: length }), tag(text, ...freePlace(45, length, taken))];
    }
    const place = freePlace(direction.angle_deg, length + TAG_RADIUS + 2, taken);
    return [kind, arrow(CENTRE, CENTRE, ...point(direction.angle_deg, length)), tag(text, ...place)];
  });
  return svg("svg", { class: "end-view", viewBox: `0 0 ${SIZE} ${SIZE - 10}`, role: "img", "aria-label": "End view: 0° is right and 90° is up" },
    svg("text", { class: "caption", x: CENTRE, y: 11, "text-anchor": "middle" }, "Seen along the shaft, from A"),
    compass(),
    drawn.map(([kind, line]) => svg("g", { class: kind }, line)),
    svg("circle", { class: "shaft", cx: CENTRE, cy: CENTRE, r: 6 }),
    drawn.map(([kind, , label]) => svg("g", { class: kind }, label)));
}
