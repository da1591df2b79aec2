// Select: first the pictures of the machines, then one machine's form beside its answer.

import { address, go, parameters } from "../address.js";
import { Problem, get } from "../api.js";
import { fill, h } from "../dom.js";
import { counted } from "../format.js";
import { form, heading, outlet } from "../parts.js";
import { selectAnswer } from "./select/answer.js";
import { FORM_KEYS, applicationIn, inFormSpelling, without } from "./select/application-address.js";
import { HEADING_KEYS } from "./select/application-fields.js";
import { fileButtons } from "./select/application-file.js";
import { calculationSheet, inputs, titleBlock } from "./select/calculation-sheet.js";
import { dutyForm } from "./select/duty-form.js";
import { allMachines, machineOf, machineTiles } from "./select/machines.js";
import { NARROW_SCREEN, liveSketch } from "./select/shaft-sketch.js";
import { shelfAnswer } from "./shelf.js";

export function selectView(words) {
  const duty = dutyForm(words);
  const [files, sketch, answer] = [fileButtons(duty), liveSketch(duty, words), outlet()];
  const [sheetTitle, sheetBody] = [h("header.title-block"), h("div")];
  const outdated = h("p.outdated-note", { hidden: true }, "The answer below is for the form as it was. Press “Find units” to bring it up to date.");
  const results = h("div.results", null, outdated, answer.element);
  const submit = () => go(address("select", duty.read()));
  const fields = form("card.duty.screen", submit, duty.element, h("div.submit", null, h("button", null, "Find units")));
  fields.hidden = true;
  const element = h("div.select-view", null,
    h("div.select-head", null, heading("Select", "Find the bearings for your machine."), files.element),
    files.problem,
    h("div.selector", null, fields, results),
    h("article.sheet.paper", null, sheetTitle, sheetBody));
  // An answer has a sketch of its own, so the live one is needed only while there is no current answer.
  let isAnswered = false;
  let machines;

  function showSketch() {
    const loads = duty.controlOf("loads");
    if (!loads) return;
    // A phone has no room beside the form, so there the sketch stands next to the loads.
    const place = NARROW_SCREEN.matches ? loads : results;
    if (sketch.element.parentNode !== place) place[place === loads ? "append" : "prepend"](sketch.element);
    sketch.show(!isAnswered && !fields.hidden && (!loads.closest("details") || loads.values().length > 0));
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
    if (!NARROW_SCREEN.matches) outdated.scrollIntoView({ block: "nearest" });
  }
  duty.element.addEventListener("input", onInput);
  NARROW_SCREEN.addEventListener("change", showSketch);

  async function search(asked, signal) {
    const [code, examples] = [asked.get("why_not"), duty.countExamples()];
    const message = `Example figures: ${counted(examples, "field is", "fields are")} still the example’s. Replace them with your own.`;
    const cautions = examples > 0 ? [{ severity: "warning", message }] : [];
    const toPaper = (calculation, chart) => fill(sheetBody, calculationSheet(calculation, chart, words));
    const toForm = () => fields.scrollIntoView();
    try {
      const [result, check, stocked] = await Promise.all([
        get("select", without(asked, ...FORM_KEYS), signal),
        code && get("check-duty", [...applicationIn(asked), ["code", code]], signal),
        shelfAnswer("select", applicationIn(asked), signal),
      ]);
      // When nothing fits there is no calculation to print, so the answer goes on paper with its inputs.
      return [stocked, selectAnswer({ result, check, asked, cautions, toPaper, toForm }), result.total === 0 && h("div.sheet.paper", null, inputs(asked, words))];
    } catch (error) {
      throw new Problem(duty.inWords(error), error.field);
    }
  }

  async function show(given, signal) {
    machines ??= await allMachines();
    signal.throwIfAborted();
    const machine = machineOf(given, machines);
    const isBlank = without(given, ...FORM_KEYS).size === 0;
    const asked = isBlank && machine.example && !given.has("draft") ? new URLSearchParams([...given, ...machine.example]) : given;
    isAnswered = !given.has("draft") && without(given, ...FORM_KEYS, ...HEADING_KEYS).size > 0;
    fields.hidden = given.size === 0;
    element.classList.toggle("answered", isAnswered);
    duty.show(asked, machine);
    fill(sheetTitle, titleBlock(asked));
    showSketch();
    if (fields.hidden) return machineTiles(machines);
    return isAnswered ? search(asked, signal) : h("p.muted", null, "Fill in what you know, and press “Find units”. A bore alone lists what is made.");
  }

  function refused(problem) {
    isAnswered = false;
    duty.mark(problem);
    showSketch();
  }

  async function update(given) {
    files.clearProblem();
    fill(sheetBody);
    outdated.hidden = true;
    // A picture or a “Choose” link is about to go, and the keyboard must not lose its place with it.
    if (answer.element.contains(document.activeElement)) element.closest("main").focus({ preventScroll: true });
    const shown = await answer.show((signal) => show(inFormSpelling(given), signal), refused);
    // “Show all” lengthens the list, and the reader stays where they are in it.
    if (shown && isAnswered && !given.has("limit")) scrollTo(0, 0);
  }

  /** A form that has not been sent stays a draft, so that a change of units starts no search. */
  function keepEdits() {
    if (fields.hidden) return;
    const steering = { limit: parameters().get("limit"), draft: element.matches(".answered") ? null : "yes" };
    history.replaceState(null, "", address("select", [...duty.read(), ...Object.entries(steering)]));
  }
  return { element, update, keepEdits };
}
