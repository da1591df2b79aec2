// The stock list that answers first: the user's own, or else the server's.
//
// The user's own is kept in this browser only, packed by the engine, and goes with each question.
// It is { name, loadedAt, stock, rows, unit_rows, unread_rows, has_costs, findings }.

import { get, request } from "./api.js";
import { hasServer } from "./host.js";

const [DATABASE, STORE, KEY] = ["bearing-configurator", "stock-list", "own"];

// The list of a browser that refuses to store anything. It lasts until the page is closed.
let unstored = null;
let serverList;

export const isListStored = () => unstored === null;

/** Does one thing with the store, and gives its result once that is safely written. */
function withStore(mode, act) {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open(DATABASE, 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    opening.onerror = () => reject(opening.error);
    opening.onsuccess = () => {
      const transaction = opening.result.transaction(STORE, mode);
      const asked = act(transaction.objectStore(STORE));
      transaction.oncomplete = () => resolve(asked.result);
      transaction.onabort = () => reject(transaction.error);
      opening.result.close();
    };
  });
}

/** It is read each time, so that all tabs have the same. */
export const ownList = async () => unstored ?? await withStore("readonly", (store) => store.get(KEY)).catch(() => null) ?? null;

export async function keepList(list) {
  unstored = await withStore("readwrite", (store) => store.put(list, KEY)).then(() => null, () => list);
}

export async function removeList() {
  const wasStored = isListStored();
  unstored = null;
  await withStore("readwrite", (store) => store.delete(KEY)).catch((error) => { if (wasStored) throw error; });
}

/** The server's list as it is now, or null. */
export const serversList = () => (hasServer ? get("server-stock") : Promise.resolve(null));

/** The list to answer from, or null. A server has a list for as long as it runs, so it is asked once. */
export async function listInUse() {
  const own = await ownList();
  if (own) return own;
  serverList ??= serversList().catch(() => { serverList = undefined; });
  return await serverList ? { stock: "yes" } : null;
}

/** Asks `route` with the parameters `given` and the keys in `more`, for an answer from this list. */
export function askList(list, route, given, more, signal) {
  const body = JSON.stringify({ ...more, stock: list.stock });
  return request(route, given, { method: "POST", headers: { "Content-Type": "application/json" }, body, signal });
}
