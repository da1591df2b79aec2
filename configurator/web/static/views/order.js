// The order list, and the ways in which it leaves the page.

import { isMetric } from "../address.js";
import { post } from "../api.js";
import { codeLink } from "../codes.js";
import { fill, h, toast } from "../dom.js";
import { counted } from "../format.js";
import { copyText, saveFile } from "../handover.js";
import { LARGEST_QUANTITY, addToOrder, isStored, onOrderChange, orderItems, saveOrder } from "../order-list.js";
import { badge, card, findings, heading, outlet, table, unbroken } from "../parts.js";
import { pastedOrder } from "./pasted-order.js";
import { quotationRequest } from "./quotation.js";
import { findingsToShow } from "./verdict.js";

const keyOf = ({ code, line }) => JSON.stringify([code, line]);
const totalOf = (items) => `${counted(items.length, "item")}, ${counted(items.reduce((sum, each) => sum + each.quantity, 0), "piece")}`;

export function orderView() {
  const pasted = pastedOrder();
  const request = quotationRequest();
  const answer = outlet();
  const total = h("h2");
  const undo = h("div");
  // What the server said of each code, by `keyOf`. Only a new code, or other units, need another request.
  const described = new Map();
  let isEditing = false;
  let isDescribedInMetric = isMetric();
  const element = h("div.order", null,
    heading("Order list", "Paste the lines of a purchase order as they are, or add codes from any view. The list is kept in this browser."),
    pasted.element, h("div.screen", null, undo, answer.element), request.element);

  const describedItems = () => orderItems().map((each) => ({ ...described.get(keyOf(each)), key: keyOf(each), listed: each.code, line: each.line, quantity: each.quantity }));

  function refresh() {
    if (isEditing || !element.isConnected) return;
    if (isDescribedInMetric !== isMetric()) described.clear();
    isDescribedInMetric = isMetric();
    answer.show(async (signal) => {
      const items = orderItems().filter((each) => !described.has(keyOf(each)));
      if (items.length) {
        const answers = await (await post("order-list", { items }, signal)).json();
        items.forEach((each, at) => described.set(keyOf(each), answers[at]));
      }
      showTotals();
      return orderItems().length ? list(describedItems()) : card(null, h("p.muted", null, "The order list is empty."));
    });
  }
  function showTotals() {
    fill(total, totalOf(orderItems()));
    request.show(describedItems());
  }

  /** The table is not made again, as that would take the focus out of the field. */
  function setQuantity(item, box) {
    if (!box.checkValidity()) return;
    isEditing = true;
    saveOrder(orderItems().map((each) => (keyOf(each) === item.key ? { ...each, quantity: box.valueAsNumber } : each)));
    isEditing = false;
    showTotals();
  }
  function remove(isRemoved, what) {
    const removed = orderItems().filter(isRemoved);
    saveOrder(orderItems().filter((each) => !isRemoved(each)));
    function putBack() {
      for (const { code, line, quantity } of removed) addToOrder(code, line, quantity);
      fill(undo);
    }
    fill(undo, h("p.links", null, `Removed ${what}.`, h("button.plain", { type: "button", onclick: putBack }, "Undo")));
    undo.querySelector("button").focus({ preventScroll: true });
  }

  function row(item) {
    const box = h("input", {
      type: "number", min: 1, max: LARGEST_QUANTITY, required: true, value: item.quantity, "aria-label": `Quantity of ${item.code}`,
      oninput: () => setQuantity(item, box),
      // A value that cannot be ordered gives way to the one that is on the list.
      onblur: () => { box.value = orderItems().find((each) => keyOf(each) === item.key)?.quantity; },
    });
    return [
      box,
      codeLink(item.listed, item.line),
      [unbroken(item.description), item.is_other_makers && ` (${item.maker})`, findings(findingsToShow(item))],
      badge(item.is_other_makers ? "not checked" : item.status),
      h("button.plain", { type: "button", "aria-label": `Remove ${item.code}`, onclick: () => remove((each) => keyOf(each) === item.key, item.code) }, "Remove"),
    ];
  }
  function list(items) {
    const action = (kind, words, onclick) => h(kind, { type: "button", onclick }, words);
    return h("section.card", null,
      h("div.title", null, total, h("div.actions", null,
        action("button.quiet", "Download CSV", downloadCsv),
        action("button.quiet", "Copy as text", () => copyText(asText(describedItems()), "the order list")),
        action("button", "Print a request for quotation", () => print()))),
      !isStored() && h("p.problem", null, "This browser does not let the page keep the list. Download it before you leave."),
      table(["Quantity", "Code", "Description", "Status", h("span.unseen", null, "Remove")], items.map(row), "order-items"),
      action("button.plain", "Empty the list", () => remove(() => true, "every item")));
  }

  onOrderChange(refresh);
  return { element, update() { pasted.update(); fill(undo); refresh(); } };
}

async function downloadCsv() {
  try {
    saveFile(await (await post("order-list", { items: orderItems(), format: "csv" })).blob(), "order-list.csv");
  } catch (error) {
    toast(error.message);
  }
}

/** Each line starts with its quantity, so none can run as a formula in a spreadsheet. */
function asText(items) {
  const doubt = (item) => (item.status === "valid" || item.is_other_makers ? "" : ` [${item.status} code]`);
  return items.map((item) => [`${item.quantity} x ${item.code}${doubt(item)}`, item.is_other_makers && item.maker, item.description].filter(Boolean).join(", ").replaceAll(/\s+/g, " ")).join("\n");
}
