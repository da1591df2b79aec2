// The order list on paper, as a request for quotation.

import { fill, h } from "../dom.js";
import { isOpen } from "../order-list.js";
import { labelled, table, unbroken } from "../parts.js";
import { checksOf } from "./order-grid.js";

const KEY = "bearing-configurator.quotation";
const DETAILS = { from: "From", to: "To", contact: "Contact", reference: "Our reference", needed: "Needed by" };

function storedDetails() {
  try {
    return JSON.parse(localStorage.getItem(KEY)) ?? {};
  } catch {
    return {};
  }
}

/** `element` has the fields for the screen and the sheet for the printer. `show` takes the items. */
export function quotationRequest() {
  const details = storedDetails();
  const sheet = h("article.paper.quotation");
  let items = [];

  function edited({ target }) {
    details[target.name] = target.value;
    show(items);
    try {
      localStorage.setItem(KEY, JSON.stringify(details));
    } catch {
      // They still print, and the order list says that this browser keeps nothing.
    }
  }
  const fields = h("section.card.screen", { oninput: edited },
    h("h2", null, "For the request for quotation"),
    h("div.quotation-fields", null, Object.entries(DETAILS).map(([name, label]) => labelled(label, h("input", { name, value: details[name] })))));

  function show(shown) {
    items = shown;
    fields.hidden = !items.length;
    const date = new Date().toLocaleDateString("en-GB", { dateStyle: "long" });
    const entries = [...Object.entries(DETAILS).map(([name, label]) => [label, details[name]]), ["Date", date]];
    fill(sheet,
      h("p.quotation-title", null, "Request for quotation"),
      h("dl", null, entries.map(([label, value]) => h("div", null, h("dt", null, label), h("dd", null, value)))),
      h("p", null, "Please quote your price and delivery time for these items. Name any substitute as such."),
      table(["Item", "Quantity", "Code", "Description", "Unit price", "Delivery"], items.map(row)));
  }
  return { element: h("div", null, fields, sheet), show };
}

function row(item, at) {
  const { told } = item;
  const isDoubtful = told.status !== "valid" && told.status !== "unknown";
  const checks = checksOf(item);
  return [
    String(at + 1), String(item.quantity ?? "?"),
    [h("b.code", null, told.code), h("small", null, told.maker)],
    [
      isOpen(item) && h("b", null, "Undecided. "), unbroken(told.description), isDoubtful && h("b", null, ` This code is ${told.status}.`),
      item.written && (isOpen(item) || checks.length > 0) && h("div", null, `As written: ${item.written}`),
      checks.map((each) => h("small", null, unbroken(each.message))),
    ],
    "", "",
  ];
}
