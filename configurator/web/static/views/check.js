import { address, go } from "../address.js";
import { get } from "../api.js";
import { h } from "../dom.js";
import { boreSize } from "../format.js";
import { actionButton, folded, form, heading, lineMenu, outlet, table } from "../parts.js";
import { neighbours } from "./browse.js";
import { datasheet } from "./datasheet.js";
import { readOnOrderList } from "./order-intake.js";
import { firstReplacement, narrowingForm, otherReplacements } from "./replacements.js";
import { searchAnswer, searchFor, suggesting } from "./search.js";
import { shelfAnswer } from "./shelf.js";
import { otherMakersUnit, sizedCodes, verdictCard } from "./verdict.js";

const EXAMPLES = ["2 inch pillow block", "4 bolt flange 1 7/16 stainless", "ZA2207", "KP 5407YF", "UCP205-16"];
const OTHER_STARTS = [
  ["browse", "Browse by picture", "From the housing to a table of its sizes."],
  ["order", "I have a purchase order", "Paste it or open its file, and get a checked list."],
  ["measure", "The unit has no tag", "A picture shows what to measure."],
  ["select", "I need a bearing for a duty", "Give the loads and the speed."],
  ["stock", "I have a stock list", "Load it, and each answer starts from your own shelf."],
];

export function checkView(words) {
  const box = h("input", { name: "code", placeholder: "A code, or plain words", required: true, autocomplete: "off", autocapitalize: "off", spellcheck: "false", enterkeyhint: "search" });
  const line = lineMenu(words, "Any product line");
  box.ariaLabel = "Order code or description";
  line.ariaLabel = "Product line";
  box.addEventListener("paste", takeSeveralLines);
  // A link to a unit names its line, which must not narrow the next thing that is typed.
  let chosenLine = "";
  line.addEventListener("change", () => { chosenLine = line.value; });
  box.addEventListener("input", () => { if (line.value !== chosenLine) line.value = ""; });
  const search = (target) => go(address("", [...new FormData(target)]));
  const suggestions = suggesting(box, () => line.value);
  const answer = outlet();
  const element = h("div.check", null,
    heading("Find or check a unit", "Type an order code, another maker’s tag, or what you need in plain words."),
    form("search", search, suggestions.element, h("button", null, "Find"), line),
    answer.element);

  function update(given) {
    suggestions.close();
    box.value = given.get("code") ?? "";
    line.value = given.get("line") ?? "";
    element.classList.toggle("answered", Boolean(box.value));
    // On a phone, the keyboard would hide the answer.
    if (box.value && matchMedia("(pointer: coarse)").matches) box.blur();
    if (!box.value) box.focus();
    answer.show((signal) => (box.value ? Promise.all([shelfAnswer("interchange", replacing(given), signal), lookUp(given, words, signal)]) : welcome(words)));
  }
  return { element, update };
}

/** The box would run several lines together, so they go to the order list. */
function takeSeveralLines(event) {
  const text = event.clipboardData.getData("text");
  if (!text.trim().includes("\n")) return;
  event.preventDefault();
  readOnOrderList(text);
}

function welcome(words) {
  return [
    h("p.links", null, h("span", null, "Try"), EXAMPLES.map((code) => h("a.button", { href: address("", { code }) }, code))),
    h("div.starts", null, OTHER_STARTS.map(([view, title, lead]) => h("a.card", { href: address(view) }, h("b", null, title), h("small", null, lead)))),
    folded("The product lines and their catalogs", table(["Line", "Maker", "From"], words.lines.map((line) =>
      [h("a", { href: address("browse", { line: line.id }) }, line.name), line.maker, line.catalog]))),
  ];
}

const replacing = (given) => ["code", "line", "bolt_spacing", "to"].map((name) => [name, given.get(name)]);

