import { address, go, parameters } from "../address.js";
import { Problem, get } from "../api.js";
import { fill, h } from "../dom.js";
import { card, form, heading, outlet } from "../parts.js";
import { applicationIn, inFormSpelling, without } from "./select/application-address.js";
import { HEADING_KEYS } from "./select/application-fields.js";
import { fileButtons } from "./select/application-file.js";
import { calculationSheet, inputs, titleBlock } from "./select/calculation-sheet.js";
import { dutyForm } from "./select/duty-form.js";
import { selectAnswer } from "./select/answer.js";
import { NARROW_SCREEN, liveSketch } from "./select/shaft-sketch.js";

const EXAMPLES = {
  "A conveyor pillow block": { bore: "2-7/16in", housing: "pillow-block", radial: "1300lbf", rpm: "1000", hours: "20000" },
  "A fan shaft with a belt drive": [
    ["name", "Overhung fan"], ["housing", "pillow-block"], ["rpm", "1500"], ["hours", "40000"], ["span", "16in"],
    ["loads", "type=weight, at=-7in, weight=110lbf, name=Impeller"],
    ["loads", "type=v-belt, at=20in, power=20hp, diameter=8in, angle=300"],
  ],
};

function welcome() {
  return card("Start with what you know",
    h("ul.ways", null,
      h("li", null, h("b", null, "A bore"), " lists what is made."),
      h("li", null, h("b", null, "A load and a speed"), " give each unit’s life, by its maker’s own method."),
      h("li", null, h("b", null, "A shaft and its drive"), " give a sketch, the bearing loads, a check of the shaft and the pair to order."),
      h("li", null, h("b", null, "A code that you have"), " is checked against the same duty.")),
    h("p.links", null, h("span", null, "Try:"), Object.entries(EXAMPLES).map(([text, given]) => h("a", { href: address("select", given) }, text))));
}

export function selectView(words) {
  const duty = dutyForm(words);
  const [files, sketch, answer] = [fileButtons(duty), liveSketch(duty, words), outlet()];
  const [sheetTitle, sheetBody] = [h("header.title-block"), h("div")];
  const outdated = h("p.outdated-note", { hidden: true }, "The answer below is for the form as it was. Press “Find units” to bring it up to date.");
  const results = h("div.results", null, outdated, answer.element);
  const submit = () => go(address("select", duty.read()));
  const element = h("div.select-view", null,
    h("div.select-head", null, heading("Select", "Say what the bearing has to do. Any field may stay empty."), files.element),
    files.problem,
    h("div.selector", null, form("card.duty.screen", submit, duty.element, h("div.submit", null, h("button", null, "Find units"))), results),
    h("article.sheet.paper", null, sheetTitle, sheetBody));
  // An answer has a sketch of its own, so the live one is needed only while there is no current answer.
  let isAnswered = false;

  function showSketch() {
    const loads = duty.controlOf("loads");
    // On a phone the answer is far below the form, so the sketch stands next to the loads.
    const place = NARROW_SCREEN.matches ? loads : results;
    if (sketch.element.parentNode !== place) place[place === loads ? "append" : "prepend"](sketch.element);
    sketch.show(!isAnswered && loads.closest("details").open);
  }

  function onInput({ target }) {
    target.removeAttribute("aria-invalid");
    if (HEADING_KEYS.some((key) => duty.controlOf(key).contains(target))) {
      history.replaceState(null, "", address("select", [...without(parameters(), target.name), [target.name, target.value.trim()]]));
      fill(sheetTitle, titleBlock(duty.read()));
      return;
    }
    const wasAnswered = isAnswered;
    isAnswered = false;
    showSketch();
    if (!wasAnswered) return;
    outdated.hidden = false;
    // The user may have scrolled far down the answer, beside the form.
    if (!NARROW_SCREEN.matches) sketch.element.scrollIntoView({ block: "nearest" });
  }
  duty.element.addEventListener("input", onInput);
  // A fold's event does not bubble, so it is caught on its way down.
  duty.element.addEventListener("toggle", showSketch, { capture: true });
  NARROW_SCREEN.addEventListener("change", showSketch);

  async function search(asked, opened, signal) {
    const code = asked.get("why_not");
    const onOpen = (calculation, chart) => fill(sheetBody, calculationSheet(calculation, chart, words));
    try {
      const [result, check] = await Promise.all([
        get("select", asked, signal),
        code && get("check-duty", [...applicationIn(asked), ["code", code]], signal),
      ]);
      // When nothing fits there is no calculation to print, so the answer goes on paper with its inputs.
      return [selectAnswer({ result, check, asked, opened, onOpen }), result.total === 0 && h("div.sheet.paper", null, inputs(asked, words))];
    } catch (error) {
      throw new Problem(duty.inWords(error), error.field);
    }
  }

  async function update(given) {
    const asked = without(inFormSpelling(given), "unit");
    const isAsked = without(asked, ...HEADING_KEYS).size > 0;
    duty.show(asked);
    files.clearProblem();
    fill(sheetTitle, titleBlock(asked));
    fill(sheetBody);
    outdated.hidden = true;
    isAnswered = isAsked;
    showSketch();
    function refused(problem) {
      isAnswered = false;
      duty.mark(problem);
      showSketch();
    }
    const shown = await answer.show((signal) => (isAsked ? search(asked, given.get("unit"), signal) : welcome()), refused);
    const isOutOfSight = NARROW_SCREEN.matches || results.getBoundingClientRect().top < 0;
    // “Show all” lengthens the list, and the reader stays where they are in it.
    if (shown && isAsked && isOutOfSight && !asked.has("limit")) results.scrollIntoView();
  }

  function keepEdits() {
    const steering = [...parameters()].filter(([name]) => ["limit", "unit"].includes(name));
    history.replaceState(null, "", address("select", [...duty.read(), ...steering]));
  }
  return { element, update, keepEdits };
}
