// The loads of a shaft and the phases of a cycle: rows of the form that can be added and removed.

import { fill, h } from "../../dom.js";
import { itemKeys, itemText } from "./application-address.js";
import { controlFor, explain, knownWord, noteOf } from "./duty-controls.js";

const FIRST_KEYS = { loads: { type: "v-belt" }, cycle: {} };

/** The keys that a load needs. Some have a stand-in, as a pulley's power stands for its tensions. */
export function neededKeys(keys, words) {
  const type = knownWord(keys.type ?? "", Object.keys(words.loads));
  if (!Object.hasOwn(words.loads, type)) return ["type", "at"];
  const [standIn, replaced] = words.load_stand_ins[type] ?? [];
  return ["type", "at", ...words.loads[type].filter((key) => !(keys[standIn] && replaced.includes(key)))];
}

/** The keys of a row that stand in sight, and those that are folded. */
function keysOfRow(list, keys, words) {
  if (!list.fields.type) return [Object.keys(list.fields), []];
  const type = knownWord(keys.type ?? "", Object.keys(words.loads));
  if (!Object.hasOwn(words.loads, type)) return [["type", "at"], ["name"]];
  const [standIn, replaced = []] = words.load_stand_ins[type] ?? [];
  const optional = words.optional_load_keys[type];
  const isUsual = (key) => keys[key] || key === "angle" || (key === standIn && !replaced.some((each) => keys[each]));
  // A named load says by its name what it is.
  const inSight = [...neededKeys(keys, words).slice(keys.name ? 1 : 0), ...optional.filter(isUsual)];
  return [inSight, ["type", "name", ...words.loads[type], ...optional].filter((key) => !inSight.includes(key))];
}

/** `example` has the `keys` of the starting file's load, and gives the `note` on it or on one of its keys. */
function itemRow(list, firstKeys, words, remove, example) {
  const [title, body] = [h("legend"), h("div.item-body")];
  const remover = h("button.quiet", { type: "button", onclick: () => remove(row) }, "Remove");
  const row = h("fieldset.item", null, title, remover, body);
  row.keys = () => Object.fromEntries(row.controls.flatMap((each) => each.values().map((value) => [each.key, value])));
  row.setNumber = (number) => {
    row.label = `${list.noun} ${number}`;
    fill(title, row.label, firstKeys.name && `: ${firstKeys.name}`);
    remover.ariaLabel = `Remove ${row.label.toLowerCase()}`;
  };
  function draw(keys, extra = []) {
    const control = (key) => explain(controlFor(key, list.fields, Object.hasOwn(keys, key) ? [keys[key]] : [], words), example?.note(`.${key}`), example?.keys[key], list.fields);
    const [usual, rest] = keysOfRow(list, keys, words);
    const [inSight, others] = [[...new Set([...usual, ...extra.filter((key) => !rest.includes(key))])], rest].map((names) => names.map(control));
    row.controls = [...inSight, ...others];
    fill(body, h("div.fields", null, noteOf(example?.note(""), list.fields), inSight),
      others.length > 0 && h("details", null, h("summary", null, "More"), h("div.fields", null, others)));
  }
  row.addEventListener("input", ({ target }) => {
    if (target.name !== "type") return;
    draw(row.keys());
    const menu = row.querySelector("[name=type]");
    menu.closest(".item details")?.setAttribute("open", "");
    menu.focus();
  });
  draw(firstKeys, Object.keys(firstKeys));
  return row;
}

/** A load is matched with the example's by its name, since the user may have removed another. */
function exampleFor(key, { name }, machine) {
  const items = machine.example?.getAll(key).map(itemKeys) ?? [];
  const index = items.findIndex((each) => each.name === name);
  return index < 0 ? null : { keys: items[index], note: (part) => machine.notes[`${key}.${index + 1}${part}`] };
}

/** A control for the key `loads` or `cycle`. Adding and removing a row count as input. */
export function listControl(key, list, given, words, machine) {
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
  fill(holder, given.map(itemKeys).map((keys) => itemRow(list, keys, words, remove, exampleFor(key, keys, machine))));
  number();
  const filledRows = () => rows().filter((row) => Object.keys(row.keys()).length > 0);
  return Object.assign(h("div.wide", null, holder, adder), {
    key,
    field: { label: list.label },
    filledRows,
    values: () => filledRows().map((row) => itemText(row.keys())),
  });
}
