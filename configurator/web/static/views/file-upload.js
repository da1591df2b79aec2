// Sending the list to the server, with its progress and a way to cancel.

import { get, request } from "../api.js";
import { fill, h } from "../dom.js";
import { number } from "../format.js";
import { saveFile } from "../handover.js";
import { hasServer } from "../host.js";
import { toCheck } from "../parts.js";

const POLL_MILLISECONDS = 400;
const STAGES = {
  sending: hasServer ? "Sending the file" : "Opening the file",
  waiting: "Waiting for other people’s files",
  opening: "Opening the file",
  checking: "Checking the rows",
  summarising: "Summing up",
  finishing: "Putting the answer together",
};

const newTicket = () => crypto.getRandomValues(new Uint32Array(4)).join("-");

/** The server begins a message with the field at fault. The page marks that field, and names the file. */
function inWords({ message, field }, fileName) {
  return field ? `${fileName}: ${message.replace(/^(the file|[a-z_]+): /, "")}` : message;
}

function progressPanel(ticket, cancel) {
  const text = h("span");
  const bar = h("progress", { "aria-label": "Progress of the file" });
  const element = h("div.working.screen", { "aria-busy": "true" }, text, bar, h("button.quiet", { type: "button", onclick: cancel }, "Cancel"));

  function show({ stage, rows_done: done, rows }) {
    const isCounted = done < rows;
    fill(text, STAGES[stage], isCounted ? `: ${number(done)} of ${number(rows)}` : "…");
    if (isCounted) bar.value = done / rows;
    else bar.removeAttribute("value");
  }

  async function watch(signal) {
    show({ stage: "sending" });
    while (!signal.aborted) {
      await new Promise((resolve) => { setTimeout(resolve, POLL_MILLISECONDS); });
      // If the server is gone, the upload's own request tells the user.
      const progress = await get("progress", { ticket }, signal).catch(() => null);
      if (progress) show(progress);
    }
  }
  return { element, watch };
}

/** A place for one upload at a time. It shows the progress, and then any error. */
export function uploader() {
  const element = h("div.upload");
  let current;

  /** Ending the request is what makes the server stop its work. */
  function abandon() {
    current?.abort();
    fill(element);
  }

  const tell = (message) => fill(element, h("p.problem", { role: "alert" }, message));

  /** Gives what `read` makes of the response, or null if the upload failed or was cancelled. */
  async function send(route, fields, read, { refused, again }) {
    abandon();
    const turn = new AbortController();
    current = turn;
    const ticket = newTicket();
    const body = new FormData();
    for (const [name, value] of Object.entries({ ...fields, ticket })) body.set(name, value);
    const panel = progressPanel(ticket, () => {
      abandon();
      const button = h("button.quiet", { type: "button", onclick: again }, "Start again");
      fill(element, h("div.working.screen", null, h("span", { role: "status" }, "Cancelled."), button));
      button.focus();
    });
    fill(element, panel.element);
    panel.watch(turn.signal);
    try {
      const result = await read(await request(route, null, { method: "POST", body, signal: turn.signal }));
      if (turn.signal.aborted) return null;
      fill(element);
      return result;
    } catch (error) {
      if (!turn.signal.aborted) {
        tell(inWords(error, fields.file.name));
        refused?.(error);
      }
      return null;
    } finally {
      turn.abort();
    }
  }
  return { element, send, abandon, tell };
}

/** The two workbooks of a report. Their places outlast a redrawing, and so does a download under way. */
export function downloader(fields, alreadyTold) {
  const told = new Set(alreadyTold.map((each) => each.message));
  const read = async (response) => ({
    workbook: await response.blob(),
    warnings: JSON.parse(response.headers.get("Bearing-Findings") ?? "[]").filter((each) => !told.has(each.message)),
  });

  function workbook(route, nameEnd) {
    const upload = uploader();
    async function save(moreFields) {
      const answer = await upload.send(route, { ...fields, ...moreFields() }, read, { again: () => save(moreFields) });
      if (!answer) return;
      const name = `${fields.file.name.replace(/\.[^.]*$/, "")}-${nameEnd}.xlsx`;
      saveFile(answer.workbook, name);
      fill(upload.element, h("p.muted.screen", { role: "status" }, `${name} is in your downloads.`), toCheck(answer.warnings));
    }
    return { element: upload.element, abandon: upload.abandon, save };
  }

  const annotated = workbook("check-file", "checked");
  const corrected = workbook("stock-workbook", "reviewed");
  return { annotated, corrected, abandon() { annotated.abandon(); corrected.abandon(); } };
}
