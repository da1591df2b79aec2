// The order list. It is kept in this browser only, and all its tabs share it.
// An item is { code, line, quantity }.

export const LARGEST_QUANTITY = 99_999;

const KEY = "bearing-configurator.order-list";
const CHANGED = "order-list-changed";

// The list of a browser that refuses to store anything. It lasts until the page is closed.
let unstored = null;

export const isStored = () => unstored === null;

export function orderItems() {
  if (unstored) return unstored;
  try {
    return JSON.parse(localStorage.getItem(KEY)).filter((each) => typeof each?.code === "string" && each.quantity >= 1);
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

export function onOrderChange(listener) {
  addEventListener(CHANGED, listener);
  addEventListener("storage", listener);
}

/** Adds to the quantity if the code is already on the list. Gives the quantity that is then on it. */
export function addToOrder(code, line, quantity = 1) {
  const items = orderItems();
  let item = items.find((each) => each.code === code && each.line === (line ?? null));
  if (!item) {
    item = { code, line: line ?? null, quantity: 0 };
    items.push(item);
  }
  item.quantity = Math.min(item.quantity + quantity, LARGEST_QUANTITY);
  saveOrder(items);
  return item.quantity;
}
