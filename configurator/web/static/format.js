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

/** An inch size is a whole number of 64ths. Any other was made in millimetres. */
const isInchSize = (value) => Math.abs(value * 64 - Math.round(value * 64)) < 1e-6;

function inches(value) {
  const size = Math.abs(value) * 64;
  if (!isInchSize(value)) return String(+value.toFixed(4));
  let [top, bottom] = [Math.round(size) % 64, 64];
  while (top && top % 2 === 0) [top, bottom] = [top / 2, bottom / 2];
  const parts = [Math.floor(Math.round(size) / 64), top && `${top}/${bottom}`].filter(Boolean);
  return (value < 0 ? "-" : "") + (parts.join("-") || "0");
}

/** A figure exactly halfway goes to the even digit, as it does on the drawings and in the terminal. */
function millimetres(value) {
  const places = Math.abs(value) < 1 ? 3 : 2;
  const isHalfway = places === 2 && Number.isInteger(value * 8);
  if (!isHalfway) return String(+value.toFixed(places));
  return value.toLocaleString("en-US", { maximumFractionDigits: 2, roundingMode: "halfEven", useGrouping: false });
}

export function length(value, metric = isMetric()) {
  return metric ? `${millimetres(value * TO_METRIC.in[0])} mm` : `${inches(value)} in`;
}

/** A bore or a bolt keeps the name that it is sold under, in either system. */
export const boreSize = (value) => length(value, !isInchSize(value));
export const boltSize = (value) => (isInchSize(value) ? length(value, false) : `M${Math.round(value * TO_METRIC.in[0])}`);

/** Two ends share one unit, and equal ends are one length. `text` writes an end. */
export function lengthRange(ends, text = length) {
  const [first, last] = new Set(ends.map((each) => text(each)));
  return last ? `${first.split(" ")[0]} to ${last}` : first;
}

/** A length to compare at a glance. Four places would only show that it was made in millimetres. */
export const roughLength = (value) => (isMetric() || isInchSize(value) ? length(value) : `${+value.toFixed(2)} in`);

/** A typed length for the API. A bare figure is in the chosen units, but a fraction is in inches. */
export function withLengthUnit(typed) {
  const text = typed.trim();
  if (!/^[\d.][\d\s.,/-]*$/.test(text)) return text;
  return text + (isMetric() && !text.includes("/") ? "mm" : "in");
}

export function quantity(value, unit) {
  if (value == null) return "unknown";
  if (typeof value === "string") return value;
  if (unit === "in") return length(value);
  if (unit === "°F" && isMetric()) return `${Math.round(shownValue(value, unit))} °C`;
  if (unit === "°") return `${number(value)}°`;
  if (unit === "per rev") return `${value.toFixed(3)} per rev`;
  return `${number(shownValue(value, unit))} ${shownUnit(unit)}`.trim();
}

const LONGEST_LIFE_SHOWN = 1_000_000;

/** A figure that was worked out, to three figures. A very long life says only that fatigue will not be what ends it. */
export function workedOut(value, unit) {
  if (typeof value !== "number" || ["°F", "°", "per rev"].includes(unit)) return quantity(value, unit);
  if (unit === "h" && value > LONGEST_LIFE_SHOWN) return `over ${quantity(LONGEST_LIFE_SHOWN, "h")}`;
  if (unit === "in" && isInchSize(value)) return length(value);
  return `${shownValue(value, unit).toLocaleString("en-US", { maximumSignificantDigits: 3 })} ${shownUnit(unit)}`.trim();
}

export const counted = (count, one, many = `${one}s`) => `${number(count)} ${count === 1 ? one : many}`;

export const sentence = (word) => word.charAt(0).toUpperCase() + word.slice(1).replaceAll(/[-_]/g, " ");
