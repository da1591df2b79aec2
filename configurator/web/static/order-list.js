// The order list. It is kept in this browser only, and all its tabs share it.
//
// An item is { id, code, line, quantity }. One that was read from an order also has `written`, the
// order's own line, and its `place` there. Until a person accepts it, its `state` is "clear" or
// "open". An open item may lack its code or its quantity, and has `questions` about the
// line and `choices` of a code. `hasWarning` says that its verdict has one.

export const LARGEST_QUANTITY = 99_999;

const KEY = "bearing-configurator.order-list";
const CHANGED = "order-list-changed";

// The list of a browser that refuses to store anything. It lasts until the page is closed.
let unstored = null;

export const isStored = () => unstored === null;
export const isOpen = (item) => item.state === "open";
export const newId = () => crypto.getRandomValues(new Uint32Array(2)).join("-");

export function orderItems() {
  if (unstored) return unstored;
  try {
    const isWhole = (each) => typeof each?.code === "string" && (each.quantity >= 1 || isOpen(each));
    // An earlier release stored no ids. Those given here are kept by the next change.
    return JSON.parse(localStorage.getItem(KEY)).filter(isWhole).map((each, at) => ({ id: `earlier-${at}`, ...each }));
  } catch {
    return [];
  }
}

export function saveOrder(items) {
  try {
    localStorage.setItem(KEY, JSON.stringify(items));
    unstored = null;
  } catch {
    unstored = items;
  }
  dispatchEvent(new Event(CHANGED));
}

/** `change(item)` gives the item's new keys, or nothing to leave it as it is. */
export const changeOrder = (change) => saveOrder(orderItems().map((each) => ({ ...each, ...change(each) })));

export function onOrderChange(listener) {
  addEventListener(CHANGED, listener);
  addEventListener("storage", listener);
}

/** Adds to the quantity if the code was added before, but never to an order's own line. Gives the new quantity. */
export function addToOrder(code, line, quantity = 1) {
  const items = orderItems();
  let item = items.find((each) => !each.written && each.code === code && each.line === (line ?? null));
  if (!item) {
    item = { id: newId(), code, line: line ?? null, quantity: 0 };
    items.push(item);
  }
  item.quantity = Math.min(item.quantity + quantity, LARGEST_QUANTITY);
  saveOrder(items);
  return item.quantity;
}
