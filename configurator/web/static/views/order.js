// The order list: what comes in, the grid, and what goes out.

import { fill, h, toast } from "../dom.js";
import { counted } from "../format.js";
import { changeOrder, isOpen, isStored, onOrderChange, orderItems, saveOrder } from "../order-list.js";
import { actionButton, card, heading, outlet } from "../parts.js";
import { copyAsText, downloadCsv, toldItems } from "./order-export.js";
import { orderGrid } from "./order-grid.js";
import { orderIntake } from "./order-intake.js";
import { quotationRequest } from "./quotation.js";
import { shelfQuotation } from "./shelf.js";

const SOUND_GRADES = ["bolt-on", "likely"];

const accepted = ({ code, line }) => ({ code, line, state: undefined });
const choiceOf = (item, kind) => isOpen(item) && item.choices.find((each) => each.kind === kind);
const isOnlyTheCodeInDoubt = (item) => item.quantity > 0 && item.questions.length === 0 && !item.hasWarning;

// Decisions for many lines at once. `settle` gives the change to an item that the decision covers.
const SWEEPS = [
  { kind: "button", label: (count) => `Accept ${counted(count, "clear line")}`, settle: (item) => item.state === "clear" && accepted(item) },
  {
    label: (count) => `Take 1 for ${counted(count, "line")} with no quantity`,
    settle(item) {
      if (!isOpen(item) || item.quantity || item.questions.map((each) => each.rule).join() !== "order.no-quantity") return null;
      const isThenClear = choiceOf(item, "valid") && item.choices.length === 1 && !item.hasWarning;
      return { quantity: 1, questions: [], ...isThenClear && accepted(item) };
    },
  },
  {
    label: (count) => `Keep ${counted(count, "unit of another maker", "units of other makers")}`,
    settle: (item) => choiceOf(item, "theirs") && isOnlyTheCodeInDoubt(item) && accepted(choiceOf(item, "theirs")),
  },
  {
    label: (count) => `Use ${counted(count, "replacement")} that should fit`,
    settle: (item) => SOUND_GRADES.includes(choiceOf(item, "replacement")?.grade) && isOnlyTheCodeInDoubt(item) && accepted(choiceOf(item, "replacement")),
  },
];

export function orderView() {
  const intake = orderIntake();
  const request = quotationRequest();
  const answer = outlet();
  const fromStock = outlet();
  const total = h("h2", { tabindex: -1 });
  const sweeps = h("div.actions.sweeps");
  const undo = h("div");
  const dialog = h("dialog.screen", { "aria-labelledby": "undecided-title" });
  let items = [];
  let isTyping = false;
  // The grid is drawn anew after each change, and this item then gets the focus.
  let focusedId;
  const element = h("div.order", {
    ondragover: (event) => event.preventDefault(),
    ondrop(event) {
      const [file] = event.dataTransfer.files;
      if (!file) return;
      event.preventDefault();
      intake.readFile(file);
    },
  },
  heading("Order list", "Take an order as it arrives, or add codes from any view. The list is kept in this browser."),
  intake.element, h("div.screen", null, undo, answer.element, fromStock.element), request.element, dialog);

  async function refresh() {
    if (isTyping || !element.isConnected) return;
    const isShown = await answer.show(async (signal) => {
      items = await toldItems(signal);
      element.classList.toggle("answered", items.length > 0);
      showTotals();
      return items.length ? list() : card(null, h("p.muted", null, "The order list is empty."));
    });
    if (!isShown || focusedId === undefined) return;
    (document.getElementById(`item-${focusedId}`) ?? total).focus({ preventScroll: true });
    focusedId = undefined;
  }

  function showTotals() {
    const open = items.filter(isOpen).length;
    const pieces = items.reduce((sum, each) => sum + (isOpen(each) ? 0 : each.quantity), 0);
    fill(total, `${counted(items.length - open, "item")}, ${counted(pieces, "piece")}`, open > 0 && h("span.doubted", null, `, and ${counted(open, "line")} to decide`));
    fill(sweeps, SWEEPS.map(({ kind = "button.quiet", label, settle }) => {
      const count = items.filter(settle).length;
      return count > 0 && actionButton(kind, label(count), () => {
        focusedId = null;
        changeOrder(settle);
      });
    }));
    request.show(items);
    fromStock.show((signal) => items.length > 0 && shelfQuotation(signal));
  }

  function change(item, keys) {
    focusedId = item.id;
    changeOrder((each) => each.id === item.id && keys);
  }

  function remove(isRemoved, what) {
    const before = orderItems();
    saveOrder(before.filter((each) => !isRemoved(each)));
    function putBack() {
      const now = orderItems();
      before.forEach((each, at) => isRemoved(each) && now.splice(at, 0, each));
      saveOrder(now);
      fill(undo);
    }
    fill(undo, h("p.links.undo", null, `Removed ${what}.`, actionButton("button.plain", "Undo", putBack)));
    undo.querySelector("button").focus({ preventScroll: true });
  }

  const act = {
    choose: (item, choice) => change(item, accepted(choice)),
    reopen(item) {
      const own = { kind: "valid", code: item.code, line: item.line };
      change(item, { state: "open", questions: [], choices: item.choices ?? [own] });
    },
    remove: (item) => remove((each) => each.id === item.id, item.code || item.written),
    /** The grid is not drawn again, as that would take the focus out of the field. */
    count(item, quantity) {
      item.quantity = quantity;
      isTyping = true;
      changeOrder((each) => each.id === item.id && { quantity });
      isTyping = false;
      showTotals();
    },
  };

  /** An undecided line goes out too, marked as such, but only once the user knows. */
  function exportButton(kind, label, send) {
    function sendNow() {
      dialog.close();
      Promise.resolve(send(items)).catch((error) => toast(error.message));
    }
    function decideFirst() {
      dialog.close();
      document.getElementById(`item-${items.find(isOpen).id}`).focus();
    }
    return actionButton(kind, label, () => {
      const open = items.filter(isOpen).length;
      if (!open) return sendNow();
      fill(dialog,
        h("h2", { id: "undecided-title" }, `${counted(open, "line is", "lines are")} still to decide`),
        h("p", null, "No line is left out. One that is not decided goes out as it was written, marked “undecided”."),
        h("p.links", null, actionButton("button", "Decide first", decideFirst), actionButton("button.quiet", "Go on with them marked", sendNow)));
      dialog.showModal();
    });
  }

  function list() {
    return h("section.card", { "data-summary": total.textContent },
      total, sweeps,
      !isStored() && h("p.problem", null, "This browser does not let the page keep the list. Download it before you leave."),
      orderGrid(items, act),
      h("div.actions.exports", null,
        exportButton("button", "Print a request for quotation", () => print()),
        exportButton("button.quiet", "Download CSV", downloadCsv),
        exportButton("button.quiet", "Copy as text", copyAsText),
        actionButton("button.plain", "Empty the list", () => remove(() => true, "every item"))));
  }

  onOrderChange(refresh);
  return { element, update() { intake.update(); fill(undo); refresh(); } };
}
