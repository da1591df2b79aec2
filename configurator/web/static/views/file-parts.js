// What the cards of a file's report share.

import { fill, h } from "../dom.js";
import { money, number } from "../format.js";

/** The stock number, description and figures of each row that the review has read, by row. */
export function listedRows({ units, findings }) {
  return new Map([...units, ...findings.map((each) => each.listed)].map((each) => [each.row, each]));
}

export const costOf = ({ unit_cost: cost, currency }) => (cost == null ? "unknown" : money(cost, currency));

/** A card that the overview can jump to. */
export function section(name, title, ...children) {
  return h("section.card", { id: `file-${name}`, tabindex: -1, "aria-labelledby": `file-${name}-title` },
    h("h2", { id: `file-${name}-title` }, title), children);
}

export function jumpTo(name) {
  const card = document.getElementById(`file-${name}`);
  card.scrollIntoView();
  card.focus({ preventScroll: true });
}

/** Draws a long list a step at a time. `lengths` remembers how much of each list is shown. */
export function stepwise(name, items, draw, lengths, step) {
  const element = h("div", { tabindex: -1 });
  function show(length) {
    lengths.set(name, length);
    const more = () => {
      show(length + Math.max(step, length));
      (element.querySelector(".more button") ?? element).focus({ preventScroll: true });
    };
    fill(element, draw(items.slice(0, length)), items.length > length && h("p.more", null,
      h("button.quiet.screen", { type: "button", onclick: more }, "Show more"),
      h("span.muted", null, `${number(length)} of ${number(items.length)} are shown.`)));
  }
  show(lengths.get(name) ?? step);
  return element;
}

/** A table whose rows become small blocks on a phone, where each cell shows its own heading. */
export function stackingTable(kind, headings, rows) {
  const shown = headings.filter(Boolean);
  const cell = (content, index) => headings[index] && h("td", { "data-heading": headings[index] }, content);
  return h(`table.stacking.${kind}`, null,
    h("thead", null, h("tr", null, shown.map((each) => h("th", { scope: "col", "data-heading": each }, each)))),
    h("tbody", null, rows.map(({ cells, mark }) => h("tr", { class: mark }, cells.map(cell)))));
}
