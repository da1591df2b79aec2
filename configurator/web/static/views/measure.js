// Finding a unit that has lost its tag. The matches narrow as the figures are typed.

import { address } from "../address.js";
import { get } from "../api.js";
import { fill, h } from "../dom.js";
import { picture } from "../drawing.js";
import { length, shownUnit, withLengthUnit } from "../format.js";
import { folded, form, heading, labelled, outlet } from "../parts.js";
import { housingOf, housingTiles } from "./housings.js";
import { measuredAnswer, progressOf } from "./measured-matches.js";

const TYPING_PAUSE_MILLISECONDS = 350;
// The parameters of a search by measurement, in the order in which they are best taken.
const LABELS = {
  bore: "Bore (shaft diameter)",
  centre_height: "Centre height",
  bolt_spacing: "Bolt spacing",
  cross_spacing: "Cross spacing",
  bolt_square: "Bolt square",
  bolt_circle: "Bolt circle",
  pilot_diameter: "Pilot diameter",
  outside_diameter: "Outside diameter",
  slot_width: "Slot width",
  guide_spacing: "Guide spacing",
  bolt_size: "Bolt size",
  bolts: "Number of bolts",
  tolerance: "How far a figure may be out",
};

export function measureView() {
  const element = h("div.measure-view");
  function update(given) {
    const housing = housingOf(given);
    fill(element, housing
      ? measuring(housing, given)
      : [heading("Measure a unit", "No tag? Choose the housing that looks like yours, and a picture shows what to measure."), housingTiles(given)]);
  }
  return { element, update };
}

function measuring(housing, given) {
  const guide = h("figure.guide");
  const progress = h("div.progress");
  const answer = outlet();
  const boxes = Object.fromEntries(Object.keys(LABELS).map((name) => [name, h("input", {
    name, value: given.get(name), autocomplete: "off", autocapitalize: "off", placeholder: name === "bolts" ? null : shownUnit("in"), onfocus: () => highlight(name),
  })]));
  boxes.tolerance.placeholder = length(1 / 8);
  const fields = Object.fromEntries(Object.entries(boxes).map(([name, box]) => [name, labelled(LABELS[name], box)]));
  for (const [name, field] of Object.entries(fields)) field.hidden = !["bore", "tolerance"].includes(name) && !given.has(name);
  fields.bolts.hidden ||= Boolean(housing.bolts);
  const floats = h("input", { type: "checkbox", checked: given.get("expansion") === "yes" });
  const another = h("a", null, "Choose another housing");
  let timer;

  function highlight(name) {
    for (const group of guide.querySelectorAll("[data-measure]")) group.classList.toggle("current", group.dataset.measure === name);
  }
  function reveal(name) {
    if (fields[name]) fields[name].hidden = false;
  }
  function entered() {
    const figures = Object.entries(boxes).map(([name, box]) => [name, name === "bolts" ? box.value.trim() : withLengthUnit(box.value)]);
    return { housing: housing.kind, ...Object.fromEntries(figures), expansion: floats.checked ? "yes" : null };
  }
  function search() {
    const asked = entered();
    another.href = address("measure", { bore: asked.bore });
    for (const box of Object.values(boxes)) box.removeAttribute("aria-invalid");
    answer.show(async (signal) => {
      if (!asked.bore) {
        fill(progress, h("p", null, "Start with the bore. A fraction such as 2-7/16 is fine."));
        return null;
      }
      const result = await get("interchange", { ...asked, limit: 0 }, signal);
      reveal(result.measure_next[0]?.name);
      fill(progress, progressOf(result, LABELS));
      return measuredAnswer(result);
    }, ({ field }) => {
      fill(progress);
      boxes[field]?.setAttribute("aria-invalid", "true");
    });
  }
  function typed() {
    history.replaceState(null, "", address("measure", entered()));
    clearTimeout(timer);
    timer = setTimeout(search, TYPING_PAUSE_MILLISECONDS);
  }

  picture("measuring-guide", { housing: housing.kind, bolts: housing.pictured ?? housing.bolts }).then((image) => {
    fill(guide, image);
    for (const group of image.querySelectorAll("[data-measure]")) reveal(group.dataset.measure);
    highlight(document.activeElement.name);
  }, (error) => fill(guide, h("p.problem", null, error.message)));
  search();

  const { tolerance, ...measurements } = fields;
  const options = folded("Tolerance and expansion", h("label.tick", null, floats, "It is an expansion (floating) unit"), tolerance);
  options.open = given.has("tolerance") || floats.checked;
  const figures = form("card", search, guide, h("div.figures-entered", null, Object.values(measurements)), progress, options);
  figures.addEventListener("input", typed);
  return [
    h("div.heading", null, h("h1", null, `Measure a ${housing.name.toLowerCase()}`),
      h("p", null, another)),
    h("div.measuring", null, figures, answer.element),
  ];
}
