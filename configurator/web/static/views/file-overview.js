// The head of a file's report: what is in the list, and how much there is to do.

import { h } from "../dom.js";
import { counted, money, number } from "../format.js";
import { findings } from "../parts.js";
import { cellsToCorrect } from "./file-corrections.js";
import { jumpTo } from "./file-parts.js";

export function overviewCard({ summary, stock, rows_needing_a_look: doubted }, name) {
  const groups = (kind) => stock.groups.filter((each) => each.kind === kind).length;
  const { items_saved: saved } = stock.totals;
  return h("section.card.overview", null,
    h("h2", null, `${name}: ${counted(summary.total, "row")}`),
    h("p", null, contents(summary.groups), " ", totals(stock.totals.units)),
    h("div.tiles", null,
      tile("rows", doubted, "row needs a look", "rows need a look", "doubt"),
      tile("duplicate", groups("duplicate"), "group of duplicates", "groups of duplicates"),
      tile("interchangeable", groups("interchangeable"), "interchangeable group", "interchangeable groups"),
      tile("corrections", cellsToCorrect(stock.corrections).length, "correction to decide", "corrections to decide")),
    saved > 0 && h("p", null, `Merging every group would leave ${counted(saved, "item")} fewer in the list.`),
    findings(stock.file_findings),
    h("p.muted", null, whereRead(stock)));
}

function contents({ ours, other_makers: others, other }) {
  const parts = [
    `${counted(ours, "row")} with a unit from our catalogs`,
    others > 0 && `${number(others)} with another maker’s unit`,
    other > 0 && `${number(other)} with no mounted unit that we know`,
  ];
  return `${new Intl.ListFormat("en").format(parts.filter(Boolean))}.`;
}

function totals({ quantity, value, currency }) {
  if (quantity == null) return null;
  return [
    "The units come to ", h("b", null, counted(quantity, "piece")),
    value != null && [", worth ", h("b", null, money(value, currency))], ".",
  ];
}

function tile(name, count, one, many, tone = "") {
  const content = [h("b", null, number(count)), " ", h("span", null, count === 1 ? one : many)];
  if (count === 0) return h("div.tile.none", null, content);
  return h("button.tile", { type: "button", class: tone, onclick: () => jumpTo(name) }, content);
}

function whereRead({ columns, sheet }) {
  const read = { "codes": columns.code, "quantities": columns.quantity, "unit costs": columns.unit_cost, "values": columns.value };
  const parts = Object.entries(read).filter(([, column]) => column).map(([what, column]) => `${what} from “${column}”`);
  return `Read${sheet ? ` on the sheet “${sheet}”` : ""}: ${parts.join(", ")}.`;
}
