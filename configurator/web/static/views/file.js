import { Problem, request } from "../api.js";
import { codeLink, codeLinks } from "../codes.js";
import { fill, h } from "../dom.js";
import { number, prose } from "../format.js";
import { badge, findings, form, heading, labelled, outlet, table } from "../parts.js";

export function fileView(words) {
  let file;
  const megabytes = `${words.largest_upload_bytes / 1e6} MB`;
  const picker = h("input", { type: "file", onchange: () => {
    take(picker.files[0]);
    picker.value = ""; // so that the same file can be chosen again once it is mended
  } });
  const zone = h("label.drop", null,
    h("b", null, "Drop a spreadsheet here, or choose one"),
    h("span.muted", null, `xlsx, xls, ods, CSV or a plain list, up to ${megabytes} and ${number(words.most_uploaded_rows)} rows. Nothing is kept.`),
    picker);
  const reading = form("inline", () => take(file),
    labelled("Column with the codes", h("input", { name: "column", placeholder: "Found by itself" })),
    labelled("Sheet", h("input", { name: "sheet", placeholder: "The first with codes" })),
    labelled("Encoding", h("input", { name: "encoding", placeholder: "Found by itself" })),
    h("button.quiet", null, "Check again"));
  reading.hidden = true;
  const answer = outlet();
  const element = h("div", {
    ondragover: (event) => event.preventDefault(),
    ondrop: (event) => { event.preventDefault(); take(event.dataTransfer.files[0]); },
  }, heading("Check a file", "A purchase order, a bill of materials or a stock list, as it is."), zone, reading, answer.element);

  function take(chosen) {
    if (!chosen) return;
    if (chosen !== file) reading.reset();
    file = chosen;
    reading.hidden = false;
    const body = new FormData(reading);
    body.set("file", chosen);
    const send = (format) => {
      body.set("format", format);
      return request("api/check-file", { method: "POST", body });
    };
    answer.show(async () => {
      if (chosen.size > words.largest_upload_bytes) {
        throw new Problem(`${chosen.name} is larger than ${megabytes}. Split it, or use the command bearing check --file.`);
      }
      return page(await (await send("summary")).json(), chosen.name, send);
    }, ({ field }) => reading.elements[field]?.focus());
  }
  return { element, update() {} };
}

function downloadButton(name, send) {
  const failure = h("span.doubted", { role: "alert" });
  async function save({ currentTarget: button }) {
    button.disabled = true;
    try {
      const href = URL.createObjectURL(await (await send("xlsx")).blob());
      h("a", { href, download: `${name.replace(/\.[^.]*$/, "")}-checked.xlsx` }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    } catch (error) {
      fill(failure, error.message);
    }
    button.disabled = false;
  }
  return [failure, h("button.screen", { type: "button", onclick: save }, "Download the annotated workbook")];
}

function page(summary, name, send) {
  const rows = h("div");
  const list = (only) => fill(rows, table(["Row", "As written", "Verdict", "Code", "Why"],
    summary.rows.filter((each) => !only || each.needs_a_look).map(row), "rows"));
  list(false);
  const outcome = `${name}: ${number(summary.total)} row${summary.total === 1 ? "" : "s"}`;
  return h("section.card", { "data-summary": outcome },
    h("div.title", null, h("h2", null, outcome), downloadButton(name, send)),
    h("p.muted", null, `The codes are read from column ${summary.column}`, summary.sheet && ` of sheet “${summary.sheet}”`, "."),
    h("p.links", null, Object.entries(summary.statuses).map(([status, count]) => h("span.count", null, h("b", null, number(count)), " ", badge(status)))),
    findings(summary.findings),
    h("label.tick.screen", null, h("input", { type: "checkbox", onchange: ({ target }) => list(target.checked) }), "Only the rows that need a look"),
    summary.rows.length < summary.total && h("p.muted", null, `${number(summary.rows.length)} rows are shown, chosen by their need of a look. The workbook has them all.`),
    rows);
}

function row(each) {
  const told = each.findings.filter((finding) => finding.rule !== "code.unknown");
  return [
    String(each.row), each.input, badge(each.status), each.code && codeLink(each.code, each.line),
    [
      told.map((finding) => h(finding.severity === "warning" ? "div.doubted" : "div", { title: finding.source },
        finding.severity === "warning" && "Warning: ", prose(finding.message))),
      each.duplicate_of && h("div.muted", null, `The same part as row ${each.duplicate_of}.`),
      codeLinks("Try", each.suggestions, each.line),
    ],
  ];
}
