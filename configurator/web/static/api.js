import { query } from "./address.js";
import { send } from "./host.js";

export class Problem extends Error {
  constructor(message, field) {
    super(message);
    this.field = field;
  }
}

export async function request(url, options) {
  const response = await send(url, options).catch(() => {
    throw new Problem("The server does not answer. Is it still running?");
  });
  if (response.ok) return response;
  const body = await response.json().catch(() => ({}));
  throw new Problem(body.message ?? `The server refused the request (${response.status}).`, body.field);
}

export async function get(route, given, signal) {
  return (await request(`api/${route}?${query(given)}`, { signal })).json();
}

/** Sends `body` as JSON. The caller reads the response, which may be a file. */
export function post(route, body, signal) {
  const headers = { "Content-Type": "application/json" };
  return request(`api/${route}`, { method: "POST", headers, body: JSON.stringify(body), signal });
}
