// The corrections that are proposed for a list. The user accepts or rejects each one.

import { codeLink } from "../codes.js";
import { fill, h } from "../dom.js";
import { counted, number } from "../format.js";
import { listedRows, section, stackingTable, stepwise } from "./file-parts.js";

const CELLS_AT_FIRST = 25;
// A cell's decision is this, or the id of the correction that is accepted.
const REJECTED = "rejected";

const isSpelling = (cell) => cell.choices[0].kind === "spelling";

/** Each cell with its alternatives. Spellings come last, since they need the least thought. */
export function cellsToCorrect(corrections) {
  const cells = new Map();
  for (const each of corrections) {
    const key = `${each.column}${each.row} ${each.old}`;
    if (!cells.has(key)) cells.set(key, { key, row: each.row, old: each.old, choices: [] });
    cells.get(key).choices.push(each);
  }
  return [...cells.values()].sort((one, other) => isSpelling(one) - isSpelling(other));
}

export function correctionsCard({ summary, stock }, { decisions, listLengths }, download) {
  const cells = cellsToCorrect(stock.corrections);
  const rows = new Map(summary.rows.map((each) => [each.row, each]));
  const units = listedRows(stock);
  const accepted = () => cells.flatMap((cell) => cell.choices.filter((each) => each.id === decisions.get(cell.key)));
  const list = h("div");
  const tally = h("span", { role: "status" });

  function count() {
    const rejected = cells.filter((cell) => decisions.get(cell.key) === REJECTED).length;
    const applied = accepted().length;
    fill(tally, `${number(applied)} accepted, ${number(rejected)} rejected, ${number(cells.length - applied - rejected)} undecided`);
  }

  function cellsOf(cell) {
    const radio = (decision, label) => h("input", {
      type: "radio", name: `correction-${cell.row}`, "aria-label": label, checked: decisions.get(cell.key) === decision,
      onchange: () => { decisions.set(cell.key, decision); count(); },
    });
    const row = rows.get(cell.row);
    const stockNumber = units.get(cell.row)?.stock_number;
    return [
      String(cell.row), [cell.old, stockNumber && h("small", null, stockNumber)],
      h("div.alternatives", { role: "radiogroup", "aria-label": `Row ${cell.row}: ${cell.old}` },
        cell.choices.map((each) => h("div.proposal", null, h("label.tick", null, radio(each.id, `Accept ${each.new}`), "Accept"), proposal(each, row))),
        h("label.tick", null, radio(REJECTED, "Reject"), "Reject")),
      why(cell, row),
    ];
  }

  function show() {
    const draw = (part) => stackingTable("corrections", ["Row", "As written", "Decision", "Why"], part.map((cell) => ({ cells: cellsOf(cell) })));
    fill(list, stepwise("corrections", cells, draw, listLengths, CELLS_AT_FIRST));
    count();
  }

  // These leave alone what the user has already decided.
  function decideRest(among, decisionFor) {
    for (const cell of among) {
      if (!decisions.has(cell.key)) decisions.set(cell.key, decisionFor(cell));
    }
    show();
  }

  const save = () => download.corrected.save(() => ({ accept: accepted().map((each) => each.id).join(",") }));
  const saving = (label, text) => [
    h("div.saving.screen", null, h("button", { type: "button", onclick: save }, label), h("span.muted", null, text)),
    download.corrected.element,
  ];
  if (cells.length === 0) {
    return section("corrections", "Corrections", h("p", null, "No correction is proposed."),
      saving("Download the stock review", "Your list, with sheets for the groups and the findings."));
  }
  show();
  const spellings = cells.filter(isSpelling);
  return section("corrections", "Corrections",
    h("p.muted", null, "Only the corrections that you accept are applied, and only in the download."),
    h("div.actions", null, tally,
      spellings.length > 0 && h("button.quiet.screen", { type: "button", onclick: () => decideRest(spellings, (cell) => cell.choices[0].id) },
        `Accept ${counted(spellings.length, "spelling")}`),
      h("button.quiet.screen", { type: "button", onclick: () => decideRest(cells, () => REJECTED) }, "Reject the undecided")),
    list,
    saving("Download the corrected workbook", "Your list with the accepted corrections. The originals are kept in an added column, and the groups on added sheets."));
}

/** The new text may be a whole description, which has no datasheet to link to. */
function proposal({ new: text }, row) {
  const isCode = row && (row.code === text || row.suggestions.includes(text));
  return isCode ? codeLink(text, row.line) : h("span.code", null, text);
}

function why(cell, row) {
  const fault = !isSpelling(cell) && row?.findings.find((each) => each.severity !== "note");
  const reasons = new Set(cell.choices.map((each) => each.reason));
  return [fault && h("div", null, fault.message), [...reasons].map((each) => h("div.muted", null, each))];
}