async function lookUp(given, words, signal) {
  const [code, line] = [given.get("code"), given.get("line")];
  const sheet = await get("show", { code, line, rpm: given.get("rpm") }, signal);
  let result;
  try {
    result = await get("interchange", replacing(given), signal);
  } catch (error) {
    if (!given.has(error.field) || ["code", "line"].includes(error.field)) throw error;
    return [h("p.problem", { role: "alert" }, error.message), narrowingForm(given, words)];
  }
  // A housing and its insert are shown as the unit that they make.
  const assembly = result.findings.filter((each) => each.rule === "code.assembly");
  if (assembly.length) return otherMakersAnswer(await get("show", { code: result.code }, signal), result, assembly, given, words, signal);
  if (sheet.other_maker) return otherMakersAnswer(sheet, result, [], given, words, signal);
  // A code of another line than the chosen one is unknown too, but it is no search.
  const found = sheet.status === "unknown" && !result.code && await searchFor(given, signal);
  if (!found || !(isUnderstood(found, line) || given.has("without"))) return ownAnswer(sheet, result, given, words, signal);
  return searchAnswer(found, sheet, result, given, words);
}

function isUnderstood({ filters, unread, total }, line) {
  // The menu's line alone gives units for any text.
  const isOnlyTheMenu = line && filters.length === 1 && filters[0].key === "line" && unread.length > 0;
  return !isOnlyTheMenu && (total > 0 || filters.length > 0);
}

function otherMakersAnswer(sheet, result, assembly, given, words, signal) {
  const old = { code: sheet.input };
  const { kind, bore_in: bore } = result.matches[0]?.outline ?? {};
  return [
    otherMakersUnit(sheet, assembly),
    firstReplacement(result, [...sheet.findings, ...assembly], old),
    narrowingForm(given, words),
    orderLineOffer(sheet),
    otherReplacements(result, sheet, old),
    kind && bore && h("p.screen", null, h("a", { href: address("browse", { housing: kind, bore: boreSize(bore) }) }, "All our sizes of this kind and bore")),
    sheet.description && [h("h2.section", null, `Figures of ${sheet.other_maker.code}`), datasheet(sheet, given, words, signal)],
  ];
}

async function ownAnswer(sheet, result, given, words, signal) {
  const isUnread = sheet.status === "unknown" || sheet.fields.at(-1)?.name === "tail";
  const [suggested, found] = await Promise.all([
    sizedCodes(sheet.suggestions, sheet.line, signal),
    isUnread ? get("find", { text: sheet.input, line: given.get("line") }, signal) : [],
  ]);
  const near = { suggested, inside: found.filter((each) => each.code && each.code !== sheet.code) };
  const old = { code: sheet.code ?? sheet.input, line: sheet.line };
  const isUnit = result.code && !sheet.fits.length;
  const first = isUnit && firstReplacement(result, sheet.findings, old);
  const others = isUnit && [narrowingForm(given, words), otherReplacements(result, sheet, old)];
  const figures = sheet.description && datasheet(sheet, given, words, signal);
  const more = [orderLineOffer(sheet), sheet.description && neighbours(sheet, signal), sheet.status === "unknown" && waysIn()];
  if (!figures || !first) return [verdictCard(sheet, near, more), first, others, figures];
  // A datasheet prints on one page, and its replacements would take a second.
  first.classList.add("screen");
  return [verdictCard(sheet, near, more, pointerTo(first, result)), figures, first, others];
}

const waysIn = () => h("p.screen", null,
  "Try plain words, such as ", h("a", { href: address("", { code: EXAMPLES[0] }) }, EXAMPLES[0]), ". Or ",
  h("a", { href: address("browse") }, "browse by picture"), ", or ", h("a", { href: address("measure") }, "measure the unit"), ".");

/** The replacements of our own unit come after its datasheet, so the verdict leads to them. */
function pointerTo(section, { matches: [best] }) {
  const label = best && best.grade !== "near" ? `Replacements: ${best.code} and others` : "Replacements";
  return h("p.screen", null, actionButton("button.plain", label, () => section.scrollIntoView()));
}

/** Words beside a code may hold a quantity, which only the order list reads. */
function orderLineOffer(sheet) {
  const hasWords = sheet.findings.some((each) => each.rule === "file.from-text") || (!sheet.code && !sheet.other_maker && /\d\s|\s\d/.test(sheet.input));
  return hasWords && h("p.screen", null,
    h("button.quiet", { type: "button", onclick: () => readOnOrderList(sheet.input) }, "Read it as an order line, with its quantity"));
}
