// Plain words in the one box: the suggestions while they are typed, and the units that they ask for.

import { address, go } from "../address.js";
import { get } from "../api.js";
import { announce, fill, h } from "../dom.js";
import { counted } from "../format.js";
import { answerCard, byWeight, card } from "../parts.js";
import { bestMatch } from "./matches.js";
import { filterChips, moreRows, sizeTable } from "./size-table.js";
import { findingsToShow } from "./verdict.js";

const FIRST_ROWS = 20;
const MOST_SUGGESTIONS = 6;
const FEWEST_LETTERS = 2;
const TYPING_PAUSE_MILLISECONDS = 150;

/** The page's address calls the text `code`, as it did before the box took words. */
export function searchFor(given, signal) {
  const asked = [["text", given.get("code")], ["line", given.get("line")], ["limit", given.get("limit") ?? FIRST_ROWS]];
  return get("search", [...asked, ...given.getAll("without").map((key) => ["without", key])], signal);
}

/**
 * What was understood and what was not, and then the units.
 * `verdict` is that of the text as a code, and `measured` is its interchange as a description.
 */
export function searchAnswer(found, verdict, measured, given, words) {
  const { units, total, filters, unread, understood } = found;
  const { housing, bolts, bore } = understood;
  const keeping = (...dropped) => [...given].filter(([name]) => !["limit", ...dropped].includes(name));
  const outcome = total ? counted(total, "unit") : "No unit";
  const unused = unread.length ? [{ severity: "warning", message: `Not used: ${unread.map((each) => `“${each}”`).join(", ")}.` }] : [];
  const asDuty = Object.entries(understood).flatMap(([key, value]) => [value].flat().map((each) => [key, { true: "yes", false: "no" }[each] ?? each]));
  const nearestBores = (!total && measured.measure_next.find((each) => each.name === "bore")?.values) || [];
  // Dimensions in a description are measurements, which give a closest match.
  const [closest] = given.has("without") ? [] : measured.matches;
  return [
    answerCard({
      summary: outcome,
      title: [h("h2.plainly", null, outcome), filterChips(filters, (key) => go(address("", [...keeping(key), ["without", key]])))],
      ...byWeight([...unused, ...found.findings, ...findingsToShow(verdict)]),
      actions: [
        nearestBores.map(({ text }) => h("a.button", { href: address("browse", { housing, bolts, bore: text }) }, text)),
        given.has("without") && h("a", { href: address("", keeping("without")) }, "Put the filters back"),
        total > 0 && filters.length > 0 && h("a", { href: address("select", asDuty) }, understood.rpm ? "See the calculation" : "Add a load"),
        housing && h("a", { href: address("measure", { housing, bolts, bore }) }, "Match an old unit’s holes"),
        !filters.length && h("a", { href: address("browse") }, "Browse by picture"),
      ].flat(),
    }),
    closest && bestMatch("Closest match", closest, null, measured.findings.filter((each) => each.rule !== "code.unknown")),
    units.length > 0 && card(null, sizeTable(units, words), moreRows(units.length, total, (limit) => go(address("", [...keeping(), ["limit", limit]])))),
  ];
}

/** Makes the box a combobox. The caller puts `element` in the box's place, and calls `close` on a search. */
export function suggesting(box, lineOf) {
  const list = h("ul.suggestions", { id: "suggestions", role: "listbox", "aria-label": "Suggestions", hidden: true, onmousedown: (event) => event.preventDefault() });
  Object.assign(box, { role: "combobox", ariaAutoComplete: "list", ariaExpanded: "false" });
  box.setAttribute("aria-controls", list.id);
  let timer, asking;
  let active = -1;

  function activate(at) {
    active = at;
    [...list.children].forEach((option, each) => { option.ariaSelected = String(each === at); });
    if (at < 0) return box.removeAttribute("aria-activedescendant");
    box.setAttribute("aria-activedescendant", list.children[at].id);
    list.children[at].scrollIntoView({ block: "nearest" });
  }
  function show(options) {
    fill(list, options.map(([content, pick], at) => h("li", { id: `suggestion-${at}`, role: "option", onclick: pick }, content)));
    list.hidden = options.length === 0;
    box.ariaExpanded = String(!list.hidden);
    activate(-1);
  }
  function close() {
    clearTimeout(timer);
    asking?.abort();
    show([]);
  }
  async function suggest() {
    asking = new AbortController();
    const { signal } = asking;
    // Half a phrase may well be refused. The search itself then says why.
    const found = await get("search", { text: box.value, line: lineOf(), limit: MOST_SUGGESTIONS }, signal).catch(() => null);
    if (signal.aborted) return;
    const units = (found?.units ?? []).map(({ code, line, bore, description }) =>
      [[h("b.code", null, code), " ", bore, h("small", null, description)], () => go(address("", { code, line }))]);
    const understood = found?.filters.map((each) => each.label).join(", ");
    const all = [[h("b", null, `All ${counted(found?.total ?? 0, "unit")}`), understood && `: ${understood}`], () => box.form.requestSubmit()];
    show(units.length > 1 ? [all, ...units] : units);
    if (units.length) announce(counted(units.length, "suggestion"));
  }

  box.addEventListener("input", () => {
    if (box.value.trim().length < FEWEST_LETTERS) return close();
    clearTimeout(timer);
    asking?.abort();
    activate(-1);
    timer = setTimeout(suggest, TYPING_PAUSE_MILLISECONDS);
  });
  box.addEventListener("blur", close);
  box.addEventListener("keydown", (event) => {
    const count = list.children.length;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === "Escape") close();
    // One step past either end leads back into the box.
    else if (step && count) activate(((active + 1 + step + count + 1) % (count + 1)) - 1);
    else if (event.key === "ArrowDown" && box.value.trim()) suggest();
    else if (event.key === "Enter" && active >= 0) list.children[active].click();
    else return;
    event.preventDefault();
  });
  return { element: h("div.combobox", null, box, list), close };
}
