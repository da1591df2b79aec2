// The fields of Select, filled from the parameters of a URL and read back as such.

import { address } from "../../address.js";
import { fill, h } from "../../dom.js";
import { FORM_KEYS, without } from "./application-address.js";
import { HEADING_KEYS, formOf } from "./application-fields.js";
import { controlFor, explain } from "./duty-controls.js";
import { listControl } from "./duty-lists.js";
import { machinePicture } from "./machines.js";
import { NARROW_SCREEN } from "./shaft-sketch.js";

export function dutyForm(words) {
  const { fields, lists, groups } = formOf(words);
  const knownKeys = groups.flatMap((each) => each.keys);
  const element = h("div.duty-fields");
  let controls = [];
  let machine, confirmation;
  const controlOf = (key) => controls.find((each) => each.key === key);
  const countExamples = () => (confirmation.checked ? 0 : element.querySelectorAll(".example").length);

  function controlWith(key, given) {
    if (Object.hasOwn(lists, key)) return listControl(key, lists[key], given.getAll(key), words, machine);
    return explain(controlFor(key, fields, given.getAll(key), words), machine.notes?.[key], machine.example?.get(key), fields);
  }

  /**
   * Makes the fields anew. The machine's own stand in sight, and so does any other that has a value,
   * since it counts in the answer. The focus stays where it is.
   */
  function show(parameters, shown) {
    const given = without(parameters, ...FORM_KEYS, "limit");
    const focused = controls.find((each) => each.contains(document.activeElement))?.key;
    machine = shown;
    controls = [...new Set([...knownKeys, ...given.keys()])].map((key) => controlWith(key, given));
    const inSight = controls.filter(({ key }) => !HEADING_KEYS.includes(key) && (given.has(key) || machine.fields.includes(key)));
    const others = groups.map(({ title, help, keys }) => {
      const own = keys.map(controlOf).filter((each) => !inSight.includes(each));
      return own.length > 0 && h("fieldset", null, h("legend", null, title), help && h("p.help", null, help), h("div.fields", null, own));
    });
    confirmation = h("input.confirmation", { type: "checkbox", checked: parameters.has("confirmed") });
    // Half-width fields come first, so that they pair up, and the lists come last.
    const rank = (each) => each.matches(".wide") + Object.hasOwn(lists, each.key);
    fill(element,
      h("div.machine-head", null, machinePicture(machine), h("h2", null, machine.name), h("a", { href: address("select") }, "Other machines")),
      machine.example && h("div.example-note", null, "Figures marked “example” are invented. Replace them with your own.",
        h("label.tick", null, confirmation, "Those that are left are right for mine")),
      h("div.fields", null, inSight.toSorted((one, other) => rank(one) - rank(other))),
      h("details", null, h("summary", null, "All other fields"), others));
    // On a phone, the keyboard would cover the answer.
    if (!NARROW_SCREEN.matches) controlOf(focused)?.querySelector("[name]")?.focus({ preventScroll: true });
  }

  const read = () => new URLSearchParams([
    ["machine", machine.id],
    ...(confirmation.checked ? [["confirmed", "yes"]] : []),
    ...controls.flatMap((each) => each.values().map((value) => [each.key, value])),
  ]);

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
  function mark({ field, message }) {
    const control = field && find(field)?.control;
    if (!control) return;
    control.closest("details")?.setAttribute("open", "");
    const input = control.querySelector("[name], button");
    if (!control.filledRows && !control.controls) input.setAttribute("aria-invalid", "true");
    // On a phone the problem itself is out of sight.
    element.querySelector(".fault")?.remove();
    control.after(h("small.fault.wide.on-phone", null, message));
    input.focus();
  }

  return { element, show, read, inWords, mark, controlOf, countExamples };
}
