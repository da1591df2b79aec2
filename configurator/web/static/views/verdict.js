// The card that says what a text is: one of our codes, another maker's, or neither.

import { address } from "../address.js";
import { codeButtons, codeLink, codeLinks } from "../codes.js";
import { h } from "../dom.js";
import { badge, findings, folded, printButton, unbroken } from "../parts.js";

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

/** The card's heading already says what these findings do. */
export const findingsToShow = (verdict) =>
  verdict.findings.filter((each) => !["code.other-maker", "code.unknown"].includes(each.rule));

/** It is short, so that the best replacement follows on a phone's first screen. */
export function otherMakersUnit(sheet) {
  const { maker, code, description } = sheet.other_maker;
  const told = findingsToShow(sheet);
  // The text is kept if it can be, since a maker's name in it may decide what the code means.
  const isDescribed = told.some((each) => each.rule === "file.from-text");
  return h("section.card.verdict.theirs", { "data-summary": `${code}: another maker’s unit` },
    h("div.title", null, h("h2.code", null, code), codeButtons(isDescribed ? code : sheet.input.trim(), null), h("span.badge", null, maker)),
    h("p", null, unbroken(`Another maker’s ${description}.`)),
    findings(told.filter((each) => each.severity !== "note")),
    folded("How it was read", h("p", null, "Its order code is not checked."), findings(told.filter((each) => each.severity === "note"))));
}

/** `inside` are the codes that were found within the text. `more` goes at the end of the card. */
export function verdictCard(sheet, inside, words, ...more) {
  const shown = sheet.code ?? sheet.input;
  const maker = words.lines.find((line) => line.id === sheet.line)?.name;
  const canBeOrdered = ["valid", "unconfirmed"].includes(sheet.status);
  const guessed = sheet.status === "unknown";
  return h("section.card.verdict", { "data-summary": `${shown}: ${sheet.status}` },
    h("div.title", null, h("h2.code", null, shown), badge(sheet.status),
      h("div.actions", null, canBeOrdered && codeButtons(sheet.code, sheet.line, { large: true }), sheet.description && printButton())),
    h("p.muted", null, maker && `${maker}. `, STATUSES[sheet.availability ?? sheet.status]),
    sheet.description && h("p", null, unbroken(sheet.description)),
    findings(findingsToShow(sheet)),
    codeLinks(guessed ? "Did you mean" : "Nearest valid codes", sheet.suggestions, sheet.line),
    [["Also reads as", sheet.other_readings], ["Found in the text", inside]].map(([label, codes]) =>
      codes.length > 0 && h("p.links", null, h("span", null, label), codes.map((each) => codeLink(each.code, each.line)))),
    more,
    segments(sheet),
    guessed && h("p.screen", null, "Is the tag worn or missing? ", h("a", { href: address("measure") }, "Find the unit by measuring it"), "."));
}

function segments({ fields, findings: all, status }) {
  const worst = all.some((each) => each.severity === "error") ? "error" : "warning";
  const blaming = status === "valid" ? [] : all.filter((each) => each.severity === worst);
  return fields.length > 0 && h("ol.segments", { "aria-label": "The parts of the code" }, fields.map((field) => {
    const isBlamed = blaming.some((each) => each.fields.includes(field.name));
    return h(isBlamed ? `li.${worst}` : "li", null,
      h("b.code", null, field.value), h("span.part", null, field.label), unbroken(field.meaning),
      isBlamed && h("small", null, worst === "error" ? "✕ At fault" : "! In doubt"));
  }));
}
