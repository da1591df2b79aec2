// Units as the rows of a size table, and the filters that led to them. Search and browse share both.

import { address } from "../address.js";
import { codeLink } from "../codes.js";
import { h } from "../dom.js";
import { counted, lengthRange, number, roughLength, sentence, workedOut } from "../format.js";
import { actionButton, unbroken } from "../parts.js";

function spacingOf({ spacing_min_in: least, spacing_max_in: most, bolt_circle_in: circle, bolts }) {
  if (least != null) return lengthRange([least, most ?? least], roughLength);
  return circle != null && `${roughLength(circle)}${bolts === 2 ? "" : " circle"}`;
}

// Each column has the key that sorts by it. A figure that is not known gives nothing.
const FIGURES = [
  ["bore", "Bore", (row) => row.bore],
  ["centre-height", "Centre height", (row) => row.centre_height_in != null && roughLength(row.centre_height_in)],
  ["spacing", "Hole spacing", spacingOf],
  ["rating", "Rating", (row) => row.rating_lbf != null && workedOut(row.rating_lbf, "lbf")],
];
const LENGTHS = ["centre-height", "spacing"];

/** `sorting` is { key, isDescending, by(key) }, for a table that sorts. `isAlike` leaves out the descriptions. */
export function sizeTable(rows, words, { sorting, isAlike = false } = {}) {
  // A flange has no centre height, and a cartridge no holes.
  const figures = FIGURES.filter(([key, , text]) => !LENGTHS.includes(key) || key === sorting?.key || rows.some(text));
  function header([key, label]) {
    const order = key === sorting?.key && (sorting.isDescending ? "descending" : "ascending");
    return h("th", { scope: "col", class: key, "aria-sort": order },
      sorting ? actionButton("button.plain", label, () => sorting.by(key), { id: `sort-${key}` }) : label);
  }
  const cell = (row) => ([key, , text]) => h("td", { class: key },
    text(row) ? [unbroken(text(row)), LENGTHS.includes(key) && !row.is_published && "*"] : h("span.muted", { title: "Not known, or it has none" }, "–"));
  return rows.length > 0 && [
    h("table.sizes", null,
      h("thead", null, h("tr", null, [["code", "Code"], ...figures, ["availability", "Availability"]].map(header))),
      h("tbody", null, rows.map((row) => h("tr", null,
        h("td.unit", null, codeLink(row.code, row.line)),
        figures.map(cell(row)),
        h("td.availability", { "data-availability": row.availability }, sentence(words.availability[row.availability])),
        !isAlike && h("td.about", null, unbroken(row.description)))))),
    h("small", null,
      rows.some((row) => !row.is_published) && "* From a distributor or inferred, not from the maker. ",
      "A rating is the load for one million revolutions. ", h("a", { href: address("select") }, "Select"), " works out the life for your duty."),
  ];
}

/** Each of the `filters`, { key, label }, is a button that removes it. */
export function filterChips(filters, remove) {
  return filters.length > 0 && h("p.links.chips", { role: "group", "aria-label": "Filters" }, filters.map(({ key, label }) =>
    actionButton("button.quiet", [unbroken(label), h("span", { "aria-hidden": "true" }, " ✕")], () => remove(key), { "aria-label": `Remove the filter ${label}` })));
}

const MORE_ROWS = 50;

/** `show(limit)` asks for a longer table. */
export const moreRows = (shown, total, show) => shown < total && h("p.links", null,
  actionButton("button.quiet.screen", "Show more", () => show(shown + MORE_ROWS), { id: "more-rows" }),
  h("span.muted", null, `${number(shown)} of ${counted(total, "unit")} are shown.`));
