// Two units over one another. Shapes are in inches with y upwards, and only of known dimensions.

import { isMetric } from "../address.js";
import { h, svg } from "../dom.js";
import { TO_METRIC, length } from "../format.js";

const [WIDTH, MARGIN, TALLEST] = [520, 22, 250];
const UNKNOWN_BOLT = 0.4;

const rounded = (x, y, width, height, radius = 0, kind = "") => ({ x, y, width, height, radius, kind });
const circle = (x, y, size, kind) => rounded(x, y, size, size, size / 2, kind);
const level = (y, width, kind, label) => ({ ...rounded(0, y, width, 0, 0, kind), label });

/** A hole, or a slot that reaches from the least spacing to the most, on each side of the shaft. */
function slots(least, most, y, bolt) {
  return [-1, 1].map((side) => rounded((side * (least + most)) / 4, y, (most - least) / 2 + bolt, bolt, bolt / 2, "hole"));
}

function pattern({ dimensions: d, bore_in: bore }) {
  const bolt = d.bolt_size ?? UNKNOWN_BOLT;
  const shapes = [];
  if (d.base_length && d.base_width) shapes.push(rounded(0, 0, d.base_length, d.base_width, 0.1, "faint"));
  if (d.spacing_min) {
    for (const y of d.cross_spacing ? [d.cross_spacing / 2, -d.cross_spacing / 2] : [0]) {
      shapes.push(...slots(d.spacing_min, d.spacing_max ?? d.spacing_min, y, bolt));
      if (d.inner_spacing) shapes.push(...slots(d.inner_spacing, d.inner_spacing, y, bolt));
    }
  } else if (d.bolts && (d.bolt_circle || d.bolt_square)) {
    const size = d.bolt_circle ?? d.bolt_square * Math.SQRT2;
    shapes.push(circle(0, 0, size, "faint"));
    for (let hole = 0; hole < d.bolts; hole++) {
      const angle = (2 * Math.PI * (hole + 0.5)) / d.bolts - Math.PI / 2;
      shapes.push(circle((size / 2) * Math.cos(angle), (size / 2) * Math.sin(angle), bolt, "hole"));
    }
  }
  for (const size of [d.pilot_diameter, d.outside_diameter].filter(Boolean)) shapes.push(circle(0, 0, size));
  if (d.guide_spacing) shapes.push(level(d.guide_spacing / 2, d.guide_spacing), level(-d.guide_spacing / 2, d.guide_spacing));
  return shapes.length && bore && !d.centre_height ? [...shapes, circle(0, 0, bore)] : shapes;
}

function elevation({ dimensions: d, bore_in: bore }) {
  if (!d.centre_height) return [];
  const base = d.base_length ?? d.spacing_max ?? 3 * d.centre_height;
  const housing = d.overall_height > d.centre_height && 2 * Math.min(d.overall_height - d.centre_height, d.centre_height);
  return [
    level(0, base),
    level(d.centre_height, base, "faint", length(d.centre_height)),
    bore && circle(0, d.centre_height, bore),
    housing && circle(0, d.overall_height - housing / 2, housing, "faint"),
  ].filter(Boolean);
}

function extent(shapes) {
  return {
    width: 2 * Math.max(...shapes.map((each) => Math.abs(each.x) + each.width / 2)),
    top: Math.max(...shapes.map((each) => each.y + each.height / 2)),
    bottom: Math.min(...shapes.map((each) => each.y - each.height / 2)),
  };
}

function figure(title, sides, scale) {
  const { top, bottom } = extent(sides.flat());
  const height = (top - bottom) * scale + 2 * MARGIN;
  const draw = (shape, side) => {
    const [x, y] = [WIDTH / 2 + (shape.x - shape.width / 2) * scale, MARGIN + (top - shape.y - shape.height / 2) * scale];
    const [across, down] = [shape.width * scale, shape.height * scale];
    return [
      down ? svg("rect", { class: shape.kind, x, y, width: across, height: down, rx: shape.radius * scale })
        : svg("line", { class: shape.kind, x1: x, x2: x + across, y1: y, y2: y }),
      shape.label && svg("text", { x: side ? x + across : x, y: y - 6, "text-anchor": side ? "end" : "start" }, `${side ? "New" : "Old"} ${shape.label}`),
    ];
  };
  const bar = isMetric() ? 50 / TO_METRIC.in[0] : 2;
  return h("figure.drawing", null, h("figcaption", null, title),
    svg("svg", { viewBox: `0 0 ${WIDTH} ${height + 10}`, role: "img", "aria-label": `${title} of both units, to scale` },
      [1, 0].map((side) => svg("g", { class: side ? "new" : "old" }, sides[side].map((shape) => draw(shape, side)))),
      svg("path", { class: "scale", d: `M2 ${height}v5h${bar * scale}v-5` }),
      svg("text", { x: bar * scale + 8, y: height + 7 }, length(bar))));
}

export function drawings(old, next) {
  const views = [["Centre height", elevation], ["Bolt pattern", pattern]]
    .map(([title, shapesOf]) => [title, [shapesOf(old), shapesOf(next)]])
    .filter(([, sides]) => sides.flat().length);
  const undrawn = [old, next].filter((_, side) => !views.some(([, sides]) => sides[side].length));
  const scale = Math.min(...views.map(([, sides]) => extent(sides.flat()))
    .map(({ width, top, bottom }) => Math.min((WIDTH - 2 * MARGIN) / width, TALLEST / (top - bottom))));
  const onCircle = [old, next].some(({ dimensions: d }) => d.bolt_circle && d.bolts !== 4);
  return [
    views.length > 0 && h("p.legend", null, h("span.old", null, `Old, dashed: ${old.code}`), h("span.new", null, `New, solid: ${next.code}`)),
    views.map(([title, sides]) => figure(title, sides, scale)),
    onCircle && h("p.muted", null, "The catalogs give the holes’ circle but not their angles, so they are drawn evenly spaced."),
    undrawn.map((unit) => h("p.muted", null, `${unit.code} is not drawn: its mounting dimensions are not at hand.`)),
  ];
}
