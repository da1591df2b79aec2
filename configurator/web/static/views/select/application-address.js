// An application as the parameters of a URL. Each load and each phase is one value of its key.

import { get } from "../../api.js";

// A separator counts only where a key and an equals sign follow, as on the command line.
const BEFORE_A_KEY = /[,; ]\s*(?=[\w-]+\s*=)/;

const keyName = (typed) => typed.trim().toLowerCase().replaceAll(/[- ]/g, "_").replace("center", "centre");

export const isYes = (text) => /^(yes|true|on|1)$/i.test(text.trim());
export const isNo = (text) => /^(no|false|off|0|)$/i.test(text.trim());

function pairsInJson(text) {
  try {
    return text.trim().startsWith("{") ? Object.entries(JSON.parse(text)) : null;
  } catch {
    return null;
  }
}

function pairsInText(text) {
  return text.trim().split(BEFORE_A_KEY).map((part) => {
    const sign = part.lastIndexOf("=");
    return [sign > 0 ? part.slice(0, sign) : "type", part.slice(sign + 1).replaceAll(/^[ ,;]+|[ ,;]+$/g, "")];
  });
}

/** The keys of a load or a phase, from a text such as `chain, power=30hp`. */
export function itemKeys(text) {
  const pairs = (pairsInJson(text) ?? pairsInText(text)).map(([name, value]) => [keyName(name), String(value ?? "")]);
  return Object.fromEntries(pairs.filter(([, value]) => value));
}

/** The text of a load or a phase. It is JSON if the plain text would be misread, as with the name `Fan, d=20`. */
export function itemText(keys) {
  const plain = Object.entries(keys).map((pair) => pair.join("=")).join(", ");
  const json = JSON.stringify(keys);
  return JSON.stringify(itemKeys(plain)) === json ? plain : json;
}

/** The parameters with each key spelt as the form spells it. */
export function inFormSpelling(given) {
  const spelt = new URLSearchParams([...given].filter(([, value]) => value).map(([name, value]) => [keyName(name), value]));
  // Older links name the chosen unit in this way.
  if (spelt.has("unit") && !spelt.has("chosen")) spelt.set("chosen", spelt.get("unit"));
  spelt.delete("unit");
  // Two keys say whether the shaft is checked, and one field serves both.
  const [checked, skipped] = [spelt.get("shaft_check"), spelt.get("no_shaft_check")];
  const agree = checked && (skipped == null || isYes(skipped) === isNo(checked));
  if (agree && (isYes(checked) || isNo(checked))) {
    spelt.delete("shaft_check");
    if (isNo(checked)) spelt.set("no_shaft_check", "yes");
  }
  return spelt;
}

/** The parameters for the keys of an application file. */
export function parametersOfFile(keys) {
  const text = (value) => (typeof value === "object" ? itemText(value) : String(value));
  const pairs = Object.entries(keys).flatMap(([name, value]) => [value].flat().map((each) => [name, text(each)]));
  return without(inFormSpelling(pairs), "format");
}

export const without = (given, ...names) => new URLSearchParams([...given].filter(([name]) => !names.includes(name)));

/** These steer only the form: whose it is, that its example figures are confirmed, and that it is not sent yet. */
export const FORM_KEYS = ["machine", "confirmed", "draft"];

/** The parameters that are keys of an application, without those that only steer the form or the answer. */
export const applicationIn = (given) => without(given, ...FORM_KEYS, "limit", "why_not");

/** The parameters with new values for some keys. A null takes the key out. */
export async function withChanges(given, changes) {
  const spelt = inFormSpelling(given);
  // A change may name one end of a range that the user gave as the bore.
  const [low, high] = spelt.has("bore") ? await get("bore-range", { bore: spelt.get("bore") }) : [];
  const pairs = high ? [...without(spelt, "bore"), ["min_bore", low], ["max_bore", high]] : spelt;
  return [...without(pairs, ...Object.keys(changes)), ...Object.entries(changes)];
}
