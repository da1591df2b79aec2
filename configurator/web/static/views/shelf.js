// The answers from a stock list, which stand before those from the catalogs, and the list's own view.

import { address } from "../address.js";
import { h, toast } from "../dom.js";
import { counted, money, number, workedOut } from "../format.js";
import { saveFile } from "../handover.js";
import { hasServer } from "../host.js";
import { orderItems } from "../order-list.js";
import { actionButton, answerCard, badge, card, folded, form, heading, labelled, outlet, toCheck, unbroken } from "../parts.js";
import { askList, isListStored, keepList, listInUse, ownList, removeList, serversList } from "../stock-list.js";
import { uploader } from "./file-upload.js";
import { asSent } from "./order-export.js";

const USES = {
  "same-part": ["the same part", "good"],
  fits: ["fits", "good"],
  emergency: ["in an emergency", "doubt"],
  measure: ["measure first", "plain"],
  rework: ["not as it is", "bad"],
};
const NOTES_IN_SIGHT = ["stock.unread-rows", "stock.number", "stock.short", "interchange.fails-duty"];
const READING = { sheet: "Sheet", column: "Column with the codes", quantity_column: "Quantity column", cost_column: "Unit cost column", encoding: "Encoding" };

const nameOf = (match) => match.parts.join(" + ") || match.in_stock[0].code || match.code;
const isInSight = (finding) => finding.severity !== "note" || NOTES_IN_SIGHT.includes(finding.rule);
const warnings = (messages) => messages.map((message) => ({ severity: "warning", message }));
const listLink = (list) => h("a", { href: address("stock") }, list.name ? `From ${list.name}` : "From this server’s stock list");

/** Where each row's pieces lie. An empty bin and an unknown quantity must not look alike. */
function bins(rows) {
  const hasParts = new Set(rows.map((row) => row.code)).size > 1;
  const count = ({ quantity }) => (quantity === 0 ? h("b.empty", null, "empty") : quantity ? h("b", null, `${number(quantity)} on hand`) : "quantity unknown");
  return h("ul.bins", null, rows.map((row) => h("li", null, [
    hasParts && row.code,
    row.location ? h("b", null, `Bin ${row.location}`) : "No bin given",
    row.stock_number ? `no. ${row.stock_number}` : `row ${row.row}`,
    count(row),
    row.unit_cost > 0 && `${money(row.unit_cost, row.currency)} each`,
  ].filter(Boolean).flatMap((each, at) => (at ? [" · ", each] : each)))));
}

function useBadges({ use, grade, on_hand: onHand }) {
  const isUnproven = use === "fits" && ["likely", "series"].includes(grade);
  return [isUnproven ? badge(`fits (${grade})`, "doubt") : badge(...USES[use]), onHand === 0 && badge("empty bin", "bad")];
}

const entry = (name, badges, rows, ...more) => h("li", null, h("div.title", null, h("b.code", null, name), badges), bins(rows), more);
const entries = (label, list, isOpen) => list.length > 0 && Object.assign(folded(label, h("ul.stocked", null, list)), { open: Boolean(isOpen) });

const matchEntry = (match) => entry(nameOf(match), useBadges(match), match.in_stock,
  h("p", null, match.summary !== "The same part." && unbroken(match.summary), match.cautions.length > 0 && h("span.doubted", null, ` (${match.cautions.join("; ")})`)),
  toCheck(match.findings.filter((each) => each.rule === "stock.row")));

function shelfCard(list, title, { rows = [], lead, findings, label = "In stock" }, ...more) {
  const element = answerCard({ label, title: [title, h("span.links.screen", null, listLink(list))], notes: findings.filter((each) => !isInSight(each)) },
    rows.length > 0 && bins(rows), lead && h("p.lead", null, unbroken(lead)), toCheck(findings.filter(isInSight)), more);
  element.classList.add("shelf");
  return element;
}

/** A loss such as another lock is only a note, but it may be why a unit is for an emergency. */
function leadOf({ use, summary, cautions }) {
  if (use === "emergency" && cautions.length) return `${summary} (${cautions.join("; ")})`;
  return summary !== "The same part." && summary;
}

