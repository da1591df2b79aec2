// The pictures that the server draws. They stand inside the page, so that its styles reach them.

import { isMetric, query } from "./address.js";
import { request } from "./api.js";
import { fill, h } from "./dom.js";

/** The server escapes all text in its SVG, and the page's security policy lets no script in it run. */
export async function picture(route, given, signal) {
  const text = await (await request(route, given, { signal })).text();
  return new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
}

/** A card that fills itself, so that the rest of the answer does not wait for the drawing. */
export function drawingCard(title, unit, signal) {
  const given = { ...unit, units: isMetric() ? "metric" : null };
  const url = (format) => `api/drawing?${query({ ...given, format })}`;
  const download = (format) => h("a.button", { href: url(format), download: "", "aria-label": `Download ${format.toUpperCase()}` }, format.toUpperCase());
  const element = h("section.card.drawing", { "aria-busy": "true" }, h("h2", null, title));

  function show(image) {
    fill(element,
      h("div.title.screen", null, h("h2", null, title),
        h("p.links", null, h("a", { href: url("svg"), target: "_blank" }, "Enlarge"), download("svg"), download("dxf"))),
      h("figure", null, image));
  }
  function explain(error) {
    element.append(h("p.muted", null, error.message));
    element.classList.add("screen");
  }
  picture("drawing", given, signal).then(show, explain).finally(() => element.removeAttribute("aria-busy"));
  return element;
}
