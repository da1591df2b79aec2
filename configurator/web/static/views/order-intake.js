// Taking an order as it arrives, pasted or in a file. Each of its lines becomes an item of the order list.

import { address, go } from "../address.js";
import { get, post } from "../api.js";
import { fill, h } from "../dom.js";
import { boreSize, counted } from "../format.js";
import { newId, orderItems, saveOrder } from "../order-list.js";
import { actionButton, folded, form, labelled, outlet, toCheck } from "../parts.js";
import { uploader } from "./file-upload.js";
import { findingsToShow, sizedCodes } from "./verdict.js";

const EXAMPLE = "10  4 EA  ZA2207  $412.50\n2 x NP-23";
const MOST_SUGGESTIONS = 3;
// An earlier release kept the lines that waited for a decision here, apart from the list.
const EARLIER_WAITING_KEY = "bearing-configurator.waiting-lines";

let handedOver = null;

/** Opens the order list, and reads a text or a file that was given to another view. */
export function readOnOrderList(textOrFile) {
  handedOver = textOrFile;
  go(address("order"));
}

export function orderIntake() {
  const box = h("textarea.code", { rows: 3, required: true, placeholder: EXAMPLE, spellcheck: "false" });
  const button = h("button", null, "Read the lines");
  const picker = h("input", { type: "file", hidden: true, "aria-label": "Order file", onchange: () => {
    readFile(picker.files[0]);
    picker.value = "";
  } });
  const upload = uploader();
  const outcome = outlet();
  const fields = h("details.card.intake", { open: true }, h("summary", null, "Add the lines of an order"),
    form("paste", readText, labelled("Lines from a purchase order or an e-mail", box),
      h("div.links", null, button, actionButton("button.quiet", "Open a file", () => picker.click()), picker,
        h("span.muted", null, "PDF, e-mail or spreadsheet"))));

  async function add(lines) {
    const items = await itemsOf(lines);
    saveOrder([...orderItems(), ...items]);
    fields.open = items.length === 0;
    return items.length === 0 && h("p.problem", { role: "alert" }, "No line of an order was found.");
  }

  async function readText() {
    const text = box.value;
    button.disabled = true;
    await outcome.show(async () => {
      const lines = await (await post("order-lines", { text, as_document: true })).json();
      const none = await add(lines);
      if (!none) box.value = "";
      return none || passedOver(text, lines);
    });
    button.disabled = false;
  }

  async function readFile(file) {
    if (!file) return;
    fill(outcome.element);
    const order = await upload.send("order-file", { file }, (response) => response.json(), { again: () => readFile(file) });
    if (order) await outcome.show(async () => [await add(order.items), toCheck(order.findings)]);
  }

  function update() {
    fields.open = orderItems().length === 0 || Boolean(box.value);
    const given = handedOver;
    handedOver = null;
    if (given instanceof File) return readFile(given);
    if (given === null) return;
    box.value = [box.value, given].filter(Boolean).join("\n");
    fields.open = true;
    readText();
  }

  function takeOverWaitingLines() {
    let lines;
    try {
      lines = JSON.parse(sessionStorage.getItem(EARLIER_WAITING_KEY));
    } catch {
      return;
    }
    if (lines?.length) outcome.show(() => add(lines).then(() => sessionStorage.removeItem(EARLIER_WAITING_KEY)));
  }

  takeOverWaitingLines();
  return { element: h("div.screen", null, fields, upload.element, outcome.element), update, readFile };
}

/** Headings and greetings give no item. They are listed, so that a missed line can be seen. */
function passedOver(text, lines) {
  const packed = (each) => each.replaceAll(/[^\p{L}\p{N}]/gu, "");
  const taken = lines.map((each) => packed(each.text)).filter(Boolean);
  const others = text.split("\n").filter((line) => packed(line) && !taken.some((each) => each.includes(packed(line)) || packed(line).includes(each)));
  return others.length > 0 && folded(`${counted(others.length, "line")} gave no item`, h("ul.points", null, others.map((each) => h("li", null, each))));
}

async function itemsOf(lines) {
  // A long order names the same unit many times, and each search takes a while.
  const choices = new Map();
  for (const line of lines.filter((each) => !each.is_clear)) {
    if (!choices.has(line.article)) choices.set(line.article, await choicesFor(line));
  }
  return lines.map(({ text, verdict, quantity, findings, article, place, is_clear: isClear }) => ({
    id: newId(),
    code: verdict.code || verdict.other_maker ? article : "",
    line: verdict.line,
    quantity: Number(quantity) || null,
    written: text,
    place,
    state: isClear ? "clear" : "open",
    ...!isClear && {
      questions: findings.filter((each) => each.severity !== "note").map(({ rule, message }) => ({ rule, message })),
      hasWarning: findingsToShow(verdict).some((each) => each.severity !== "note"),
      choices: choices.get(article),
    },
  }));
}

/** What may be ordered for a line. `kind` says how the code comes from the one that is written. */
async function choicesFor({ verdict, article }) {
  if (verdict.other_maker) {
    // Without a replacement the line can still be kept, so a failed search must not lose the order.
    const found = await get("interchange", { code: article, limit: 1 }).catch(() => null);
    const replacements = (found?.matches ?? []).filter((each) => each.compared);
    return [
      { kind: "theirs", code: article, line: null },
      ...replacements.map(({ code, line, grade, cautions }) => ({ kind: "replacement", code, line, grade, cautions })),
    ];
  }
  const suggested = await sizedCodes(verdict.suggestions.slice(0, MOST_SUGGESTIONS), verdict.line).catch(() => []);
  return [
    ["valid", "unconfirmed"].includes(verdict.status) && { kind: verdict.status, code: verdict.code, line: verdict.line },
    ...[...verdict.other_readings, ...suggested].map(({ code, line, bore_in: bore }) => ({ kind: "other", code, line, shaft: bore && boreSize(bore) })),
    !verdict.code && article && { kind: "words", code: article, line: null, isDescribed: Boolean(verdict.described) },
  ].filter(Boolean);
}