function replacementsCard(result, list) {
  if (!result.outline && !result.matches.length) return null;
  const best = result.matches.find((each) => each.on_hand !== 0 && ["same-part", "fits", "emergency"].includes(each.use));
  const others = result.matches.filter((each) => each !== best);
  const emptied = others.filter((each) => each.use === "same-part" && each.on_hand === 0).map((each) =>
    `${nameOf(each)} is in the list, but its bin is empty (${each.in_stock.map((row) => row.location || `row ${row.row}`).join(", ")}).`);
  // The answer from the catalogs, which follows, tells of the old unit's code.
  const general = result.findings.filter((each) => each.rule.startsWith("stock.") || NOTES_IN_SIGHT.includes(each.rule));
  const own = best?.findings.filter((each) => each.message !== best.summary) ?? [];
  const title = best ? [h("span.name.code", null, nameOf(best)), useBadges(best)] : h("h2.plainly", null, "Nothing to take from stock");
  const more = result.total > result.matches.length ? `, the best ${number(others.length)}` : "";
  return shelfCard(list, title, { rows: best?.in_stock, lead: best && leadOf(best), findings: [...warnings(emptied), ...own, ...general] },
    entries(`${counted(result.total - (best ? 1 : 0), best ? "other unit" : "unit")} in the list${more}`, others.map(matchEntry), !best && others[0]?.use !== "rework"),
    entries(`${counted(result.unidentified.length, "row")} worth a look, though the code is not read`,
      result.unidentified.map((row) => entry(row.code, null, [row], h("p", null, row.written))), !best));
}

function candidatesCard(result, list) {
  const [best, ...others] = result.candidates;
  const facts = (each) => [
    `${each.bore} shaft`,
    each.life_hours && `life ${workedOut(each.life_hours, "h")}`,
    each.pair.length > 0 && each.pair.map((unit) => `${unit.code} at ${unit.bearing}`).join(" and "),
    each.pair.length > 0 && each.price && `${money(each.price, each.currency)} the pair`,
  ].filter(Boolean).join(", ");
  const unchecked = (each) => warnings(each.unchecked.length ? [`Not checked: ${each.unchecked.join(", ").replaceAll("-", " ")}.`] : []);
  const passedOver = (each) => entry(each.code, null, each.in_stock, h("p", null, each.reason));
  const title = best ? [h("span.name.code", null, best.code), badge("passes")] : h("h2.plainly", null, "Nothing to take from stock");
  const findings = [...best ? [...best.findings, ...unchecked(best)] : [], ...result.findings];
  return shelfCard(list, title, { rows: best?.in_stock, lead: best && facts(best), findings },
    best && h("p.muted", null, result.why_first),
    entries(`${counted(others.length, "other unit")} in stock that would do`, others.map((each) =>
      entry(each.code, null, each.in_stock, h("p", null, facts(each)), toCheck([...each.findings.filter(isInSight), ...unchecked(each)])))),
    entries("Too few on hand", result.short.map(passedOver)),
    entries(`${counted(result.unjudged_count, "stocked unit")} not judged`, result.unjudged.map(passedOver)));
}

/** A card that `make(list)` gives, or nothing without a list. A failure leaves the rest of the view standing. */
async function fromList(make) {
  const list = await listInUse();
  if (!list) return null;
  // The catalogs' answer has the same inputs, and tells of a mistake in them.
  const isOfTheList = (error) => !error.field || ["stock", "body", "items"].includes(error.field);
  return make(list).catch((error) => isOfTheList(error) &&
    h("p.problem.screen", { role: "alert" }, "The stock list gave no answer. ", error.message.replace(/^stock: t/, "T"), " ", listLink(list)));
}

const CARDS = { interchange: replacementsCard, select: candidatesCard };

/** The stock list's answer to `interchange` or `select`, for the parameters that the catalogs get. */
export const shelfAnswer = (route, given, signal) => fromList(async (list) => {
  const element = CARDS[route](await (await askList(list, route, given, null, signal)).json(), list);
  // A datasheet or a calculation prints on one page, which has no room for this.
  element?.classList.add("screen");
  return element;
});

function quotedEntry({ position, as_written: written, quantity, offer, total, to_check: checks }) {
  return h("li", null,
    h("small", null, `${position}. ${written}`),
    h("div.title", null,
      offer ? [h("b.code", null, `${quantity ?? "?"} × ${nameOf(offer)}`), useBadges(offer)] : badge("not offered", "bad"),
      total != null && h("b.links", null, money(total, offer.currency))),
    offer && bins(offer.in_stock),
    toCheck(warnings(checks)));
}

