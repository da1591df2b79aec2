// What the views share.

import { announce, fill, h } from "./dom.js";

// Each tone has a mark as well as a colour.
const MARKS = { good: "✓", doubt: "!", bad: "✕", plain: "?" };
const TONES = {
  valid: "good", "bolt-on": "good", "same-housing": "good", "same-part": "good", passes: "good",
  incomplete: "doubt", obsolete: "doubt", unconfirmed: "doubt", likely: "doubt", series: "doubt", near: "doubt", weaker: "doubt",
  invalid: "bad", fails: "bad", "no match": "bad",
};

export function badge(word, tone = TONES[word] ?? "plain") {
  return h(`span.badge.${tone}`, null, h("span", { "aria-hidden": "true" }, MARKS[tone]), word);
}

/** A text in which no size breaks over two lines, where "2-7/16 in" would read as "7/16 in". */
export const unbroken = (text) =>
  text.split(/(\d+-\d+\/\d+(?: in\b)?|(?<![\w-])\d[\d./]* (?:in|mm)\b)/).map((part, at) => (at % 2 ? h("span.unbroken", null, part) : part));

/** Marks a figure that its maker did not publish. `words` is the vocabulary. */
export const evidenceMark = (evidence, words) =>
  evidence && evidence !== "published" && [" ", h("span.evidence", null, `(${words.evidence[evidence]})`)];

export const SEVERITIES = { error: "Fault", warning: "Warning", note: "Note" };

/** A part of the page that stays closed until the reader asks for it. */
export const folded = (label, ...children) => h("details.folded", null, h("summary", null, label), children);

/** Each message in full, with its source and the id of its rule folded away. */
export function findings(list) {
  return list.length > 0 && h("ul.findings", null, list.map((each) =>
    h(`li.${each.severity}`, null,
      h("strong", null, SEVERITIES[each.severity]), " ", unbroken(each.message), " ",
      each.source && [
        h("details.source.screen", null, h("summary", null, "Source"), h("small", null, each.source, each.rule && ` (rule ${each.rule})`)),
        h("small.paper", null, each.source),
      ])));
}

const SEVERITY_MARKS = { error: "✕", warning: "!", note: "i" };
const gravestFirst = (list) => Object.keys(SEVERITIES).flatMap((severity) => list.filter((each) => each.severity === severity));
const onceEach = (list) => [...new Map(list.map((each) => [each.message, each])).values()];

// Notes that tell how an answer came about. Any other may be a check that was not made, so it stays in sight.
const BACKGROUND = new Set([
  "code.any-maker", "code.other-maker-reading", "show.rating-basis", "show.no-frequencies",
  "interchange.editions", "interchange.measured", "interchange.not-proven", "interchange.parts", "interchange.ways-forward",
]);

/** Parts findings into the `checks` and the `notes` of an answer. */
export function byWeight(list) {
  const isBackground = (each) => each.severity === "note" && BACKGROUND.has(each.rule);
  return { checks: list.filter((each) => !isBackground(each)), notes: list.filter(isBackground) };
}

/** What the reader must check, one short line each and never folded. It needs only `severity` and `message`. */
export function toCheck(list) {
  return list.length > 0 && h("ul.to-check", { "aria-label": "To check" }, gravestFirst(onceEach(list)).map(({ severity, message }) =>
    h(`li.${severity}`, null, h("b", { role: "img", "aria-label": SEVERITIES[severity] }, SEVERITY_MARKS[severity]), h("span", null, unbroken(message)))));
}

/** One tap away: the `notes`, and the source and rule of each of them and of the `checks` above. */
export function detailsAndSources(checks, notes, ...more) {
  const source = (each) => each.source && h("small", null, each.source, each.rule && ` (rule ${each.rule})`);
  const points = [
    ...onceEach(notes).map((each) => [unbroken(each.message), source(each)]),
    ...onceEach(checks).filter((each) => each.source).map(source),
  ];
  const content = [more, points.length > 0 && h("ul.points", null, points.map((each) => h("li", null, each)))];
  return content.flat(Infinity).some(Boolean) && folded("Details and sources", content);
}

