import { address, go } from "../address.js";
import { get } from "../api.js";
import { h } from "../dom.js";
import { actionButton, card, codeBox, form, heading, lineMenu, outlet, table } from "../parts.js";
import { datasheet } from "./datasheet.js";
import { readOnOrderList } from "./pasted-order.js";
import { firstReplacement, narrowingForm, otherReplacements } from "./replacements.js";
import { otherMakersUnit, sizedCodes, verdictCard } from "./verdict.js";

const EXAMPLES = ["ZA2207", "KP 5407YF", "NP-39", "01 BCP 90mm EX", "P2B-S2-207R", "UCP205-16"];
const OTHER_STARTS = [
  ["order", "I have a purchase order", "Paste its lines, and get a checked order list."],
  ["measure", "The unit has no tag", "A picture shows what to measure."],
  ["select", "I need a bearing for a duty", "Give the loads and the speed."],
];

export function checkView(words) {
  const box = codeBox("code", "Such as ZA-2207");
  const line = lineMenu(words, "Any product line");
  box.ariaLabel = "Order code";
  line.ariaLabel = "Product line";
  box.addEventListener("paste", takeSeveralLines);
  const search = (target) => go(address("", [...new FormData(target)]));
  const answer = outlet();
  const element = h("div.check", null,
    heading("Check a code", "Type or paste an order code or another maker’s tag, in any spelling."),
    form("search", search, box, h("button", null, "Check"), line),
    answer.element);

  function update(given) {
    box.value = given.get("code") ?? "";
    line.value = given.get("line") ?? "";
    element.classList.toggle("answered", Boolean(box.value));
    // On a phone, the keyboard would hide the answer.
    if (box.value && matchMedia("(pointer: coarse)").matches) box.blur();
    if (!box.value) box.focus();
    answer.show((signal) => (box.value ? lookUp(given, words, signal) : welcome(words)));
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
    h("p.links", null, h("span", null, "Try"), EXAMPLES.map((code) => h("a.button.code", { href: address("", { code }) }, code))),
    h("div.starts", null, OTHER_STARTS.map(([view, title, lead]) => h("a.card", { href: address(view) }, h("b", null, title), h("small", null, lead)))),
    card("Product lines", table(["Line", "Maker", "From"], words.lines.map((line) =>
      [h("a", { href: address("build", { line: line.id }) }, line.name), line.maker, line.catalog]))),
  ];
}

async function lookUp(given, words, signal) {
  const [code, line] = [given.get("code"), given.get("line")];
  const [sheet, result] = await Promise.all([
    get("show", { code, line, rpm: given.get("rpm") }, signal),
    get("interchange", { code, line, bolt_spacing: given.get("bolt_spacing"), to: given.get("to") }, signal),
  ]);
  // A housing and its insert are shown as the unit that they make.
  const assembly = result.findings.filter((each) => each.rule === "code.assembly");
  if (assembly.length) return otherMakersAnswer(await get("show", { code: result.code }, signal), result, assembly, given, words, signal);
  if (sheet.other_maker) return otherMakersAnswer(sheet, result, [], given, words, signal);
  return ownAnswer(sheet, result, given, words, signal);
}

function otherMakersAnswer(sheet, result, assembly, given, words, signal) {
  const old = { code: sheet.input };
  return [
    otherMakersUnit(sheet, assembly),
    firstReplacement(result, [...sheet.findings, ...assembly], old),
    narrowingForm(given, words),
    orderLineOffer(sheet),
    otherReplacements(result, sheet, old),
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
  if (!figures || !first) return [verdictCard(sheet, near, orderLineOffer(sheet)), first, others, figures];
  // A datasheet prints on one page, and its replacements would take a second.
  first.classList.add("screen");
  return [verdictCard(sheet, near, orderLineOffer(sheet), pointerTo(first, result)), figures, first, others];
}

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
