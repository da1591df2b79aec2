// Finding a unit that has lost its tag. The matches narrow as the figures are typed.

import { address } from "../address.js";
import { get } from "../api.js";
import { fill, h } from "../dom.js";
import { picture } from "../drawing.js";
import { length, sentence, shownUnit, withLengthUnit } from "../format.js";
import { folded, form, heading, labelled, menu, outlet } from "../parts.js";
import { HOUSINGS, housingOf, housingTile } from "./housings.js";
import { measuredAnswer, progressOf } from "./measured-matches.js";
import { shelfAnswer } from "./shelf.js";

const TYPING_PAUSE_MILLISECONDS = 350;

/** The declared inputs of a search by measurement, in the order in which they are best taken. */
function measurementsOf({ inputs }) {
  // The housing is chosen by its picture, and the expansion has a tick among the options.
  const { bore, centre_height, housing, expansion, ...others } = inputs.measurements;
  return { bore: { ...bore, label: "Shaft (bore)" }, centre_height, bolt_spacing: inputs.interchange.bolt_spacing, ...others };
}

export function measureView(words) {
  const element = h("div.measure-view");
  function update(given) {
    const housing = housingOf(given);
    fill(element, housing
      ? measuring(housing, given, words)
      : [heading("Measure a unit", "No tag? Choose the housing that looks like yours, and a picture shows what to measure."), housingTiles(given)]);
  }
  return { element, update };
}

const housingTiles = (given) => h("div.housings", null, HOUSINGS.map((each) =>
  housingTile(each, address("measure", { housing: each.kind, bolts: each.bolts, bore: given.get("bore") }), each.name)));

function measuring(housing, given, words) {
  const guide = h("figure.guide.card");
  const progress = h("div.progress", { tabindex: -1 });
  const answer = outlet();
  const inputs = measurementsOf(words);
  const each = (make) => Object.fromEntries(Object.entries(inputs).map(([name, input]) => [name, make(name, input)]));
  const boxes = each((name, { kind, unit, choices }) => {
    const box = kind === "choice"
      ? menu(name, choices.map((word) => [word, sentence(word)]), "Not known")
      : h("input", { name, autocomplete: "off", autocapitalize: "off", placeholder: unit ? shownUnit(unit) : null, onfocus: () => highlight(name) });
    return Object.assign(box, { value: given.get(name) ?? "" });
  });
  boxes.tolerance.placeholder = length(1 / 8);
  const fields = each((name, { label, help, kind }) => Object.assign(labelled(label, boxes[name]), {
    title: help,
    hidden: kind !== "choice" && !["bore", "tolerance"].includes(name) && !given.has(name),
  }));
  fields.bolts.hidden ||= Boolean(housing.bolts);
  const floats = h("input", { type: "checkbox", checked: given.get("expansion") === "yes" });
  const another = h("a", null, "Another housing");
  let timer;

  function highlight(name) {
    for (const group of guide.querySelectorAll("[data-measure]")) group.classList.toggle("current", group.dataset.measure === name);
  }
  function reveal(name) {
    if (!fields[name]) return;
    fields[name].hidden = false;
    fields[name].closest("details")?.setAttribute("open", "");
  }
  function entered() {
    const figures = each((name, { unit }) => (unit ? withLengthUnit(boxes[name].value) : boxes[name].value.trim()));
    return { housing: housing.kind, ...figures, expansion: floats.checked ? "yes" : null };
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
      const [result, stocked] = await Promise.all([get("interchange", { ...asked, limit: 0 }, signal), shelfAnswer("interchange", asked, signal)]);
      reveal(result.measure_next[0]?.name);
      fill(progress, progressOf(result, each((_, { label }) => label), answerWith));
      return [stocked, measuredAnswer(result)];
    }, ({ field }) => {
      fill(progress);
      boxes[field]?.setAttribute("aria-invalid", "true");
    });
  }
  function answerWith(name, text) {
    boxes[name].value = text;
    typed();
    // The button is about to go, and a field with the focus would bring up a phone's keyboard.
    progress.focus({ preventScroll: true });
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

  const { tolerance, ...measured } = fields;
  const options = folded("Tolerance and other details", h("label.tick", null, floats, words.inputs.measurements.expansion.label), tolerance);
  options.open = given.has("tolerance") || floats.checked;
  const figures = form("card", search, h("div.figures-entered", null, Object.values(measured)), progress, options);
  figures.addEventListener("input", typed);
  return [
    h("div.heading", null, h("h1", null, h("span.roomy", null, "Measure: "), housing.name), h("p", null, another)),
    h("div.measuring", null, h("div.taking", null, guide, figures), answer.element),
  ];
}
