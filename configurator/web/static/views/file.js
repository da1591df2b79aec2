// Check a file: take the list, and keep it with the user's decisions for as long as the page is open.

import { isMetric } from "../address.js";
import { Problem } from "../api.js";
import { hasServer } from "../host.js";
import { announce, fill, h } from "../dom.js";
import { number } from "../format.js";
import { form, heading, labelled } from "../parts.js";
import { correctionsCard } from "./file-corrections.js";
import { groupCards } from "./file-groups.js";
import { overviewCard } from "./file-overview.js";
import { rowsCard, unidentifiedCard } from "./file-rows.js";
import { downloader, uploader } from "./file-upload.js";
import { readOnOrderList } from "./order-intake.js";

// A document has no rows to check, so the order list reads it.
const DOCUMENT = /\.(pdf|eml)$/i;
const ENCODINGS = ["utf-8", "utf-16", "windows-1252", "windows-1250", "windows-1251", "shift_jis", "gb18030"];

export function fileView(words) {
  // The file, and what the user has decided and unfolded in its report.
  let file, kept;
  // The report on the page, and the fields that it was asked for with. Downloads use the same ones.
  let shown;
  let isShownMetric = isMetric();
  // How far down the report the user was on following one of its links.
  let leftAt = null;

  const megabytes = `${words.largest_upload_bytes / 1e6} MB`;
  const zone = dropZone(take, `xlsx, xls, ods, CSV or a plain list, up to ${megabytes} and ${number(words.most_uploaded_rows)} rows. ${hasServer ? "The server keeps nothing." : "It never leaves this device."}`);
  const reading = readingForm(check);
  const upload = uploader();
  const answer = h("div", { onclick: notePlace });
  const element = h("div.file-view", {
    ondragover: (event) => event.preventDefault(),
    ondrop: (event) => { event.preventDefault(); take(event.dataTransfer.files[0]); },
  },
  heading("Check a file", "An order, a bill of materials or a stock list, as it is. You get what is worth doing first, and each row’s verdict."),
  zone.element, reading.element, upload.element, answer);

  async function take(chosen) {
    if (!chosen) return;
    if (DOCUMENT.test(chosen.name)) return readOnOrderList(chosen);
    upload.abandon();
    try {
      file = await copyOf(chosen);
    } catch (error) {
      return upload.tell(error.message);
    }
    kept = { decisions: new Map(), listLengths: new Map(), onlyDoubted: null };
    show(null);
    zone.hold(file.name);
    reading.reset();
    check();
  }

  /** A browser refuses to read a file again once it is saved anew, as it may be before the download. */
  async function copyOf(chosen) {
    if (chosen.size > words.largest_upload_bytes) {
      throw new Problem(`${chosen.name} is larger than ${megabytes}. Split it, or check it with the bearing command.`);
    }
    const content = await chosen.arrayBuffer().catch(() => {
      throw new Problem(`${chosen.name} cannot be read. It may be a folder, or locked by another program.`);
    });
    return new File([content], chosen.name);
  }

  async function check() {
    const fields = { ...reading.fields(), file };
    const report = await upload.send("file-report", fields, (response) => response.json(), { refused: reading.blame, again: check });
    if (!report) return;
    reading.offer(report);
    show({ report, fields, download: downloader(fields, report.stock.file_findings) });
    announce(answer.querySelector("h2").textContent);
  }

  function show(next) {
    shown?.download.abandon();
    shown = next;
    draw();
  }

  function draw() {
    isShownMetric = isMetric();
    element.classList.toggle("answered", Boolean(shown));
    if (!shown) return fill(answer);
    const { report, download } = shown;
    fill(answer, overviewCard(report, file.name), rowsCard(report, file, kept, download), groupCards(report, kept),
      unidentifiedCard(report, kept), correctionsCard(report, kept, download));
  }

  function notePlace(event) {
    const opensElsewhere = event.ctrlKey || event.metaKey || event.shiftKey;
    if (event.target.closest("a[href]") && !opensElsewhere) leftAt = scrollY;
  }

  function update() {
    if (isShownMetric !== isMetric()) changeUnits();
    const place = leftAt;
    leftAt = null;
    // A link to this view scrolls to the top after the update, so this must come later still.
    if (place !== null) requestAnimationFrame(() => scrollTo(0, place));
  }

  /** The server words the messages, so it is asked again. The user's decisions stay. */
  async function changeUnits() {
    redraw();
    const asked = shown;
    const report = asked && await upload.send("file-report", asked.fields, (response) => response.json(), { again: changeUnits });
    if (!report || asked !== shown) return;
    shown.report = report;
    redraw();
  }

  /** Draws the report again, unfolded as it was. */
  function redraw() {
    const wasOpen = [...answer.querySelectorAll("details")].map((each) => each.open);
    draw();
    answer.querySelectorAll("details").forEach((each, index) => { each.open = wasOpen[index]; });
  }

  return { element, update };
}

function dropZone(take, limits) {
  const picker = h("input", { type: "file", onchange: () => {
    take(picker.files[0]);
    picker.value = ""; // so that the same file can be chosen again once it is mended
  } });
  const title = h("b", null, "Drop a spreadsheet here, or choose one");
  const hint = h("span.muted", null, limits);
  const element = h("label.drop", null, title, hint, picker);
  function hold(name) {
    element.classList.add("holding");
    fill(title, name);
    fill(hint, "Drop another spreadsheet here, or choose one");
  }
  return { element, hold };
}

/** The fields with which the user overrules how the list is read. They stay folded until needed. */
function readingForm(submit) {
  const field = (label, name, list) => labelled(label, h("input", { name, list, autocomplete: "off" }));
  const options = (values) => values.map((value) => h("option", { value }));
  const headings = h("datalist", { id: "file-headings" });
  const fields = form("inline", submit,
    field("Column with the codes", "column", headings.id),
    field("Quantity column", "quantity_column", headings.id),
    field("Unit cost column", "cost_column", headings.id),
    field("Value column", "value_column", headings.id),
    field("Sheet", "sheet"),
    field("Encoding", "encoding", "file-encodings"),
    h("button.quiet", null, "Check again"),
    headings, h("datalist", { id: "file-encodings" }, options(ENCODINGS)));
  const element = h("details.reading.screen", { hidden: true },
    h("summary", null, "Change the columns, sheet or encoding"),
    h("p.muted", null, "Give a column by its heading or its letter. An empty field is found by itself."), fields);
  const inputs = [...fields.querySelectorAll("input")];

  function mark(name) {
    for (const input of inputs) input.ariaInvalid = input.name === name ? "true" : null;
  }
  return {
    element,
    fields: () => Object.fromEntries(new FormData(fields)),
    reset() {
      fields.reset();
      fill(headings);
      mark(null);
      for (const input of inputs) input.placeholder = "";
      element.hidden = false;
    },
    blame({ field: name }) {
      mark(name);
      const input = inputs.find((each) => each.name === name);
      if (!input) return;
      element.open = true;
      input.focus();
    },
    /** Shows what was found, and offers the list's other headings. */
    offer({ headings: names, stock: { columns, sheet } }) {
      mark(null);
      fill(headings, options(names));
      const found = { column: columns.code, quantity_column: columns.quantity, cost_column: columns.unit_cost, value_column: columns.value, sheet };
      for (const [name, value] of Object.entries(found)) fields.elements[name].placeholder = value ?? "none";
    },
  };
}
