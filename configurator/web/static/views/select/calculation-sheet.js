// The calculation on paper: whole, with nothing folded away, for an engineer to sign.

import { isMetric } from "../../address.js";
import { h } from "../../dom.js";
import { workedOut } from "../../format.js";
import { SEVERITIES, footnotes } from "../../parts.js";
import { isNo, isYes, itemKeys } from "./application-address.js";
import { HEADING_KEYS, formOf } from "./application-fields.js";
import { checksOf, checksTable, keyFacts, lifeHeading, ofSeverity, outsideTheCalculation, pairTable, steps, uncheckedNames } from "./calculation.js";
import { choicesOf, knownWord } from "./duty-controls.js";
import { directionOf, endView } from "./end-view.js";
import { shaftSketch } from "./shaft-sketch.js";

const INCH_FORMULAS = "The constants in these formulas are for inches and pounds. The results are converted.";

const section = (title, ...content) => content.some(Boolean) && h("section", null, h("h3", null, title), content);

/** The head of the sheet. It is apart from the rest, since it changes without a new search. */
export function titleBlock(given) {
  const today = new Date().toLocaleDateString("en-GB", { dateStyle: "long" });
  const cells = [["Project", given.get("project")], ["Date", today], ["Prepared by"], ["Checked by"]];
  return [
    h("h2", null, given.get("name") ? `Bearing calculation: ${given.get("name")}` : "Bearing calculation"),
    h("dl", null, cells.map(([name, value]) => h("div", null, h("dt", null, name), h("dd", null, value)))),
  ];
}

/** A label and a value as the user wrote it, with the unit after the value. */
function inputInWords(key, field, values, words) {
  const [label, labelUnit] = field.label.split(", ");
  const texts = values.map((value) => {
    if (field.tick) return isYes(value) ? "yes" : "no";
    if (field.menu || field.several) {
      const choices = new Map(choicesOf(key, field, words));
      return choices.get(knownWord(value, [...choices.keys()])) ?? value;
    }
    const unit = labelUnit ?? (field.bareIsInches ? "in" : field.suggestions && "degrees");
    if (unit && /\d$/.test(value)) return `${value} ${unit}`;
    // A space goes between a figure and its unit, but not into an exponent such as 1e3.
    return field.unit ? value.replaceAll(/(\d)(?=[a-df-z°])/gi, "$1 ").replace(/ ([CF])$/, " °$1") : value;
  });
  return [label, texts.join(", ")];
}

function itemInWords({ noun, fields }, text, index, words) {
  const { name, type, at, ...keys } = itemKeys(text);
  const kind = type && inputInWords("type", fields.type, [type], words)[1];
  const figures = Object.entries(keys).map(([key, value]) => inputInWords(key, fields[key], [value], words));
  const place = at && `at ${inputInWords("at", fields.at, [at], words)[1]} from A`;
  const sentences = [name, kind && `${kind} ${place}`, ...figures.map((pair) => pair.join(" "))];
  return [`${noun} ${index + 1}`, `${sentences.filter(Boolean).join(". ")}.`];
}

export function inputs(asked, words) {
  const { fields, lists, groups } = formOf(words);
  const keys = groups.flatMap((group) => group.keys).filter((key) => ![...HEADING_KEYS, "why_not", "chosen"].includes(key));
  const isGiven = (key) => asked.has(key) && !(fields[key].tick && isNo(asked.get(key)));
  const single = keys.filter((key) => Object.hasOwn(fields, key));
  const assumed = single.filter((key) => !isGiven(key)).map((key) => fields[key].assumed).filter(Boolean);
  const items = Object.entries(lists).flatMap(([key, list]) => asked.getAll(key).map((text, index) => itemInWords(list, text, index, words)));
  const entry = ([label, value]) => h("div", null, h("dt", null, label), h("dd", null, value));
  return [
    h("dl.inputs.short", null, single.filter(isGiven).map((key) => entry(inputInWords(key, fields[key], asked.getAll(key), words)))),
    h("dl.inputs", null, items.map(entry), assumed.length > 0 && entry(["Assumed", assumed.join(", ")])),
  ];
}

function messages(list, notes) {
  return list.length > 0 && h("ul", null, list.map((each) =>
    h("li", null, each.severity !== "note" && h("b", null, `${SEVERITIES[each.severity]}: `), each.message, notes.mark(each.source))));
}

/** A bearing that is chosen without a shaft has only the direction of its radial load to show. */
function loadSketch(asked) {
  if (!asked.has("load_angle")) return null;
  const direction = directionOf(asked.get("load_angle"));
  const caption = direction.kind === "fixed" ? "The radial load F." : "The radial load F turns with the shaft.";
  return h("figure.sketch", null, endView([{ kind: "load", text: "F", pounds: 1, direction }]), h("figcaption", null, caption));
}

export function calculationSheet(calculation, chart, words) {
  const { unit, code, verdict, findings, loadSteps, shaft, asked } = calculation;
  const notes = footnotes();
  const remarks = ofSeverity(findings, "note");
  const gaps = remarks.filter(({ rule }) => ["select.left-out", "select.shaft-unchecked"].includes(rule));
  const unchecked = uncheckedNames(unit).map((name) => `${name}: the check applies, but could not be made.`);
  return [
    section("Result",
      h("p.result", null, h("b", null, h("span.code", null, code), ` ${verdict}`), unit.life_hours && `. Life: ${workedOut(unit.life_hours, "h")}`, ".",
        h("small", null, calculation.description)),
      messages(ofSeverity(findings, "error", "warning"), notes), pairTable(unit), keyFacts(unit, notes)),
    section("Inputs", h("div.with-figure", null, h("div", null, inputs(asked, words)), loadSketch(asked))),
    section("Sketch", shaft && shaftSketch(shaft, { narrow: false })),
    section("Loads", loadSteps.length > 0 && [steps(loadSteps, notes), isMetric() && h("small", null, INCH_FORMULAS)]),
    section(lifeHeading(unit), unit.steps.length > 0 && steps(unit.steps, notes)),
    section("Checks", h("div.with-figure", null, checksTable(checksOf(unit), notes), chart)),
    section("Not checked", h("ul", null, unchecked.map((text) => h("li", null, h("b", null, text))),
      [...gaps.map((each) => each.message), ...outsideTheCalculation(calculation)].map((text) => h("li", null, text)))),
    section("Notes", messages(remarks.filter((each) => !gaps.includes(each)), notes), unit.modified_life && h("small", null, `For the modified life: ${unit.modified_life.assumed.join(" ")}`)),
    section("Sources", notes.list()),
  ];
}
