// Lines pasted from a purchase order. Clear ones go on the order list, and the others wait for a decision.

import { address, go } from "../address.js";
import { get, post } from "../api.js";
import { fill, h, toast } from "../dom.js";
import { counted } from "../format.js";
import { LARGEST_QUANTITY, addToOrder } from "../order-list.js";
import { badge, findings, form, labelled, outlet, unbroken } from "../parts.js";
import { gradeBadges } from "./matches.js";
import { findingsToShow } from "./verdict.js";

const EXAMPLE = "10  4 EA  ZA2207  $412.50\n2 x NP-23";
const MOST_SUGGESTIONS = 4;
// The lines that wait for a decision are kept for this tab, so that a reload does not lose them.
const WAITING_KEY = "bearing-configurator.waiting-lines";

let handedOver = null;

/** Opens the order list, and reads a text that was pasted into another view. */
export function readOnOrderList(text) {
  handedOver = text;
  go(address("order"));
}

function storedLines() {
  try {
    return JSON.parse(sessionStorage.getItem(WAITING_KEY)) ?? [];
  } catch {
    return [];
  }
}

function storeLines(lines) {
  try {
    sessionStorage.setItem(WAITING_KEY, JSON.stringify(lines));
  } catch {
    // The lines are still on the page, and the order list says that this browser keeps nothing.
  }
}

export function pastedOrder() {
  let waiting = storedLines();
  const box = h("textarea.code", { rows: 3, required: true, placeholder: EXAMPLE, spellcheck: "false" });
  const outcome = outlet();
  const decisions = h("div");
  const button = h("button", null, "Read the lines");
  const element = h("div.screen", null,
    form("card.paste", read, labelled("Lines from a purchase order", box), h("div.links", null, button, outcome.element)),
    decisions);

  async function read() {
    button.disabled = true;
    await outcome.show(async () => {
      const lines = await (await post("order-lines", { text: box.value })).json();
      const clear = lines.filter((each) => each.is_clear);
      const unclear = lines.filter((each) => !each.is_clear);
      for (const each of unclear.filter((line) => line.verdict.other_maker)) {
        each.replacement = (await get("interchange", { code: each.article, limit: 1 })).matches.find((match) => match.compared);
      }
      for (const { verdict, quantity } of clear) addToOrder(verdict.code, verdict.line, quantity);
      box.value = "";
      setWaiting([...waiting, ...unclear]);
      return report(clear, unclear);
    });
    button.disabled = false;
  }

  function setWaiting(lines) {
    waiting = lines;
    storeLines(lines);
    fill(decisions, lines.length > 0 && h("section.card.decisions", null,
      h("h2", null, `${counted(lines.length, "line")} to decide`),
      h("p.muted", null, "These are not on the list yet. Nothing is corrected until you choose."),
      lines.map((line) => decision(line, () => settle(line), () => edit(line)))));
  }
  function settle(line) {
    setWaiting(waiting.filter((each) => each !== line));
    fill(outcome.element);
    (decisions.querySelector("input") ?? box).focus({ preventScroll: true });
  }
  function edit(line) {
    settle(line);
    box.value = [box.value, line.text].filter(Boolean).join("\n");
    box.focus();
  }

  function update() {
    setWaiting(waiting);
    if (handedOver === null) return;
    box.value = [box.value, handedOver].filter(Boolean).join("\n");
    handedOver = null;
    read();
  }
  return { element, update };
}

function report(clear, unclear) {
  const assumed = clear.filter((line) => line.findings.some((each) => each.rule === "order.no-quantity"));
  const text = [
    `${counted(clear.length, "line")} added to the list.`,
    unclear.length > 0 && `${counted(unclear.length, "line")} to decide.`,
    assumed.length > 0 && `No quantity was given for ${assumed.map((each) => each.verdict.code).join(", ")}, so 1 is taken.`,
  ].filter(Boolean).join(" ");
  return h("span", { "data-summary": text }, text);
}

function decision(line, done, edit) {
  const { verdict, replacement } = line;
  const theirs = verdict.other_maker;
  const quantity = h("input", {
    type: "number", min: 1, max: LARGEST_QUANTITY, required: true, value: line.quantity,
    oninput: () => { line.quantity = quantity.value; },
  });
  const button = (label, code, productLine) => h("button.quiet", { type: "button", onclick() {
    if (!quantity.reportValidity()) return;
    toast(`${code} is on the order list, quantity ${addToOrder(code, productLine, quantity.valueAsNumber)}`);
    done();
  } }, label);
  const offer = (words, code, productLine) => button([words, " ", h("span.code", null, code)], code, productLine);
  const isUnread = !theirs && verdict.status === "unknown";
  const told = [...line.findings, ...findingsToShow(verdict)].filter((each) => each.severity !== "note" || verdict.other_readings.length);
  const details = h("a", { href: address("", { code: line.article }) }, replacement ? "What differs" : "Details");
  return h("div.decision", { role: "group", "aria-label": line.text },
    h("div.title", null, h("b.code", null, line.text), theirs ? h("span.badge", null, theirs.maker) : badge(verdict.status)),
    theirs && h("p", null, unbroken(`Another maker’s ${theirs.description}.`)),
    replacement && h("p.links", null, `Our nearest is ${replacement.code}:`, gradeBadges(replacement)),
    isUnread && h("p", null, "No known code was found in this line."),
    findings(told),
    line.findings.some((each) => each.rule === "order.no-quantity") && h("small", null, "The line gives no quantity, so 1 is taken."),
    h("div.inline", null,
      labelled("Quantity", quantity),
      ["valid", "unconfirmed"].includes(verdict.status) && offer("Add", verdict.code, verdict.line),
      verdict.other_readings.map((each) => offer("Use", each.code, each.line)),
      verdict.suggestions.slice(0, MOST_SUGGESTIONS).map((code) => offer("Use", code, verdict.line)),
      replacement && offer("Use", replacement.code, replacement.line),
      theirs && offer("Keep", line.article, null),
      isUnread && line.article && button("Keep as written", line.article, null),
      h("span.links", null, !isUnread && details,
        h("button.plain", { type: "button", onclick: edit }, "Edit the line"),
        h("button.plain", { type: "button", onclick: done }, "Leave it out"))));
}
