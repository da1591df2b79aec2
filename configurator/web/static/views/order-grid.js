// The order list as one grid, in the order's own sequence. A line in doubt is decided where it stands.

import { address } from "../address.js";
import { codeLink } from "../codes.js";
import { h } from "../dom.js";
import { LARGEST_QUANTITY, isOpen } from "../order-list.js";
import { actionButton, badge, codeBox, folded, form, toCheck, unbroken } from "../parts.js";
import { gradeBadges } from "./matches.js";
import { findingsToShow } from "./verdict.js";

const VERBS = { valid: "Accept", unconfirmed: "Accept", theirs: "Keep", replacement: "Use", other: "Use" };

/** All that must be checked on an item. `told` is what the engine says of it. */
export const checksOf = ({ told }) =>
  [...findingsToShow(told), ...told.to_check.length ? [{ severity: "warning", message: told.to_check.join(" ") }] : []];

/** `act` has `choose(item, choice)`, `reopen(item)`, `remove(item)` and `count(item, quantity)`. */
export function orderGrid(items, act) {
  const hasWritten = items.some((each) => each.written);
  const headings = ["Item", hasWritten && "As written", "Quantity", "To order", h("span.unseen", null, "Remove")];
  return h("table.order-grid", null,
    h("thead", null, h("tr", null, headings.filter(Boolean).map((each) => h("th", { scope: "col" }, each)))),
    h("tbody", null, items.map((item, at) => row(item, at + 1, hasWritten, act))));
}

function row(item, number, hasWritten, act) {
  const name = item.code || item.written;
  const quantity = h("input", {
    type: "number", min: 1, max: LARGEST_QUANTITY, required: true, value: item.quantity, "aria-label": `Quantity of ${name}`,
    oninput: () => quantity.checkValidity() && act.count(item, quantity.valueAsNumber),
    // A value that cannot be ordered gives way to the one that is on the list.
    onblur: () => { quantity.value = item.quantity ?? ""; },
  });
  const choose = (choice) => quantity.reportValidity() && act.choose(item, choice);
  return h("tr", { class: item.state, id: `item-${item.id}`, tabindex: -1 },
    h("td.number", null, String(number)),
    hasWritten && h("td.written", null, item.written && [h("span.code", null, item.written), !item.place?.startsWith("line") && h("small", null, item.place)]),
    h("td.quantity", null, quantity),
    h("td.ordered", null, isOpen(item) ? decision(item, choose) : ordered(item, act)),
    h("td.removal", null, actionButton("button.plain", "✕", () => act.remove(item), { "aria-label": `Remove ${name}`, title: "Remove" })));
}

function statusBadge({ told, state }) {
  if (state === "clear") return h("span.badge", null, "clear");
  if (told.is_other_makers) return h("span.badge", null, told.maker);
  if (told.status === "unknown") return badge("not checked");
  return told.status === "valid" && checksOf({ told }).length ? badge("to check", "doubt") : badge(told.status);
}

function ordered(item, act) {
  return [
    h("div.badges", null, codeLink(item.code, item.line), statusBadge(item),
      item.written && actionButton("button.plain", "Change", () => act.reopen(item), { "aria-label": `Change ${item.code}` })),
    h("small", null, unbroken(item.told.description)),
    toCheck(checksOf(item)),
  ];
}

function decision(item, choose) {
  const { told, choices } = item;
  function offer(choice) {
    const label = choice.kind === "words" ? "Keep as written" : [`${VERBS[choice.kind]} `, h("span.code", null, choice.code)];
    return h("div.badges", null,
      actionButton("button.quiet", [label, choice.shaft && h("span.shaft", null, ` ${choice.shaft}`)], () => choose(choice)),
      choice.grade && [gradeBadges(choice), h("a", { href: address("", { code: item.code }) }, "What to check")],
      choice.isDescribed && h("a", { href: address("", { code: choice.code }) }, "Find such units"));
  }
  const typed = codeBox("code");
  typed.ariaLabel = `Another code for ${item.written}`;
  return [
    told.description && h("small", null, told.is_other_makers && `${told.maker}: `, unbroken(told.description)),
    toCheck(checksOf(item)),
    h("div.offers", null, choices.map(offer)),
    folded("Type another code", form("links", () => choose({ code: typed.value.trim(), line: null }), typed, h("button.quiet", null, "Use it"))),
  ];
}
