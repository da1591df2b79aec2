// The kinds of housing, as a person tells them apart by eye.

import { address } from "../address.js";
import { fill, h } from "../dom.js";
import { picture } from "../drawing.js";

// `bolts` goes into the search. `pictured` only chooses the picture, as such units vary in their bolts.
const HOUSINGS = [
  { kind: "pillow-block", bolts: 2, name: "Two-bolt pillow block" },
  { kind: "pillow-block", bolts: 4, name: "Four-bolt pillow block" },
  { kind: "flange", bolts: 2, name: "Two-bolt flange" },
  { kind: "flange", bolts: 4, name: "Four-bolt flange" },
  { kind: "flange", pictured: 3, name: "Round flange" },
  { kind: "piloted-flange", name: "Piloted flange" },
  { kind: "flange-bracket", name: "Flange bracket" },
  { kind: "take-up", name: "Take-up" },
  { kind: "take-up", bolts: 2, name: "Two-bolt take-up frame" },
  { kind: "take-up", bolts: 4, name: "Four-bolt take-up frame" },
  { kind: "cartridge", name: "Cartridge" },
  { kind: "duplex", name: "Duplex unit" },
  { kind: "hanger", name: "Hanger" },
  { kind: "rod-end", name: "Rod end" },
  { kind: "insert", name: "Bare insert" },
];
// A link from a code gives the kind of housing without its bolts.
const ANY_BOLTS = [{ kind: "pillow-block", name: "Pillow block" }];

export function housingOf(given) {
  const ofKind = [...HOUSINGS, ...ANY_BOLTS].filter((each) => each.kind === given.get("housing"));
  return ofKind.find((each) => each.bolts === Number(given.get("bolts"))) ?? ofKind.find((each) => !each.bolts);
}

export function housingTiles(given) {
  return h("div.housings", null, HOUSINGS.map(({ kind, bolts, pictured, name }) => {
    const place = h("span.thumbnail", { "aria-hidden": "true", "aria-busy": "true" });
    // A tile is still of use by its name if its picture does not come.
    picture("measuring-guide", { housing: kind, bolts: pictured ?? bolts })
      .then((image) => showOutline(place, image), () => fill(place))
      .finally(() => place.removeAttribute("aria-busy"));
    return h("a.card", { href: address("measure", { housing: kind, bolts, bore: given.get("bore") }) }, place, name);
  }));
}

/** The picture without its measurements, enlarged to fill the tile. */
function showOutline(place, image) {
  for (const each of image.querySelectorAll("[data-measure], text, svg > rect")) each.remove();
  fill(place, image);
  const { x, y, width, height } = image.getBBox();
  if (width) image.setAttribute("viewBox", `${x} ${y} ${width} ${height}`);
}
