// The rows of a checked file, each with its verdict.

import { address } from "../address.js";
import { codeLink } from "../codes.js";
import { fill, h } from "../dom.js";
import { counted, number } from "../format.js";
import { actionButton, badge, folded } from "../parts.js";
import { costOf, listedRows, section, stackingTable, stepwise } from "./file-parts.js";
import { readOnOrderList } from "./order-intake.js";
import { findingsToShow, verdictBadge } from "./verdict.js";

// An order is read line by line, with its few other parts. In a longer list they would hide the rest.
const SHORT_LIST = 20;
const ROWS_AT_FIRST = 25;
const UNIDENTIFIED_AT_FIRST = 10;
// A longer list is hardly an order.
const MOST_ROWS_ORDERED = 500;

const isUnit = (row) => row.group !== "other" || Boolean(row.described);

export function rowsCard(report, file, kept, download) {
  const { summary, stock, descriptions, rows_needing_a_look: doubtedCount } = report;
  const units = listedRows(stock);
  const doubted = gravestFirst(summary.rows.filter((each) => each.needs_a_look), stock);
  const related = summary.rows.filter((each) => each.needs_a_look || isUnit(each));
  const all = summary.groups.other - summary.described <= SHORT_LIST ? summary.rows : related;
  kept.onlyDoubted ??= summary.total > SHORT_LIST && doubtedCount > 0;

  const list = h("div");
  function show() {
    const rows = kept.onlyDoubted ? doubted : all;
    const draw = (part) => stackingTable("rows", ["Row", "As written", stock.columns.quantity && "Quantity", "Verdict", "Code", "Why"],
      part.map((each) => ({ cells: cellsOf(each, units.get(each.row), descriptions[each.row]) })));
    const leftOut = (kept.onlyDoubted ? doubtedCount : summary.total) - rows.length;
    fill(list,
      rows.length > 0 ? stepwise("rows", rows, draw, kept.listLengths, ROWS_AT_FIRST) : h("p", null, "No row needs a look."),
      leftOut > 0 && h("p.muted", null, whyLeftOut(leftOut, report, kept.onlyDoubted)));
  }
  show();

  const onchange = ({ target }) => { kept.onlyDoubted = target.checked; show(); };
  return section("rows", "Rows",
    h("div.actions.screen", null,
      h("label.tick", null, h("input", { type: "checkbox", checked: kept.onlyDoubted, onchange }), "Only the rows that need a look"),
      summary.total <= MOST_ROWS_ORDERED && actionButton("button.quiet", "Open it as an order list", () => readOnOrderList(file)),
      h("button.quiet", { type: "button", onclick: () => download.annotated.save(() => ({ format: "xlsx" })) }, "Download the annotated workbook")),
    download.annotated.element, list);
}

/** First the rows that the review finds fault with, then units with a warning, then other parts that only mention a code. */
function gravestFirst(rows, { findings }) {
  const faulted = new Set(findings.map((each) => each.row));
  function rank({ row, group }) {
    if (faulted.has(row)) return 0;
    return group === "other" ? 2 : 1;
  }
  return rows.sort((one, other) => rank(one) - rank(other));
}

function whyLeftOut(count, { summary }, onlyDoubted) {
  const unitsShown = summary.rows.filter(isUnit).length;
  const hasEveryUnit = unitsShown === summary.total - summary.groups.other + summary.described;
  const areOtherParts = !onlyDoubted && hasEveryUnit && summary.rows.some((each) => !each.needs_a_look);
  const which = areOtherParts ? `${counted(count, "row")} with no mounted unit` : counted(count, "more row");
  return `Left out here: ${which}. The annotated workbook has every row.`;
}

function cellsOf(row, unit, description = unit?.description) {
  const quantity = unit?.quantity;
  // A quantity of 0 on the shelf is no quantity to order.
  const link = (code, line) => codeLink(code, line, { quantity: quantity || 1 });
  const about = [unit?.stock_number, description !== row.input && description].filter(Boolean).join(" · ");
  return [
    String(row.row),
    [row.input, about && h("small", null, about)],
    quantity != null && number(quantity),
    verdict(row),
    row.other_maker ? link(unit?.code ?? row.other_maker.code) : row.code && link(row.code, row.line),
    [
      reasons(row),
      row.duplicate_of && h("div.muted", null, `The same part as row ${row.duplicate_of}.`),
      row.suggestions.length > 0 && h("p.links", null, h("span", null, "Try"), row.suggestions.map((code) => link(code, row.line))),
    ],
  ];
}

function verdict(row) {
  const looksSound = row.status === "valid" || row.other_maker;
  return h("span.verdicts", null, verdictBadge(row),
    looksSound && row.needs_a_look && badge("warning", "doubt"));
}

function reasons(row) {
  const told = findingsToShow(row);
  const lines = (list) => list.map((each) => h(each.severity === "warning" ? "div.doubted" : "div", { title: each.source }, each.message));
  const notes = told.filter((each) => each.severity === "note");
  const grave = told.filter((each) => each.severity !== "note");
  if (grave.length > 0) return [lines(grave), notes.length > 0 && folded(counted(notes.length, "note"), lines(notes))];
  if (notes.length > 0) return lines(notes);
  if (row.other_maker) return h("div.muted", null, row.other_maker.description);
  if (row.described && !row.needs_a_look) return h("div.muted", null, row.findings.find((each) => each.rule === "code.unknown")?.message);
  return row.status === "unknown" && h("div.muted", null, row.needs_a_look ? "This may be a mistyped code." : "No code that we know.");
}

/** The rows that describe a mounted unit, but have no code that is read. */
export function unidentifiedCard({ summary, stock: { unidentified, columns } }, kept) {
  const headings = ["Row", columns.stock_number && "Stock number", "As written", columns.unit_cost && "Cost each", "Find"];
  const cellsOfUnit = (each) => [
    String(each.row), [each.stock_number, each.activity !== "live" && h("small", null, each.activity)],
    [each.description || each.input, each.description && each.input !== each.description && h("small", null, [each.maker, each.input].filter(Boolean).join(" "))],
    costOf(each),
    h("a.screen", { href: address("", { code: each.description || each.input }), "aria-label": `Such units as in row ${each.row}` }, "Such units"),
  ];
  const liveFirst = unidentified.toSorted((one, other) => (other.activity === "live") - (one.activity === "live"));
  const draw = (part) => stackingTable("unidentified", headings, part.map((each) => ({ cells: cellsOfUnit(each) })));
  const leftOut = summary.described - unidentified.length;
  return unidentified.length > 0 && section("unidentified", "Units with no code",
    h("p.muted", null, "These rows describe a mounted unit, but no code in them says which. Read the tag, and enter it in your list."),
    stepwise("unidentified", liveFirst, draw, kept.listLengths, UNIDENTIFIED_AT_FIRST),
    leftOut > 0 && h("p.muted", null, `The stock review’s workbook has the other ${counted(leftOut, "row")}.`));
}
