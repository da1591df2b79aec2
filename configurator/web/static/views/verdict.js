// The card that says what a text is: one of our codes, another maker's, or neither.

import { get } from "../api.js";
import { codeButtons, codeLink } from "../codes.js";
import { h } from "../dom.js";
import { boreSize } from "../format.js";
import { answerCard, badge, byWeight, detailsAndSources, printButton, toCheck, unbroken } from "../parts.js";

const AVAILABILITY = {
  listed: "Printed in the catalog.",
  sold: "A distributor or a plant lists this very code.",
  derived: "The catalog’s rules allow it, but it was not seen on sale.",
};
const ADVICE = {
  incomplete: "A part of the code is missing.",
  obsolete: "The maker has replaced this code.",
  unconfirmed: "Ask the maker before you order it.",
  invalid: "Do not order it.",
  unknown: "It is in none of these catalogs.",
};
const MOST_SUGGESTIONS = 6;

/** The heading already says what these findings do. */
export const findingsToShow = (verdict) =>
  verdict.findings.filter((each) => !["code.other-maker", "code.unknown"].includes(each.rule));

/** What a verdict is headed by. The status `unknown` also covers units that the page can name. */
export function verdictBadge({ status, other_maker: theirs, described }) {
  if (theirs) return h("span.badge", null, { insert: "Insert · ", housing: "Housing · " }[theirs.kind], theirs.maker);
  return described ? h("span.badge", null, "described, no code") : badge(status);
}

/** Codes with their shaft sizes, which often tell the one that was meant. */
export async function sizedCodes(codes, line, signal) {
  const shown = codes.slice(0, MOST_SUGGESTIONS);
  return shown.length ? get("check", [["line", line], ...shown.map((code) => ["code", code])], signal) : [];
}

const sizedLinks = (label, units) => units.length > 0 && h("p.links", null, h("span", null, label),
  units.map((each) => codeLink(each.code, each.line, { remark: each.bore_in && boreSize(each.bore_in) })));

/** It is short, so that the best replacement follows on a phone's first screen. `more` are findings about the unit. */
export function otherMakersUnit(sheet, more) {
  const { maker, code, description } = sheet.other_maker;
  const told = [...findingsToShow(sheet), ...more];
  const { checks, notes } = byWeight(told);
  // The text is kept if it can be, since a maker's name in it may decide what the code means.
  const isDescribed = told.some((each) => each.rule === "file.from-text");
  return h("section.card.verdict.theirs", { "data-summary": `${code}: ${maker}, ${description}` },
    h("div.title", null, h("h2.code", null, code), codeButtons(isDescribed ? code : sheet.input.trim(), null), verdictBadge(sheet)),
    h("p", null, unbroken(`${description[0].toUpperCase()}${description.slice(1)}.`)),
    toCheck(checks),
    detailsAndSources(checks, notes, h("p", null, "Another maker’s order code is read, but not checked.")));
}

/** `suggested` and `inside` are verdicts: of the nearest codes, and of those found within the text. */
export function verdictCard(sheet, { suggested, inside }, ...more) {
  const shown = sheet.code ?? sheet.input;
  const canBeOrdered = ["valid", "unconfirmed"].includes(sheet.status);
  const guessed = sheet.status === "unknown";
  const parts = segments(sheet);
  const card = answerCard({
    summary: `${shown}: ${sheet.status}`,
    title: [h("h2.code", null, shown), badge(sheet.status)],
    about: sheet.description && [unbroken(`${sheet.description}. `), AVAILABILITY[sheet.availability]],
    lead: guessed && sheet.other_readings.length ? "It is no code of the chosen line." : ADVICE[sheet.status],
    ...byWeight(findingsToShow(sheet)),
    actions: canBeOrdered && [codeButtons(sheet.code, sheet.line, { large: true }), sheet.description && printButton()],
    details: sheet.status === "valid" && parts,
  },
  sizedLinks(guessed ? "Did you mean" : "Nearest valid codes", suggested),
  sizedLinks("Also reads as", sheet.other_readings),
  sizedLinks("Found in the text", inside),
  more,
  sheet.status !== "valid" && parts);
  card.classList.add("verdict");
  return card;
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
