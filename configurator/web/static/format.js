// The API's figures are in inches and pounds; people read them in either system.

import { isMetric } from "./address.js";

export const TO_METRIC = {
  in: [25.4, "mm"],
  lbf: [0.0044482216152605, "kN"],
  lb: [0.45359237, "kg"],
  oz: [28.349523125, "g"],
  "in-lbf": [0.112984829, "N·m"],
  hp: [0.74569987158227, "kW"],
};

export const shownUnit = (unit) => (isMetric() ? (unit === "°F" ? "°C" : TO_METRIC[unit]?.[1]) : null) ?? unit;

export function shownValue(value, unit) {
  if (!isMetric()) return value;
  return unit === "°F" ? ((value - 32) * 5) / 9 : value * (TO_METRIC[unit]?.[0] ?? 1);
}

export function number(value) {
  const digits = Math.abs(value) >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 };
  return value.toLocaleString("en-US", digits);
}

/** An amount from the user's own list. `currency` is its code or its sign, if the list gives one. */
export function money(value, currency) {
  const amount = value.toLocaleString("en-US", { minimumFractionDigits: 2, maximumFractionDigits: 2 });
  return currency ? `${currency} ${amount}` : amount;
}

function inches(value) {
  const size = Math.abs(value) * 64;
  if (Math.abs(size - Math.round(size)) > 1e-6) return String(+value.toFixed(4));
  let [top, bottom] = [Math.round(size) % 64, 64];
  while (top && top % 2 === 0) [top, bottom] = [top / 2, bottom / 2];
  const parts = [Math.floor(Math.round(size) / 64), top && `${top}/${bottom}`].filter(Boolean);
  return (value < 0 ? "-" : "") + (parts.join("-") || "0");
}

export function length(value, metric = isMetric()) {
  return metric ? `${+(value * TO_METRIC.in[0]).toFixed(Math.abs(value) < 0.04 ? 3 : 2)} mm` : `${inches(value)} in`;
}

export function quantity(value, unit) {
  if (value == null) return "unknown";
  if (typeof value === "string") return value;
  if (unit === "in") return length(value);
  if (unit === "per rev") return `${value.toFixed(3)} per rev`;
  return `${number(shownValue(value, unit))} ${shownUnit(unit)}`.trim();
}

const LONGEST_LIFE_SHOWN = 1_000_000;

/** A figure that was worked out. A very long life says only that fatigue will not be what ends it. */
export const workedOut = (value, unit) =>
  unit === "h" && value > LONGEST_LIFE_SHOWN ? `over ${quantity(LONGEST_LIFE_SHOWN, "h")}` : quantity(value, unit);

// What the page calls the flags and commands that messages point to.
const ON_THE_PAGE = {
  "--bolt-spacing": "“Hole spacing” under Compare",
  "--column": "“Column with the codes”",
  "--cost-column": "“Unit cost column”",
  "--encoding": "“Encoding”",
  "--hours": "the life required",
  "--limit 0": "“Show all”",
  "--line": "the product line",
  "--quantity-column": "“Quantity column”",
  "--service": "a type of service",
  "--sheet": "“Sheet”",
  "--unconfirmed": "“Unconfirmed codes too”",
  "--value-column": "“Value column”",
  "`bearing interchange`": "the search box",
};

/** A message in the page's words, with forces and temperatures in the chosen units. */
export function prose(text) {
  const message = text.replace(/--limit 0|--[a-z-]+|`bearing \w+`/g, (name) => ON_THE_PAGE[name] ?? name);
  if (!isMetric()) return message;
  return message.replace(/(^|[^\w.,/])(-?\d+(?:,\d{3})*(?:\.\d+)?) (lbf|°F)/g,
    (_, before, figure, unit) => before + quantity(+figure.replaceAll(",", ""), unit));
}

export const sentence = (word) => word.charAt(0).toUpperCase() + word.slice(1).replaceAll(/[-_]/g, " ");