/** What the stock list offers for the order list, item by item. Without a list, the way to load one. */
export async function shelfQuotation(signal) {
  const ask = (list, format, until) => askList(list, "quotation", null, { items: orderItems().map(asSent), format }, until);
  const element = await fromList(async (list) => {
    const { items, totals, findings } = await (await ask(list, "json", signal)).json();
    const download = (format, label) => actionButton("button.quiet", label, () =>
      ask(list, format).then(async (response) => saveFile(await response.blob(), `quotation.${format}`)).catch((error) => toast(error.message)));
    const offered = `${number(items.filter((each) => each.offer).length)} of ${counted(items.length, "item")} offered`;
    const sums = totals.map((each) => money(each.amount, each.currency)).join(" and ");
    return shelfCard(list, h("h2.plainly", null, sums ? `${offered}, ${sums} in all` : offered), { label: "Quotation from stock", findings },
      h("ul.stocked", null, items.map(quotedEntry)),
      h("div.actions", null, download("xlsx", "Download the quotation"), download("csv", "The quotation as CSV")));
  });
  return element ?? h("p", null, h("a", { href: address("stock") }, "Quote from your own stock or price list"));
}

function listFacts({ rows, unit_rows: units, unread_rows: unread, has_costs: hasCosts, findings }) {
  return [
    h("p", null, `Of ${counted(rows, "row")}, ${number(units)} can be searched as mounted units, inserts or housings. `,
      unread > 0 && `${counted(unread, "more row names", "more rows name")} one by a code that is not read. `, !hasCosts && "No costs are shown."),
    toCheck(findings),
  ];
}

export function stockView() {
  const lists = outlet();
  const upload = uploader();
  const chooser = h("input", { type: "file", onchange: () => load() });
  const boxes = Object.keys(READING).map((name) => h("input", { name, autocomplete: "off" }));
  const options = folded("If a column or a sheet is not found",
    form("inline", () => load(), boxes.map((box) => labelled(READING[box.name], box)), h("button.quiet", null, "Read it again")));
  const privacy = hasServer
    ? "Your list stays in this browser until you remove it. Its mounted units go to the server with each question, and the server stores nothing."
    : "Your list never leaves this device. It stays in this browser until you remove it.";
  const element = h("div.stock-view", null,
    heading("Stock list", "With a stock or price list, Find, Measure, Select and the order list answer from your own shelf first."),
    lists.element,
    card("Load a list of your own", h("p", null, "Take it as it is: Excel, ODS or CSV, with any makers’ codes. ", privacy), labelled("Stock list file", chooser), upload.element, options));
  let file;

  async function load() {
    file = chooser.files[0] ?? file;
    // The same file may be chosen again after it has changed.
    chooser.value = "";
    if (!file) return upload.tell("Choose the file first.");
    const reading = Object.fromEntries(boxes.filter((box) => box.value.trim()).map((box) => [box.name, box.value.trim()]));
    const list = await upload.send("pack-stock", { file, ...reading }, (response) => response.json(), { again: load, refused: () => { options.open = true; } });
    if (!list) return;
    await keepList({ ...list, name: file.name, loadedAt: Date.now() });
    await update();
  }

  async function remove() {
    await removeList().then(() => toast("Your stock list is removed."), () => toast("The browser did not let the page remove the list."));
    await update();
    chooser.focus();
  }

  const update = () => lists.show(async () => {
    const [own, shared] = await Promise.all([ownList(), serversList()]);
    return [
      own && h("section.card", { "data-summary": `${own.name} is loaded.` },
        h("div.title", null, h("h2", null, own.name), actionButton("button.quiet", "Remove this list", remove)),
        h("small", null, `Loaded ${new Date(own.loadedAt).toLocaleString()}. Load it again when the stock has changed.`),
        listFacts(own),
        !isListStored() && h("p.problem", null, "This browser does not let the page keep the list. It lasts until you close the page."),
        h("p.links", null, h("a.button", { href: address("") }, "Find a unit"), h("a.button", { href: address("order") }, "Quote an order"))),
      shared && card("This server’s list", own && h("p", null, "Your own list answers in its place."), listFacts(shared)),
    ];
  });
  return { element, update };
}
