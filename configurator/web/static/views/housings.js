// The kinds of housing, as a person tells them apart by eye.

import { fill, h } from "../dom.js";
import { picture } from "../drawing.js";

// `bolts` goes into the search. `pictured` only chooses the picture, as such units vary in their bolts.
// `nameOfKind` is for a tile that stands for every unit of its kind.
export const HOUSINGS = [
  { kind: "pillow-block", bolts: 2, name: "Two-bolt pillow block" },
  { kind: "pillow-block", bolts: 4, name: "Four-bolt pillow block" },
  { kind: "flange", bolts: 2, name: "Two-bolt flange" },
  { kind: "flange", bolts: 4, name: "Four-bolt flange" },
  { kind: "flange", pictured: 3, name: "Round flange", nameOfKind: "Any flange" },
  { kind: "piloted-flange", name: "Piloted flange" },
  { kind: "flange-bracket", name: "Flange bracket" },
  { kind: "take-up", name: "Take-up", nameOfKind: "Any take-up" },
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

/** The housing whose picture is most like a unit's. */
export function housingLike({ kind, bolts }) {
  const ofKind = HOUSINGS.filter((each) => each.kind === kind);
  return ofKind.find((each) => each.bolts === bolts) ?? ofKind.find((each) => !each.bolts) ?? ofKind[0];
}

export const housingTile = (housing, href, ...caption) => h("a.card", { href }, thumbnail(housing), h("span", null, caption));

// Each picture is asked for once, since Build a code draws its tiles again after every choice.
const outlines = new Map();

export function thumbnail(housing) {
  const place = h("span.thumbnail", { "aria-hidden": "true", "aria-busy": "true" });
  if (!outlines.has(housing)) outlines.set(housing, outlineOf(housing));
  // A tile is still of use by its name if its picture does not come.
  outlines.get(housing).then((image) => fill(place, image.cloneNode(true)), () => outlines.delete(housing))
    .finally(() => place.removeAttribute("aria-busy"));
  return place;
}

/** The measuring guide without its measurements, enlarged to fill a tile. */
async function outlineOf({ kind, bolts, pictured }) {
  const image = await picture("measuring-guide", { housing: kind, bolts: pictured ?? bolts });
  for (const each of image.querySelectorAll("[data-measure], text, title, desc, svg > rect")) each.remove();
  // A browser measures only what is in the page.
  document.body.append(image);
  const { x, y, width, height } = image.getBBox();
  image.remove();
  if (width) image.setAttribute("viewBox", `${x} ${y} ${width} ${height}`);
  return image;
}
