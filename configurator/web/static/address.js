// A view's whole state is in its URL.

import { linkTo, placeOf } from "./host.js";

export const currentView = () => placeOf(location).view;
export const isMetric = () => new URLSearchParams(placeOf(location).search).get("units") === "metric";

/** The current view's own parameters. */
export function parameters() {
  const given = new URLSearchParams(placeOf(location).search);
  given.delete("units");
  return given;
}

export function query(given) {
  const pairs = given instanceof URLSearchParams || Array.isArray(given) ? [...given] : Object.entries(given ?? {});
  return new URLSearchParams(pairs.filter(([, value]) => value != null && value !== ""));
}

export function address(view, given, metric = isMetric()) {
  const search = query(given);
  if (metric) search.set("units", "metric");
  return linkTo(view, String(search) ? `?${search}` : "");
}

export function go(url) {
  if (new URL(url, location).href !== location.href) history.pushState(null, "", url);
  dispatchEvent(new Event("popstate"));
}
