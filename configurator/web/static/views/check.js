import { address, go } from "../address.js";
import { get } from "../api.js";
import { codeLink, codeLinks } from "../codes.js";
import { h } from "../dom.js";
import { badge, card, codeBox, findings, form, heading, lineMenu, outlet, printButton, table } from "../parts.js";
import { datasheet } from "./datasheet.js";
import { replacements } from "./replacements.js";

const EXAMPLES = ["ZA2207", "KP 5407YF", "P2B-315-TE", "USRB5000A-207-C", "NP-39", "01 BCP 90mm EX"];
const STATUSES = {
  listed: "Printed in the catalog.",
  sold: "Not printed in the catalog, but a distributor or a plant lists this very code.",
  derived: "Not printed as such, but the catalog’s rules allow it.",
  incomplete: "A part of the code is missing.",
  obsolete: "The maker has replaced this code.",
  unconfirmed: "The catalog neither allows nor forbids it. Ask the maker.",
  invalid: "It breaks a rule of the catalog. Do not order it.",
  unknown: "It is in none of these catalogs.",
};

export function checkView(words) {
  const box = codeBox("code", "Such as ZA-2207");
  const line = lineMenu(words, "Any product line");
  box.ariaLabel = "Order code";
  line.ariaLabel = "Product line";
  const search = (target) => go(address("", [...new FormData(target)]));
  const answer = outlet();
  const element = h("div", null,
    heading("Check a code", "Type or paste an order code, in any spelling."),
    form("search", search, box, line, h("button", null, "Check")),
    answer.element);

  function update(given) {
    box.value = given.get("code") ?? "";
    line.value = given.get("line") ?? "";
    if (!box.value) box.focus();
    answer.show(() => (box.value ? lookUp(given, words) : welcome(words)));
  }
  return { element, update };
}

function welcome(words) {
  return [
    codeLinks("Try", EXAMPLES),
    card("Product lines", table(["Line", "Maker", "From"], words.lines.map((line) =>
      [h("a", { href: address("build", { line: line.id }) }, line.name), line.maker, line.catalog]))),
  ];
}

async function lookUp(given, words) {
  const [code, line] = [given.get("code"), given.get("line")];
  const [sheet, matches] = await Promise.all([
    get("show", { code, line, rpm: given.get("rpm") }),
    get("interchange", { code, line }),
  ]);
  const unread = sheet.status === "unknown" || sheet.fields.at(-1)?.name === "tail";
  const inside = unread ? (await get("find", { text: code, line })).filter((e) => e.code && e.code !== sheet.code) : [];
  return [
    verdict(sheet, inside, words),
    sheet.description && datasheet(sheet, given),
    matches.code && !sheet.fits.length && replacements(matches, sheet),
  ];
}

function verdict(sheet, inside, words) {
  const shown = sheet.code ?? sheet.input;
  const maker = words.lines.find((line) => line.id === sheet.line)?.name;
  return h("section.card.verdict", { "data-summary": `${shown}: ${sheet.status}` },
    h("div.title", null, h("h2.code", null, shown), badge(sheet.status), sheet.description && printButton()),
    h("p.muted", null, maker && `${maker}. `, STATUSES[sheet.availability ?? sheet.status]),
    segments(sheet),
    sheet.description && h("p", null, sheet.description),
    findings(sheet.findings),
    codeLinks("Nearest valid codes", sheet.suggestions, sheet.line),
    [["Also reads as", sheet.other_readings], ["Found in the text", inside]].map(([label, codes]) =>
      codes.length > 0 && h("p.links", null, h("span", null, label), codes.map((each) => codeLink(each.code, each.line)))));
}

function segments({ fields, findings: all, status }) {
  const worst = all.some((each) => each.severity === "error") ? "error" : "warning";
  const blaming = status === "valid" ? [] : all.filter((each) => each.severity === worst);
  return fields.length > 0 && h("ol.segments", null, fields.map((field) => {
    const rules = blaming.filter((each) => each.fields.includes(field.name)).map((each) => each.rule);
    return h(rules.length ? `li.${worst}` : "li", null,
      h("b.code", null, field.value), h("span", null, field.label), field.meaning,
      rules.length > 0 && h("small", null, worst === "error" ? "✕ " : "! ", rules.join(", ")));
  }));
}
