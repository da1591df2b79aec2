// The buttons that open, save and share an application. The server reads and writes the file.

import { address, go, isMetric } from "../../address.js";
import { request } from "../../api.js";
import { fill, h, toast } from "../../dom.js";
import { copyText, saveFile } from "../../handover.js";
import { actionButton } from "../../parts.js";
import { applicationIn, parametersOfFile } from "./application-address.js";

const METRIC_FIGURE = /\d ?(mm|kN|N|kW|kg|°?C)\b/g;
const INCH_FIGURE = /\d ?(in|lbf?|hp|°?F)\b/g;

/** A file is shown in the system of units in which most of its figures are written. */
function isWrittenInMetric(given) {
  const text = [...given.values()].join(" ");
  const [metric, inch] = [METRIC_FIGURE, INCH_FIGURE].map((figure) => text.match(figure)?.length ?? 0);
  return metric === inch ? isMetric() : metric > inch;
}

function fileName(given, type) {
  const title = (given.get("name") ?? "").toLowerCase().match(/[\p{L}\p{N}]+/gu)?.join("-");
  return `${title ?? "application"}.${type}`;
}

export function fileButtons(duty) {
  const problem = h("div");
  const chooser = h("input", { type: "file", accept: ".yaml,.yml,.json", hidden: true, onchange: open });
  const tell = (text) => fill(problem, text && h("p.problem", { role: "alert" }, text));

  async function open() {
    const [file] = chooser.files;
    if (!file) return;
    try {
      const response = await request("application-file", { file_name: file.name }, { method: "POST", body: file });
      const given = parametersOfFile(await response.json());
      tell(null);
      go(address("select", given, isWrittenInMetric(given)));
      toast(`Opened ${file.name}`);
    } catch (error) {
      tell(`The file was not opened. ${error.message}`);
    }
    // Without this, choosing the same file again would not count as a change.
    chooser.value = "";
  }

  async function save(type) {
    const given = applicationIn(duty.read());
    try {
      const response = await request("application-file", [...given, ["file_type", type]]);
      tell(null);
      saveFile(await response.blob(), fileName(given, type));
      if (duty.countExamples() > 0) toast("Saved, with example figures that are still to be replaced");
    } catch (error) {
      tell(`The file was not saved. ${duty.inWords(error)}`);
      duty.mark({ ...error, message: duty.inWords(error) });
    }
  }

  const button = (text, onclick) => actionButton("button.quiet", text, onclick);
  const element = h("div.file-buttons.screen", { role: "group", "aria-label": "Application file" },
    button("Open a file", () => chooser.click()), chooser,
    button("Save as YAML", () => save("yaml")),
    button("Save as JSON", () => save("json")),
    button("Copy link", () => copyText(new URL(address("select", duty.read()), location).href, "the link")),
    button("Start again", () => go(address("select"))));
  return { element, problem, clearProblem: () => tell(null) };
}
