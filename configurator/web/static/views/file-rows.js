// The rows of a checked file, each with its verdict.

import { address } from "../address.js";
import { codeLink } from "../codes.js";
import { fill, h, toast } from "../dom.js";
import { counted, number } from "../format.js";
import { addToOrder } from "../order-list.js";
import { badge, folded } from "../parts.js";
import { listedRows, section, stackingTable, stepwise } from "./file-parts.js";

// An order is read line by line, with its few other parts. In a longer list they would hide the rest.
const SHORT_LIST = 20;
const ROWS_AT_FIRST = 25;
// A list with more codes is no order, and the order list could not be sent to the server in one request.
const MOST_CODES_ORDERED = 500;
// The verdict's badge already says what these do.
const SAID_BY_THE_BADGE = ["code.unknown", "code.other-maker"];

export function rowsCard(report, kept, download) {
  const { summary, stock, descriptions, rows_needing_a_look: doubtedCount } = report;
  const units = listedRows(stock);
  const doubted = gravestFirst(summary.rows.filter((each) => each.needs_a_look), stock);
  const related = summary.rows.filter((each) => each.needs_a_look || each.group !== "other");
  const all = summary.groups.other <= SHORT_LIST ? summary.rows : related;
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
      orderButton(report, kept),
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
  const unitsShown = summary.rows.filter((each) => each.group !== "other").length;
  const hasEveryUnit = unitsShown === summary.total - summary.groups.other;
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
  return h("span.verdicts", null, badge(row.other_maker ? "other maker" : row.status),
    looksSound && row.needs_a_look && badge("warning", "doubt"));
}

function reasons(row) {
  const told = row.findings.filter((each) => !SAID_BY_THE_BADGE.includes(each.rule));
  const lines = (list) => list.map((each) => h(each.severity === "warning" ? "div.doubted" : "div", { title: each.source }, each.message));
  const notes = told.filter((each) => each.severity === "note");
  const grave = told.filter((each) => each.severity !== "note");
  if (grave.length > 0) return [lines(grave), notes.length > 0 && folded(counted(notes.length, "note"), lines(notes))];
  if (notes.length > 0) return lines(notes);
  if (row.other_maker) return h("div.muted", null, row.other_maker.description);
  return row.status === "unknown" && h("div.muted", null, row.needs_a_look ? "This may be a mistyped code." : "No code that we know.");
}

function orderButton({ orderable, summary, stock }, kept) {
  const rowCount = orderable.reduce((sum, each) => sum + each.row_count, 0);
  if (rowCount === 0 || orderable.length > MOST_CODES_ORDERED) return null;
  const skipped = summary.statuses.valid - rowCount;
  const howMany = stock.columns.quantity ? "" : ", one of each";
  const element = h("span.ordering");
  const outcome = () => [
    h("a", { href: address("order") }, `${counted(rowCount, "row")} added to the order list`),
    `${howMany}.`,
    skipped > 0 && ` Not added: ${counted(skipped, "valid row")} with a warning or no quantity.`,
  ];
  function add() {
    for (const each of orderable) addToOrder(each.code, each.line, each.quantity);
    kept.isOrdered = true;
    toast(`${counted(orderable.length, "code")} added to the order list`);
    fill(element, outcome()).querySelector("a").focus();
  }
  const button = h("button.quiet", { type: "button", onclick: add }, `Add ${counted(rowCount, "valid row")} to the order list${howMany}`);
  return fill(element, kept.isOrdered ? outcome() : button);
}
