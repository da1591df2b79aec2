// What the engine says of the order list's items, and the ways in which the list leaves the page.

import { isMetric } from "../address.js";
import { post } from "../api.js";
import { copyText, saveFile } from "../handover.js";
import { isOpen, orderItems } from "../order-list.js";
import { checksOf } from "./order-grid.js";

// A request may have 100 kB, so a long list is sent in parts.
const BYTES_IN_A_PART = 90_000;

export function asSent(item) {
  const questions = isOpen(item) ? item.questions.map((each) => each.message) : [];
  return { code: item.code || null, line: item.line, quantity: item.quantity, as_written: item.written, undecided: isOpen(item), questions };
}

function inParts(items) {
  const parts = [];
  let bytes = Infinity;
  for (const item of items.map(asSent)) {
    const { size } = new Blob([JSON.stringify(item)]);
    if (bytes + size > BYTES_IN_A_PART) {
      parts.push([]);
      bytes = 0;
    }
    parts.at(-1).push(item);
    bytes += size + 1;
  }
  return parts;
}

const answers = new Map();
// Another quantity changes nothing that is said of an item.
const keyOf = (item) => JSON.stringify([isMetric(), { ...asSent(item), quantity: item.quantity > 0 }]);

/** The items, each with the engine's answer as `told`. Only a new or changed one is asked about. */
export async function toldItems(signal) {
  const items = orderItems();
  const keys = items.map(keyOf);
  const unasked = new Map(items.map((each, at) => [keys[at], each]).filter(([key]) => !answers.has(key)));
  const waiting = [...unasked.keys()];
  for (const part of inParts([...unasked.values()])) {
    for (const told of await (await post("order-list", { items: part }, signal)).json()) answers.set(waiting.shift(), told);
  }
  return items.map((each, at) => ({ ...each, told: answers.get(keys[at]) }));
}

export async function downloadCsv() {
  const pieces = [];
  let first = 1;
  for (const items of inParts(orderItems())) {
    pieces.push(await (await post("order-list", { items, format: "csv", first_item: first })).blob());
    first += items.length;
  }
  saveFile(new Blob(pieces, { type: "text/csv" }), "order-list.csv");
}

/** Each line starts with its quantity or a question mark, so none can run as a formula in a spreadsheet. */
function asText(item) {
  const { told } = item;
  const checks = checksOf(item).map((each) => each.message);
  const isDoubtful = !["valid", "unknown"].includes(told.status);
  const remarks = [isOpen(item) ? "Undecided." : isDoubtful && `This code is ${told.status}.`, told.code && checks.length > 0 && item.written && `As written: ${item.written}.`, ...checks].filter(Boolean);
  const what = [told.code || item.written, told.is_other_makers && told.maker, told.description].filter(Boolean).join(", ");
  return `${item.quantity ?? "?"} x ${what}${remarks.length ? ` [${remarks.join(" ")}]` : ""}`.replaceAll(/\s+/g, " ");
}

export const copyAsText = (items) => copyText(items.map(asText).join("\n"), "the order list");
