// Finding one bore among a line's many by typing it, as a size or as the code's own letters.

import { fill, h } from "../dom.js";
import { TO_METRIC } from "../format.js";
import { labelled } from "../parts.js";

const MM_PER_INCH = TO_METRIC.in[0];
// A decimal may be rounded, as in 2.44 for 2-7/16 in, or 61.9 for its millimetres.
const ROUNDING_INCHES = 0.004;
const NEAREST_SHOWN = 2;
const SIZE = /(?:(\d+)[ -]+)?(\d+)\/(\d+)|(\d*[.,]?\d+)/;

function sizeOf(text) {
  const [found, whole, top, bottom, decimal] = SIZE.exec(text) ?? [];
  if (!found) return NaN;
  return decimal ? Number(decimal.replace(",", ".")) : Number(whole ?? 0) + top / bottom;
}

/** The bore in inches that a value's meaning states, such as "2-7/16 in shaft". */
function boreOf(meaning) {
  const [, size, unit] = /([\d./-]+) (in|mm)\b/.exec(meaning) ?? [];
  return sizeOf(size) / (unit === "mm" ? MM_PER_INCH : 1);
}

/** The bores in inches that a text may mean. A bare number may be in either unit. */
function readingsOf(typed) {
  const size = sizeOf(typed);
  if (/mm$/.test(typed)) return [size / MM_PER_INCH];
  return /\/|in(ch)?$|["”″]$/.test(typed) ? [size] : [size, size / MM_PER_INCH];
}

/** `exact` are the values that the text names, and `begun` those whose name it starts. */
function search(typed, { order, meanings }) {
  const distance = (value) => Math.min(...readingsOf(typed).map((bore) => Math.abs(boreOf(meanings[value]) - bore)));
  const exact = order.filter((value) => value.toLowerCase() === typed || distance(value) < ROUNDING_INCHES);
  const start = typed.replace(/(?<=\d) +(?=\d)/, "-");
  const begun = order.filter((value) => value.toLowerCase().startsWith(start) || ` ${meanings[value]}`.includes(` ${start}`));
  const nearest = order.filter((value) => distance(value) >= 0).sort((a, b) => distance(a) - distance(b)).slice(0, NEAREST_SHOWN);
  return { exact, begun, nearest };
}

/** A box that hides the tiles of the other bores. `tiles` maps each value to its button. */
export function boreSearch(name, field, tiles) {
  const hint = h("small", { "aria-live": "polite" });
  let only;
  function filter({ target }) {
    const typed = target.value.trim().toLowerCase();
    const { exact, begun, nearest } = search(typed, field);
    const found = [...new Set([...exact, ...begun])];
    const shown = found.length ? found : nearest;
    const best = exact.length ? exact : found;
    only = typed && best.length === 1 ? best[0] : undefined;
    // The tile that Enter chooses comes first, and the first one is the field's Tab stop.
    const sorted = [...shown, ...field.order.filter((value) => !shown.includes(value))];
    tiles.get(sorted[0]).parentElement.replaceChildren(...(typed ? sorted : field.order).map((value) => tiles.get(value)));
    for (const [value, tile] of tiles) Object.assign(tile, { hidden: !shown.includes(value), tabIndex: value === shown[0] ? 0 : -1 });
    if (only !== undefined) fill(hint, `Enter chooses ${only}, ${field.meanings[only]}.`);
    else fill(hint, !found.length && `This line has no such bore.${nearest.length ? " These are the nearest." : ""}`);
  }
  const box = h("input", {
    id: `find-${name}`, type: "search", placeholder: "Such as 2-7/16 or 60 mm", autocomplete: "off", oninput: filter,
    onkeydown: ({ key }) => { if (key === "Enter") tiles.get(only)?.click(); },
  });
  return h("div.bore-search", null, labelled("Find a bore", box), hint);
}
