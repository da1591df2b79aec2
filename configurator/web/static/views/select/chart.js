// Life against load, on logarithmic axes.

import { h, svg } from "../../dom.js";
import { number, quantity, sentence, shownUnit, shownValue, workedOut } from "../../format.js";

const [WIDTH, HEIGHT] = [560, 250];
const PLOT = { left: 54, right: WIDTH - 16, top: 22, bottom: HEIGHT - 42 };
const compact = new Intl.NumberFormat("en-US", { notation: "compact" });

function axis(values, from, to, steps) {
  const [low, high] = [Math.log10(Math.min(...values)), Math.log10(Math.max(...values))];
  const ticks = [];
  for (let power = Math.floor(low); power <= high; power++) ticks.push(...steps.map((step) => step * 10 ** power));
  return {
    at: (value) => from + ((Math.log10(value) - low) / (high - low || 1)) * (to - from),
    ticks: ticks.filter((tick) => Math.log10(tick) >= low && Math.log10(tick) <= high),
  };
}

export function lifeChart({ load, points, duty_point: duty, required_hours: required }) {
  if (!duty || points.length < 2) return null;
  const loadOf = (point) => shownValue(point.load_lbf, "lbf");
  const x = axis(points.map(loadOf), PLOT.left, PLOT.right, [1, 2, 5]);
  const y = axis([...points.map((each) => each.life_hours), required ?? duty.life_hours], PLOT.bottom, PLOT.top, [1]);
  const path = (list) => list.map((each) => `${x.at(loadOf(each))},${y.at(each.life_hours)}`).join(" ");
  const across = (value, kind) => svg("line", { class: kind, x1: PLOT.left, x2: PLOT.right, y1: y.at(value), y2: y.at(value) });
  const label = `${workedOut(duty.life_hours, "h")} at ${workedOut(duty.load_lbf, "lbf")}`;
  const [cx, cy] = [x.at(loadOf(duty)), y.at(duty.life_hours)];
  const dutyLabelPlace = duty.life_hours < required ? { x: cx - 10, y: cy + 20, "text-anchor": "end" } : { x: cx + 10, y: cy - 9 };
  // The curve falls to the right, so the label is clear of it below the line on the left, or else above it on the right.
  const requiredLabelPlace = () => (duty.life_hours >= required
    ? { x: PLOT.left + 6, y: y.at(required) + (y.at(required) > PLOT.bottom - 20 ? -6 : 17) }
    : { x: PLOT.right, y: y.at(required) - 6, "text-anchor": "end" });
  return [
    svg("svg", { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": `Life against load: ${label}` },
      y.ticks.map((tick) => [across(tick, "grid"),
        svg("text", { x: PLOT.left - 6, y: y.at(tick) + 4, "text-anchor": "end" }, compact.format(tick))]),
      x.ticks.map((tick) => [svg("line", { class: "grid", x1: x.at(tick), x2: x.at(tick), y1: PLOT.top, y2: PLOT.bottom }),
        svg("text", { x: x.at(tick), y: PLOT.bottom + 16, "text-anchor": "middle" }, number(tick))]),
      svg("text", { x: 4, y: 12 }, "Life, h"),
      svg("text", { x: WIDTH / 2, y: HEIGHT - 6, "text-anchor": "middle" }, `${sentence(load)} load, ${shownUnit("lbf")}`),
      required && [across(required, "required"),
        svg("text", requiredLabelPlace(), `Required: ${quantity(required, "h")}`)],
      svg("polyline", { class: "curve failing", points: path(points) }),
      svg("polyline", { class: "curve", points: path(points.filter((each) => each.ok)) }),
      svg("circle", { class: "duty-point", cx, cy, r: 6 }),
      svg("text", { class: "strong", ...dutyLabelPlace }, label)),
    h("figcaption", null, "The dot is your duty. Where the line is dotted, the life is too short or a limit is passed."),
  ];
}