/**
 * The answer, then what to check. Every view leads with one, short enough for a phone's first screen.
 * `title` is the name with its badges, `about` says what it is, and `lead` is the answer in a sentence.
 * `checks` are the findings that stay in sight. `notes` and `details` are folded.
 */
export function answerCard({ label, summary, title, about, lead, checks = [], notes = [], actions, details }, ...more) {
  return h("section.card.answer", { "aria-label": label, "data-summary": summary },
    label && h("h2.eyebrow", null, label),
    h("div.title", null, title),
    about && h("p.muted", null, about),
    lead && h("p.lead", null, unbroken(lead)),
    toCheck(checks),
    [actions].flat().some(Boolean) && h("div.links.screen", null, actions),
    more,
    detailsAndSources(checks, notes, details));
}

export const card = (title, ...children) => h("section.card", null, title && h("h2", null, title), children);

/** A row is an array of cells, or a ready `tr`. A wide table scrolls within its card. */
export function table(headings, rows, kind = "") {
  const row = (cells) => (Array.isArray(cells) ? h("tr", null, cells.map((cell) => h("td", null, cell))) : cells);
  return h("div.scroll", { tabindex: headings.length > 3 ? 0 : null },
    h("table", { class: kind },
      headings.length > 0 && h("thead", null, h("tr", null, headings.map((each) => h("th", { scope: "col" }, each)))),
      h("tbody", null, rows.map(row))));
}

export const heading = (title, lead) => h("div.heading", null, h("h1", null, title), h("p", null, lead));

export const labelled = (label, control) => h("label.field", null, h("span", null, label), control);

export function menu(name, choices, none) {
  const items = none ? [["", none], ...choices] : choices;
  return h("select", { name }, items.map(([value, text]) => h("option", { value }, text)));
}

export const lineMenu = (words, none) => menu("line", words.lines.map((line) => [line.id, line.name]), none);

export const codeBox = (name, placeholder) =>
  h("input.code", { name, placeholder, required: true, autocomplete: "off", autocapitalize: "characters", spellcheck: "false" });

/** A button that submits no form. `kind` is such as "button.quiet". */
export const actionButton = (kind, label, onclick, attributes) => h(kind, { type: "button", onclick, ...attributes }, label);

export const printButton = () => h("button.quiet.screen", { type: "button", onclick: () => print() }, "Print");

export function form(kind, submit, ...children) {
  return h(`form.${kind}`, { onsubmit: (event) => { event.preventDefault(); submit(event.target); } }, children);
}

/** Numbers each source once, for the footnotes of a sheet. */
export function footnotes() {
  const sources = [];
  return {
    mark(source) {
      if (!source) return null;
      if (!sources.includes(source)) sources.push(source);
      return h("sup", { title: source }, `\u00a0[${sources.indexOf(source) + 1}]`);
    },
    /** Folded on the screen, and in full on paper. */
    list() {
      const numbered = () => h("ol.sources", null, sources.map((each) => h("li", null, each)));
      return sources.length > 0 && [h("div.screen", null, folded("Sources", numbered())), h("div.paper", null, numbered())];
    },
  };
}

/**
 * A place for answers, in which a slow earlier one never replaces a later one.
 * `produce` gets a signal for its requests, which ends them when a later answer is asked for.
 */
export function outlet() {
  const element = h("div.outlet");
  let latest;
  async function show(produce, refused) {
    latest?.abort();
    const turn = new AbortController();
    latest = turn;
    element.setAttribute("aria-busy", "true");
    let content;
    try {
      content = await produce(turn.signal);
    } catch (error) {
      content = h("p.problem", { role: "alert" }, error.message);
      if (turn === latest) refused?.(error);
    }
    if (turn !== latest) return false;
    fill(element, content).removeAttribute("aria-busy");
    announce(element.querySelector("[data-summary]")?.dataset.summary ?? "");
    return true;
  }
  return { element, show };
}
