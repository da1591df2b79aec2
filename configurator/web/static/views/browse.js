// Browse by picture: from a housing to its size table. A filter offers only values that leave some unit.

import { address, go } from "../address.js";
import { get } from "../api.js";
import { codeLink } from "../codes.js";
import { fill, h } from "../dom.js";
import { counted, number } from "../format.js";
import { card, heading, labelled, menu, outlet, toCheck } from "../parts.js";
import { HOUSINGS, housingTile } from "./housings.js";
import { filterChips, moreRows, sizeTable } from "./size-table.js";

const FIRST_FILTERS = ["bore", "line"];
const YES_OR_NO = ["yes", "no"];

export function browseView(words) {
  const answer = outlet();
  const element = h("div.browse", null, heading("Browse", "Choose a housing, and then a size from its table."), answer.element);
  // On a phone, all the filters would push the table off the screen.
  const more = { isOpen: matchMedia("(min-width: 861px)").matches };

  async function update(given) {
    const focused = document.activeElement?.id;
    element.classList.toggle("answered", given.size > 0);
    const isShown = await answer.show(async (signal) => (given.size ? sizes(await get("browse", given, signal), given, more, words) : pictures(signal)));
    if (isShown && focused) document.getElementById(focused)?.focus({ preventScroll: true });
  }
  return { element, update };
}

async function pictures(signal) {
  const facetsOf = async (housing) => (await get("browse", { housing, limit: 1 }, signal)).facets;
  const kinds = (await facetsOf()).housing;
  const withBolts = new Set(HOUSINGS.filter((each) => each.bolts).map((each) => each.kind));
  const byBolts = Object.fromEntries(await Promise.all([...withBolts].map(async (kind) => [kind, (await facetsOf(kind)).bolts])));
  const tiles = HOUSINGS.map((housing) => {
    const { kind, bolts, name, nameOfKind = name } = housing;
    const { count } = (bolts ? byBolts[kind] : kinds).find((each) => each.value === String(bolts ?? kind)) ?? {};
    return count && housingTile(housing, address("browse", { housing: kind, bolts }), nameOfKind, h("small", null, counted(count, "size")));
  });
  return [h("div.housings", null, tiles), h("p", null, h("a", { href: address("browse", { sort: "bore" }) }, "Every housing in one table"))];
}

function sizes({ rows, total, filters, facets, findings }, given, more, words) {
  const key = given.get("sort") ?? "bore";
  const isDescending = given.has("descending");
  const now = { ...filters, sort: key, descending: isDescending ? "yes" : null };
  const change = (changes) => go(address("browse", { ...now, ...changes }));
  const nameOf = (name) => words.inputs.browse[name].label;
  function chip([name, value]) {
    const label = facets[name]?.find((each) => each.value === value)?.label ?? value;
    return { key: name, label: YES_OR_NO.includes(value) || name === "bolts" ? `${nameOf(name)}: ${label}` : label };
  }
  function filter(name) {
    const values = facets[name] ?? [];
    const isOfUse = values.length > 1 || (values.length > 0 && (name in filters || values[0].count < total));
    if (!isOfUse) return null;
    const choices = menu(name, values.map(({ value, label, count }) => [value, `${label[0].toUpperCase()}${label.slice(1)} (${number(count)})`]), "Any");
    Object.assign(choices, { id: `filter-${name}`, value: filters[name] ?? "", onchange: () => change({ [name]: choices.value }) });
    return labelled(nameOf(name), choices);
  }
  const others = h("details", { open: more.isOpen, ontoggle: () => { more.isOpen = others.open; } }, h("summary", null, "More filters"),
    h("div.filter-fields", null, Object.keys(facets).filter((name) => !FIRST_FILTERS.includes(name)).map(filter)));
  const sorting = { key, isDescending, by: (next) => change({ sort: next, descending: next === key && !isDescending ? "yes" : null }) };
  return h("div.browsing", null,
    h("section.card.filters.screen", { "aria-label": "Narrow the table" }, h("div.filter-fields", null, FIRST_FILTERS.map(filter)), others),
    card(null,
      h("div.title", { "data-summary": counted(total, "size") }, h("h2", null, counted(total, "size")),
        filterChips(Object.entries(filters).map(chip), (name) => change({ [name]: null })),
        h("a.screen", { href: address("browse") }, "Another housing")),
      toCheck(findings),
      sizeTable(rows, words, { sorting, isAlike: "series" in filters }),
      moreRows(rows.length, total, (limit) => change({ limit }))));
}

/** The links from a datasheet to its table, and to the same unit for the next shafts. The verdict does not wait for them. */
export function neighbours({ code, line }, signal) {
  const element = h("p.links.neighbours.screen", { "aria-busy": "true" });
  const link = (label, row) => row && h("span.neighbour", null, `${label} `, codeLink(row.code, row.line, { remark: row.bore }));
  function show({ rows, filters, smaller, larger }) {
    if (rows.length) fill(element, h("a", { href: address("browse", filters) }, "All sizes"), link("Smaller", smaller), link("Larger", larger));
  }
  get("browse", { code, line, limit: 1 }, signal).then(show, (error) => fill(element, error.message)).finally(() => element.removeAttribute("aria-busy"));
  return element;
}
