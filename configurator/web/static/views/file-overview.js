// The head of a file's report: what is in the list, and the few things that are worth doing first.

import { h } from "../dom.js";
import { counted, money, number } from "../format.js";
import { actionButton, answerCard, folded, unbroken } from "../parts.js";
import { cellsToCorrect } from "./file-corrections.js";
import { jumpTo } from "./file-parts.js";

const STEPS_ON_A_PHONE = 3;

export function overviewCard({ summary, stock, rows_needing_a_look: doubted }, name) {
  const groups = (kind) => stock.groups.filter((each) => each.kind === kind).length;
  const tiles = [
    tile("rows", doubted, "row needs a look", "rows need a look", "doubt"),
    tile("duplicate", groups("duplicate"), "group of duplicates", "groups of duplicates"),
    tile("interchangeable", groups("interchangeable"), "interchangeable group", "interchangeable groups"),
    tile("corrections", cellsToCorrect(stock.corrections).length, "correction to decide", "corrections to decide"),
    tile("unidentified", summary.described, "unit with no code", "units with no code"),
  ];
  return answerCard({
    title: h("h2.plainly", null, `${name}: ${counted(summary.total, "row")}`),
    about: [contents(summary), " ", totals(stock.totals.units)],
    lead: savings(stock.totals),
    checks: stock.file_findings,
    details: h("p", null, whereRead(stock)),
  },
  tiles.some(Boolean) ? h("div.tiles", null, tiles) : h("p", null, "Nothing in it needs a look."),
  firstSteps(stock.first_steps));
}

function contents({ groups: { ours, other_makers: others, other }, described }) {
  const parts = [
    `${number(ours)} with our units`,
    others > 0 && `${number(others)} with other makers’`,
    described > 0 && `${number(described)} with a unit but no code`,
    other > described && `${number(other - described)} with anything else`,
  ];
  return `${parts.filter(Boolean).join(", ")}.`;
}

function totals({ quantity, value, currency }) {
  if (quantity == null) return null;
  return `The units come to ${counted(quantity, "piece")}${value == null ? "" : `, worth ${money(value, currency)}`}.`;
}

function savings({ items_saved: items, saving, units }) {
  const freed = saving > 0 ? `, and frees ${money(saving, units.currency)} of stock at Min` : "";
  return items > 0 && `Merging leaves ${counted(items, "live item")} fewer${freed}.`;
}

function firstSteps(steps) {
  const list = (part, start) => h("ol.first-steps", { start }, part.map((each) => h("li", null, unbroken(each.message))));
  const shown = matchMedia("(max-width: 860px)").matches ? STEPS_ON_A_PHONE : steps.length;
  const rest = steps.slice(shown);
  return steps.length > 0 && h("section", { "aria-label": "Worth doing first" },
    h("h3.eyebrow", null, "Worth doing first"), list(steps.slice(0, shown), 1),
    rest.length > 0 && folded(`${rest.length} more`, list(rest, shown + 1)));
}

const tile = (name, count, one, many, tone = "") =>
  count > 0 && actionButton("button.tile", [h("b", null, number(count)), " ", h("span", null, count === 1 ? one : many)], () => jumpTo(name), { class: tone });

function whereRead({ columns, sheet }) {
  const read = { "codes": columns.code, "quantities": columns.quantity, "unit costs": columns.unit_cost, "values": columns.value, "Min": columns.minimum, "Max": columns.maximum };
  const parts = Object.entries(read).filter(([, column]) => column).map(([what, column]) => `${what} from “${column}”`);
  return `Read${sheet ? ` on the sheet “${sheet}”` : ""}: ${parts.join(", ")}.`;
}
