import { isMetric, query } from "./address.js";
import { hasServer, send } from "./host.js";

export class Problem extends Error {
  constructor(message, field) {
    super(message);
    this.field = field;
  }
}

// A server's stock list answers these unless it is told not to. The page asks it apart, in stock-list.js.
const STOCK_ROUTES = ["interchange", "select", "order-file"];

/** The server words each message for the page, in the units that the user has chosen. */
export async function request(route, given, options) {
  const search = query(given);
  search.append("surface", "page");
  if (STOCK_ROUTES.includes(route)) search.set("stock", "no");
  if (isMetric()) search.set("units", "metric");
  const response = await send(`api/${route}?${search}`, options).catch(() => {
    throw new Problem(hasServer ? "The server does not answer. Is it still running?" : "The program does not answer. Reload the page.");
  });
  if (response.ok) return response;
  const body = await response.json().catch(() => ({}));
  throw new Problem(body.message ?? `The request was refused (${response.status}).`, body.field);
}

export async function get(route, given, signal) {
  return (await request(route, given, { signal })).json();
}

/** Sends `body` as JSON. The caller reads the response, which may be a file. */
export function post(route, body, signal) {
  const headers = { "Content-Type": "application/json" };
  return request(route, null, { method: "POST", headers, body: JSON.stringify(body), signal });
}
