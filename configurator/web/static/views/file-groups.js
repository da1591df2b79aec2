// A stock list's duplicates and interchangeable units, with the one to keep.

import { address } from "../address.js";
import { codeLink } from "../codes.js";
import { h } from "../dom.js";
import { counted, money, number } from "../format.js";
import { badge, byWeight, detailsAndSources, folded, toCheck, unbroken } from "../parts.js";
import { costOf, section, stackingTable, stepwise } from "./file-parts.js";

const GROUPS_AT_FIRST = 10;
const KINDS = {
  duplicate: ["Duplicates", "The same part in several rows, under other numbers or spellings."],
  interchangeable: ["Interchangeable units", "In each group the kept unit can take the place of the others. The reverse may not be true."],
};

export function groupCards({ stock }, kept) {
  return Object.entries(KINDS).map(([kind, [title, lead]]) => {
    const groups = stock.groups.filter((each) => each.kind === kind);
    const apart = kind === "interchangeable" ? stock.kept_apart : [];
    const draw = (part) => part.map((each) => group(each, stock.columns));
    return groups.length + apart.length > 0 && section(kind, title,
      h("p.muted", null, groups.length > 0 ? lead : "No unit can take the place of another without a loss."),
      stepwise(kind, groups, draw, kept.listLengths, GROUPS_AT_FIRST),
      apart.length > 0 && keptApart(apart, kept));
  });
}

// Another maker's code is read with its maker's name, and belongs to no line that a link can name.
const lineOf = (member) => (member.is_other_maker ? null : member.line);

function group(each, columns) {
  const keeper = each.members.find((member) => member.row === each.keep_row);
  const hasValues = columns.value || (columns.unit_cost && columns.quantity);
  const headings = [
    "Row", columns.stock_number && "Stock number", "As written", each.kind === "interchangeable" && "Code",
    each.members.some((member) => member.location) && "Location",
    columns.minimum && "Min / Max", columns.quantity && "Quantity", columns.unit_cost && "Cost each", hasValues && "Value", "Advice",
  ];
  const rows = each.members.map((member) => ({
    mark: member === keeper && "kept",
    cells: [
      String(member.row), [member.stock_number, member.activity !== "live" && h("small", null, member.activity)],
      [member.input, member.maker && h("small", null, member.maker)],
      codeLink(member.code, lineOf(member)), member.location,
      [member.minimum, member.maximum].map((level) => (level == null ? "–" : number(level))).join(" / "),
      member.quantity == null ? "unknown" : number(member.quantity),
      costOf(member),
      member.value == null ? "unknown" : money(member.value, member.currency),
      advice(member, keeper, each),
    ],
  }));
  const unlisted = each.rows.length - each.members.length;
  return h("div.group", { role: "group", "aria-label": `Keep ${each.keep}` },
    h("div.title", null, h("h3", null, "Keep"), codeLink(each.keep, lineOf(keeper)), h("span.total", null, total(each))),
    h("p.muted", null, unbroken(each.description)),
    stackingTable("members", headings, rows),
    unlisted > 0 && h("p.muted", null, `The workbook lists the other ${counted(unlisted, "row")}.`),
    h("p", null, each.reason),
    toCheck(each.notes),
    each.replaces.map(thingsToCheck));
}

function total({ rows, quantity, value, saving, total: { currency, rows_without_quantity: uncounted } }) {
  const pieces = quantity != null && `${uncounted.length > 0 ? "at least " : ""}${counted(quantity, "piece")}`;
  return [counted(rows.length, "row"), pieces, value != null && `worth ${money(value, currency)}`, saving > 0 && `frees ${money(saving, currency)} at Min`].filter(Boolean).join(" · ");
}

function advice(member, keeper, { replaces }) {
  if (member === keeper) return h("b", null, "Keep");
  const replaced = replaces.find((each) => each.rows.includes(member.row));
  if (!replaced) return `Merge into row ${keeper.row}`;
  const comparison = address("compare", { old: replaced.code, new: keeper.code, old_line: lineOf(member), new_line: lineOf(keeper) });
  return h("span.links", null, "Replace", badge(replaced.grade),
    h("a.screen", { href: comparison, "aria-label": `Compare ${replaced.code} with ${keeper.code}` }, "Compare"));
}

function thingsToCheck({ code, to_check: list }) {
  const { checks, notes } = byWeight(list);
  const warnings = list.filter((each) => each.severity !== "note");
  const label = warnings.length > 0 ? counted(warnings.length, "warning") : counted(list.length, "note");
  return list.length > 0 && [
    h("div.screen", null, folded(`Before you replace ${code}: ${label}`, toCheck(checks), detailsAndSources(checks, notes))),
    warnings.length > 0 && h("div.paper", null, h("b", null, `To check for ${code}`), toCheck(warnings)),
  ];
}

function keptApart(units, kept) {
  const cost = (value) => value != null && h("small", null, `${money(value)} each`);
  const draw = (part) => stackingTable("apart", ["Keep", "Although this fits", "Why"], part.map((each) => ({
    cells: [[codeLink(each.code), cost(each.unit_cost)], [codeLink(each.other), " ", badge(each.grade), cost(each.other_unit_cost)], each.reason],
  })));
  return folded(`${counted(units.length, "unit")} kept although another would fit`,
    stepwise("apart", units, draw, kept.listLengths, GROUPS_AT_FIRST));
}
