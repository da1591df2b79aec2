// The rows of a checked file, each with its verdict.

import { address } from "../address.js";
import { codeLink } from "../codes.js";
import { fill, h, toast } from "../dom.js";
import { number, prose } from "../format.js";
import { addToOrder } from "../order-list.js";
import { badge, folded } from "../parts.js";
import { counted, section, stackingTable, stepwise } from "./file-parts.js";

// An order is read line by line, with its few other parts. In a longer list they would hide the rest.
const SHORT_LIST = 20;
const ROWS_AT_FIRST = 25;
// The verdict's badge already says what these do.
const SAID_BY_THE_BADGE = ["code.unknown", "code.other-maker"];

export function rowsCard(report, kept, download) {
  const { summary, stock, descriptions, rows_needing_a_look: doubtedCount } = report;
  const units = new Map(stock.units.map((each) => [each.row, each]));
  // Another kind of part may only mention a code. The review finds nothing in it, and it comes last.
  const reviewed = new Set(stock.findings.map((each) => each.row));
  const isMention = (row) => row.group === "other" && !reviewed.has(row.row);
  const doubted = summary.rows.filter((each) => each.needs_a_look).sort((one, other) => isMention(one) - isMention(other));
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

function whyLeftOut(count, { summary }, onlyDoubted) {
  const unitsShown = summary.rows.filter((each) => each.group !== "other").length;
  const hasEveryUnit = unitsShown === summary.total - summary.groups.other;
  const areOtherParts = !onlyDoubted && hasEveryUnit && summary.rows.some((each) => !each.needs_a_look);
  const which = areOtherParts ? counted(count, "row with no mounted unit is", "rows with no mounted unit are") : counted(count, "more row is", "more rows are");
  return `${which} left out here. The annotated workbook has every row.`;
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
    looksSound && row.needs_a_look && h("span.badge.doubt", null, h("span", { "aria-hidden": "true" }, "!"), "warning"));
}

function reasons(row) {
  const told = row.findings.filter((each) => !SAID_BY_THE_BADGE.includes(each.rule));
  const lines = (list) => list.map((each) => h(each.severity === "warning" ? "div.doubted" : "div", { title: each.source }, prose(each.message)));
  const notes = told.filter((each) => each.severity === "note");
  const grave = told.filter((each) => each.severity !== "note");
  if (grave.length > 0) return [lines(grave), notes.length > 0 && folded(counted(notes.length, "note"), lines(notes))];
  if (notes.length > 0) return lines(notes);
  if (row.other_maker) return h("div.muted", null, row.other_maker.description);
  return row.status === "unknown" && h("div.muted", null, row.needs_a_look ? "This may be a mistyped code." : "No code that we know.");
}

function orderButton({ orderable, summary, stock }, kept) {
  const rowCount = orderable.reduce((sum, each) => sum + each.row_count, 0);
  if (rowCount === 0) return null;
  const skipped = summary.statuses.valid - rowCount;
  const howMany = stock.columns.quantity ? "" : ", one piece for each";
  const element = h("span.ordering");
  const outcome = () => [
    h("a", { href: address("order") }, `${counted(rowCount, "row is", "rows are")} on the order list`),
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
