// The fields of Select, filled from the parameters of a URL and read back as such.

import { fill, h } from "../../dom.js";
import { inFormSpelling, without } from "./application-address.js";
import { formOf } from "./application-fields.js";
import { controlFor } from "./duty-controls.js";
import { listControl } from "./duty-lists.js";

const OTHER_KEYS = { title: "Other keys from the link", help: "These cannot be used. Clear them to go on." };

export function dutyForm(words) {
  const { fields, lists, groups: knownGroups } = formOf(words);
  const knownKeys = knownGroups.flatMap((each) => each.keys);
  const element = h("div.duty-fields");
  let controls = [];
  const controlOf = (key) => controls.find((each) => each.key === key);

  function group({ title, help, keys }, given, wasOpen) {
    const own = keys.map((key) => (Object.hasOwn(lists, key) ? listControl(key, lists[key], given.getAll(key), words) : controlFor(key, fields, given.getAll(key), words)));
    controls.push(...own);
    const body = [help && h("p.help", null, help), h("div.fields", null, own)];
    if (title === knownGroups[0].title) return h("fieldset", null, h("legend", null, title), body);
    return h("details", { open: wasOpen || keys.some((key) => given.has(key)) }, h("summary", null, title), body);
  }

  /** Makes the fields anew. The groups that are open and the focus stay as they are. */
  function show(parameters) {
    const given = without(inFormSpelling(parameters), "limit", "unit");
    const others = [...new Set(given.keys())].filter((key) => !knownKeys.includes(key));
    const groups = others.length > 0 ? [...knownGroups, { ...OTHER_KEYS, keys: others }] : knownGroups;
    const open = [...element.children].map((each) => each.open);
    const focused = [...element.querySelectorAll("[name]")].indexOf(document.activeElement);
    controls = [];
    fill(element, groups.map((each, index) => group(each, given, open[index])));
    element.querySelectorAll("[name]")[focused]?.focus();
  }

  const read = () => new URLSearchParams(controls.flatMap((each) => each.values().map((value) => [each.key, value])));

  /** The control and the label for the server's name of a field, such as `loads.2.power`. */
  function find(path) {
    const [key, number, itemKey] = path.split(".");
    let control = controlOf(key);
    // The server knows a range that is given as the bore by its two ends.
    if (control?.field.isBore && control.values().length === 0) control = controlOf("bore");
    const row = control?.filledRows?.()[number - 1];
    if (!row) return control && { control, label: control.field.label };
    const inRow = row.controls.find((each) => each.key === itemKey);
    return inRow ? { control: inRow, label: `${row.label}, ${inRow.field.label}` } : { control: row, label: row.label };
  }

  /** A problem's message, headed by the label of the field at fault. */
  function inWords({ message, field }) {
    const isUnknownKey = controlOf(field) && !knownKeys.includes(field) && !message.startsWith(`${field}: `);
    if (isUnknownKey) return `The link has “${field}”, which is no key of an application. Clear its field to go on.`;
    const found = field && message.startsWith(`${field}: `) && find(field);
    return found ? found.label + message.slice(field.length) : message;
  }

  /** Takes the user to the field that a problem names. */
  function mark({ field }) {
    const control = field && find(field)?.control;
    if (!control) return;
    control.closest("details")?.setAttribute("open", "");
    const input = control.querySelector("[name], button");
    if (!control.filledRows && !control.controls) input.setAttribute("aria-invalid", "true");
    input.focus();
  }

  return { element, show, read, inWords, mark, controlOf };
}
