// The loads of a shaft and the phases of a cycle: rows of the form that can be added and removed.

import { fill, h } from "../../dom.js";
import { itemKeys, itemText } from "./application-address.js";
import { controlFor, knownWord } from "./duty-controls.js";

const FIRST_KEYS = { loads: { type: "v-belt" }, cycle: {} };

/** The keys that a load of this type needs. */
export function neededKeys(type, words) {
  return Object.hasOwn(words.loads, type) ? ["type", "at", ...words.loads[type]] : ["type", "at"];
}

function keysOfRow(list, keys, words) {
  if (!list.fields.type) return Object.keys(list.fields);
  const type = knownWord(keys.type ?? "", Object.keys(words.loads));
  const optional = Object.hasOwn(words.loads, type) ? words.optional_load_keys[type] : [];
  return [...neededKeys(type, words), ...optional, "name"];
}

function itemRow(list, firstKeys, words, remove) {
  const [title, body] = [h("legend"), h("div.fields")];
  const remover = h("button.quiet", { type: "button", onclick: () => remove(row) }, "Remove");
  const row = h("fieldset.item", null, title, remover, body);
  row.keys = () => Object.fromEntries(row.controls.flatMap((each) => each.values().map((value) => [each.key, value])));
  row.setNumber = (number) => {
    row.label = `${list.noun} ${number}`;
    fill(title, row.label);
    remover.ariaLabel = `Remove ${row.label.toLowerCase()}`;
  };
  function draw(keys, names) {
    const given = (key) => (Object.hasOwn(keys, key) ? [keys[key]] : []);
    row.controls = [...new Set(names)].map((key) => controlFor(key, list.fields, given(key), words));
    fill(body, row.controls);
  }
  row.addEventListener("input", ({ target }) => {
    if (target.name !== "type") return;
    draw(row.keys(), keysOfRow(list, row.keys(), words));
    row.querySelector("select").focus();
  });
  draw(firstKeys, [...keysOfRow(list, firstKeys, words), ...Object.keys(firstKeys)]);
  return row;
}

/** A control for the key `loads` or `cycle`. Adding and removing a row count as input. */
export function listControl(key, list, given, words) {
  const holder = h("div");
  const rows = () => [...holder.children];
  const number = () => rows().forEach((row, index) => row.setNumber(index + 1));
  function changed(focused) {
    number();
    focused.focus();
    holder.dispatchEvent(new Event("input", { bubbles: true }));
  }
  function remove(row) {
    row.remove();
    changed(adder);
  }
  function add() {
    holder.append(itemRow(list, FIRST_KEYS[key], words, remove));
    changed(holder.lastChild.querySelector("[name]"));
  }
  const adder = h("button.quiet", { type: "button", onclick: add }, `Add a ${list.noun.toLowerCase()}`);
  fill(holder, given.map((text) => itemRow(list, itemKeys(text), words, remove)));
  number();
  const filledRows = () => rows().filter((row) => Object.keys(row.keys()).length > 0);
  return Object.assign(h("div.wide", null, holder, adder), {
    key,
    field: { label: list.label },
    filledRows,
    values: () => filledRows().map((row) => itemText(row.keys())),
  });
}
