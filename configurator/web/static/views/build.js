import { address, go } from "../address.js";
import { get } from "../api.js";
import { codeButtons } from "../codes.js";
import { fill, h } from "../dom.js";
import { drawingCard } from "../drawing.js";
import { badge, findings, heading, labelled, lineMenu, outlet, unbroken } from "../parts.js";
import { boreSearch } from "./bore-search.js";
import { housingLike, thumbnail } from "./housings.js";

const ROLES = ["housing", "bore", "series", "seal", "choice", "follows", "extra"];
// How a URL and the API say that a field is left out.
const LEFT_OUT = "-";
const MOST_BORES_WITHOUT_SEARCH = 8;

// For each line, the shape of the housing that a value of a field stands for.
const shapes = new Map();

export function buildView(words) {
  const line = lineMenu(words);
  line.addEventListener("change", () => go(address("build", { line: line.value })));
  const answer = outlet();
  const dialog = h("dialog", { "aria-labelledby": "conflict-title" });
  const element = h("div", null,
    heading("Build a code", "Choose in any order. Whatever is not greyed leads to a valid code."),
    h("div.inline.screen", null, labelled("Product line", line)), answer.element, dialog);

  async function update(given) {
    const state = { line: words.lines[0].id, ...Object.fromEntries(given) };
    line.value = state.line;
    const focused = document.activeElement?.id;
    const opened = [...element.querySelectorAll("details[open]")].map((each) => each.id);
    if (!(await answer.show((signal) => page(state, dialog, signal)))) return;
    for (const id of opened) document.getElementById(id)?.setAttribute("open", "");
    for (const tile of element.querySelectorAll(".searched [aria-pressed=true]")) tile.parentElement.scrollTop = tile.offsetTop;
    if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
  }
  return { element, update };
}

const choose = (state, changes) => go(address("build", { ...state, ...changes }));
const named = (field, value) => `${field.label} ${value || "none"}`;

async function page(state, dialog, signal) {
  const result = await get("options", state, signal);
  if (!shapes.has(result.line)) shapes.set(result.line, await get("housing-shapes", { line: result.line }, signal));
  const unit = result.code && { code: result.code, line: result.line };
  const sheet = unit && await get("show", unit, signal);
  const fields = Object.entries(result.fields).sort(([, a], [, b]) => ROLES.indexOf(a.role) - ROLES.indexOf(b.role));
  const group = ([name, field]) => choices(name, field, result, state, dialog);
  const isExtra = ([, field]) => field.role === "extra";
  return h("div.builder", null,
    h("div", null,
      h("section.card", null, fields.filter((each) => !isExtra(each)).map(group)),
      fields.some(isExtra) && h("details.card", { id: "extras", open: fields.some((each) => isExtra(each) && each[1].chosen) },
        h("summary", null, h("b", null, "Extras")), h("div.extras", null, fields.filter(isExtra).map(group)))),
    h("div.built", null, summary(result, state, sheet), unit && drawingCard("Mounting drawing", unit, signal)));
}

function summary(result, state, sheet) {
  const labels = (names) => names.map((name) => result.fields[name].label.toLowerCase()).join(", ");
  const chosen = Object.entries(result.fields).filter(([, field]) => field.chosen != null);
  const outcome = result.conflict.length ? `These choices conflict: ${labels(result.conflict)}. Clear one.`
    : result.code ? null : `An example so far. Still to choose: ${labels(result.pending)}.`;
  return h("aside.card.forming", { "data-summary": outcome ?? `Your code is ${result.code}` },
    h("div.title", null,
      h(result.code ? "output.code" : "output.code.muted", null, result.example ?? "No code"),
      result.code && badge("valid")),
    outcome ? h("p.muted", null, outcome) : [
      h("p.description", null, unbroken(sheet.description)),
      h("div.links", null, codeButtons(result.code, result.line, { large: true }),
        h("a", { href: address("", { code: result.code, line: result.line }), title: "With its spares and replacements" }, "Datasheet")),
    ],
    findings(result.findings),
    chosen.length > 0 && h(result.code ? "p.links.chosen.finished" : "p.links.chosen", null,
      chosen.map(([name, field]) => h("button.quiet", {
        type: "button", "aria-label": `Clear ${named(field, field.chosen)}`, onclick: () => choose(state, { [name]: null }),
      }, `${named(field, field.chosen)} ✕`)),
      h("a", { href: address("build", { line: result.line }) }, "Start again")));
}

