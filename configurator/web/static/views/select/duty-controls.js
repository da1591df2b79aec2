// The controls of the Select form. Each is an element with its `key`, and with `values()` for a URL.
//
// A control never drops what a link or a file gave it. A value that it does not know is shown as
// it came, so that the server can name the fault and the user can mend it.

import { isMetric } from "../../address.js";
import { h } from "../../dom.js";
import { TO_METRIC, sentence, shownUnit } from "../../format.js";
import { labelled, menu } from "../../parts.js";
import { isNo, isYes } from "./application-address.js";

const ENDS_IN_A_NUMBER = /[\d¼-¾⅛-⅞]$/;
const ENDS_IN_A_FRACTION = /(\/\s*\d+|[¼-¾⅛-⅞])$/;
const FIGURE_AND_UNIT = /^([^a-z]*\d) ?°?([a-z·-]+)$/i;
const FREEZING_F = 32;

const spelling = (word) => word.trim().toLowerCase().replaceAll(/[_ ]/g, "-");
const plainUnit = (unit) => unit.replace("°", "");

/** The known word that `text` spells, or else the text itself. */
export const knownWord = (text, words) => words.find((word) => spelling(word) === spelling(text)) ?? text;

function converted(figure, field) {
  if (field.unit !== "°F") {
    const [scale] = TO_METRIC[field.unit];
    return isMetric() ? figure * scale : figure / scale;
  }
  const zero = field.isDifference ? 0 : FREEZING_F;
  return isMetric() ? ((figure - zero) * 5) / 9 : (figure * 9) / 5 + zero;
}

/** `exact` as its box shows it: a bare figure if it is in, or can be put in, the chosen unit. */
function shownText(exact, field) {
  const text = field.bareIsInches && ENDS_IN_A_NUMBER.test(exact) ? `${exact} in` : exact;
  const [, figure, unit] = text.match(FIGURE_AND_UNIT) ?? [];
  if (unit === plainUnit(shownUnit(field.unit))) return figure;
  const otherUnit = isMetric() ? plainUnit(field.unit) : (TO_METRIC[field.unit]?.[1] ?? "C");
  // A 60 mm shaft is no inch shaft, so a bore is never converted.
  if (field.isBore || unit !== otherUnit || Number.isNaN(+figure)) return text;
  return String(+converted(+figure, field).toPrecision(4));
}

/** In a URL each quantity has its unit, so that a link means one thing to everybody. */
function withUnit(text, field, unit) {
  if (!ENDS_IN_A_NUMBER.test(text)) return text;
  if (field.isBore && ENDS_IN_A_FRACTION.test(text)) return `${text}in`;
  // A bare bore is read as inches, and the server then asks whether 60 was meant as 60 mm.
  return field.isBore && unit === "in" ? text : text + plainUnit(unit);
}

function control(key, field, element, values) {
  element.classList.toggle("wide", Boolean(field.wide || field.several));
  if (field.help) element.title = field.help;
  return Object.assign(element, { key, field, values: () => values().filter(Boolean) });
}

let suggestionLists = 0;

function box(key, field, given) {
  const exact = given.join(", ");
  const unit = field.unit && shownUnit(field.unit);
  const initial = unit ? shownText(exact, field) : exact;
  const list = field.suggestions && h("datalist", { id: `suggestions-${++suggestionLists}` }, field.suggestions.map((value) => h("option", { value })));
  const placeholder = (isMetric() && field.metricHint) || field.hint;
  const input = h("input", { name: key, value: initial, placeholder, list: list?.id, autocomplete: "off" });
  const element = labelled(unit ? `${field.label}, ${unit}` : field.label, [input, list]);
  return control(key, field, element, () => {
    const text = input.value.trim();
    // An untouched box keeps its value as it was written, so that switching units rounds nothing.
    if (text === initial && text !== exact) return [exact];
    return [unit ? withUnit(text, field, unit) : text];
  });
}

function dropDown(key, field, given, choices) {
  const words = choices.map(([word]) => word);
  const chosen = knownWord(given.join(", "), words);
  const unknown = chosen && !words.includes(chosen) ? [[chosen, chosen]] : [];
  const select = menu(key, [...choices, ...unknown], field.menu);
  select.value = chosen;
  return control(key, field, labelled(field.label, select), () => [select.value]);
}

const checkbox = (name, label, value, checked) => h("label.tick", null, h("input", { type: "checkbox", name, value, checked }), label);

function tick(key, field, given) {
  const text = given.join(", ");
  if (!isYes(text) && !isNo(text)) return box(key, field, given);
  const element = checkbox(key, field.label, "yes", isYes(text));
  return control(key, field, element, () => [element.control.checked && "yes"]);
}

function ticks(key, field, given, choices) {
  const words = choices.map(([word]) => word);
  const chosen = new Set(given.flatMap((text) => text.split(",")).map((text) => knownWord(text.trim(), words)).filter(Boolean));
  const unknown = [...chosen].filter((word) => !words.includes(word)).map((word) => [word, word]);
  const boxes = [...choices, ...unknown].map(([word, text]) => checkbox(key, text, word, chosen.has(word)));
  const element = h("fieldset.several", null, h("legend", null, field.label), h("div.fields", null, boxes));
  return control(key, field, element, () => boxes.map((each) => each.control.checked && each.control.value));
}

/** The pairs of a word and its text that a key may take. */
export function choicesOf(key, field, words) {
  if (key === "line") return words.lines.map((line) => [line.id, line.name]);
  // A word such as `v-belt` or `8-hour` keeps its hyphen.
  const text = (word) => (/^(\w|\d+)-/.test(word) ? word.charAt(0).toUpperCase() + word.slice(1) : sentence(word));
  return field.choices.map((word) => [word, field.words?.[word] ?? text(word)]);
}

/** `given` is the list of the key's values. A key without a field gets a plain box. */
export function controlFor(key, fields, given, words) {
  const field = Object.hasOwn(fields, key) ? fields[key] : { label: key };
  if (field.tick) return tick(key, field, given);
  if (field.several) return ticks(key, field, given, choicesOf(key, field, words));
  if (field.menu) return dropDown(key, field, given, choicesOf(key, field, words));
  return box(key, field, given);
}

/** A note of a starting file, in which a key between backticks gets its field's label. */
export const noteOf = (note, fields) => note && h("small.wide", null, note.replaceAll(/`(\w+)`/g, (_, key) => `“${fields[key]?.label ?? key}”`));

/** Adds a starting file's note to a control, and marks its value for as long as it is the `example`. */
export function explain(element, note, example, fields) {
  if (note) {
    element.append(noteOf(note, fields));
    element.classList.add("wide");
  }
  const isFigure = !(element.field.menu || element.field.several || element.field.tick || element.key === "name");
  // The box may show the example in other units, so the mark goes with the first edit.
  element.classList.toggle("example", isFigure && Boolean(example) && element.values()[0] === example);
  element.addEventListener("input", () => element.classList.remove("example"));
  return element;
}