function choices(name, field, result, state, dialog) {
  const ordered = field.order;
  const stop = field.chosen ?? ordered.find((value) => field.values.includes(value)) ?? ordered[0];
  const shapeOf = (value) => shapes.get(result.line).find((each) => each.field === name && each.value === value);
  const button = (value) => {
    const reason = field.excluded[value];
    const picked = field.chosen === value;
    const pick = () => choose(state, { [name]: picked ? null : value || LEFT_OUT });
    return h(reason ? "button.choice.greyed" : "button.choice", {
      type: "button", id: `choice-${name}-${value}`, tabindex: value === stop ? 0 : -1,
      "aria-pressed": String(picked), "aria-description": reason && `Not possible: ${reason.message}`, title: reason?.message,
      onclick: reason && !picked ? () => explain(name, value, result, state, dialog) : pick,
    }, shapeOf(value) && thumbnail(housingLike(shapeOf(value))), h("b.code", null, value || "None"), field.meanings[value] !== "none" && h("span", null, field.meanings[value]));
  };
  const reasons = new Map();
  for (const value of ordered.filter((each) => field.excluded[each])) {
    const { message } = field.excluded[value];
    reasons.set(message, [...(reasons.get(message) ?? []), value]);
  }
  const tiles = new Map(ordered.map((value) => [value, button(value)]));
  const isSearched = field.role === "bore" && ordered.length > MOST_BORES_WITHOUT_SEARCH && field.values.some(Boolean);
  return h("fieldset", { "data-field": name },
    h("legend", null, field.label),
    isSearched && boreSearch(name, field, tiles),
    h(`div.choices${layoutOf(field)}${isSearched ? ".searched" : ""}`, { role: "toolbar", "aria-label": field.label, onkeydown: moveFocus }, [...tiles.values()]),
    reasons.size > 0 && h("details", { id: `why-${name}` }, h("summary", null, "Why greyed?"),
      h("ul.points", null, [...reasons].map(([message, greyed]) => h("li", null,
        h("b.code", null, greyed.map((value) => value || "None").join(", ")), ": ", message,
        h("small", null, field.excluded[greyed[0]].source))))));
}

function layoutOf({ values, meanings }) {
  // A field that can only be left out needs little room.
  if (values.every((value) => !value)) return ".idle";
  return Object.values(meanings).every((meaning) => meaning.length < 18) ? ".short" : "";
}

/** A field is one Tab stop, with the arrow keys inside it. */
function moveFocus(event) {
  const buttons = [...event.currentTarget.children].filter((each) => !each.hidden);
  const at = buttons.indexOf(event.target);
  const to = { ArrowRight: at + 1, ArrowDown: at + 1, ArrowLeft: at - 1, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
  if (to === undefined) return;
  event.preventDefault();
  buttons.at(to % buttons.length).focus();
}

/** The choices that would have to go for this value; null if it is never possible. */
async function inTheWay(name, value, state) {
  const cleared = {};
  for (;;) {
    const { conflict } = await get("options", { ...state, ...cleared, [name]: value || LEFT_OUT });
    if (!conflict.length) return cleared;
    const others = conflict.filter((each) => each !== name);
    if (!others.length) return null;
    cleared[others.at(-1)] = null;
  }
}

async function explain(name, value, result, state, dialog) {
  const field = result.fields[name];
  const cleared = await inTheWay(name, value, state).catch(() => null);
  const losing = Object.keys(cleared ?? {}).map((each) => named(result.fields[each], result.fields[each].chosen)).join(" and ");
  const change = () => {
    dialog.close();
    choose(state, { ...cleared, [name]: value || LEFT_OUT });
  };
  fill(dialog,
    h("h2", { id: "conflict-title" }, `${named(field, value)} ${losing ? `conflicts with ${losing}` : "is not possible"}`),
    findings([field.excluded[value]]),
    h("p.links", null,
      h("button.quiet", { type: "button", onclick: () => dialog.close() }, "Keep my choices"),
      losing && h("button", { type: "button", onclick: change }, `Choose it, and clear ${losing}`)));
  dialog.showModal();
}
