import { address, go, parameters } from "../address.js";
import { get } from "../api.js";
import { fill, h } from "../dom.js";
import { prose, sentence, workedOut } from "../format.js";
import { badge, card, findings, form, heading, outlet } from "../parts.js";
import { calculation, steps } from "./calculation.js";
import { dutyFields, readDuty } from "./duty-form.js";

const EXAMPLE = { bore: "2-7/16in", housing: "pillow-block", radial: "1300lbf", rpm: "1000", hours: "20000" };

export function selectView(words) {
  const fields = h("div");
  const submit = () => go(address("select", readDuty(duty, parameters())));
  const duty = form("card.duty.screen", submit, fields, h("button", null, "Find units"));
  const answer = outlet();
  const element = h("div", null,
    heading("Select", "Say what the bearing has to do. Any field may stay empty."),
    h("div.selector", null, duty, answer.element));

  function markField({ field }) {
    const control = [...duty.querySelectorAll("[name]")].find((each) => each.name === field && !each.closest(".repeat"));
    control?.closest("details")?.setAttribute("open", "");
    control?.setAttribute("aria-invalid", "true");
    control?.focus();
  }

  async function update(given) {
    const focused = fields.contains(document.activeElement) && document.activeElement.name;
    fill(fields, dutyFields(words, given));
    if (focused) fields.querySelector(`[name=${focused}]`)?.focus();
    const asked = new URLSearchParams(given);
    asked.delete("unit");
    const shown = await answer.show(async () => (String(asked) ? page(await get("select", asked), asked, given.get("unit")) : welcome()), markField);
    // On a phone the answer is below the form.
    if (shown && String(asked) && answer.element.offsetTop > duty.offsetTop) answer.element.scrollIntoView();
  }
  const keepEdits = () => {
    const edited = address("select", readDuty(duty, parameters()));
    const opened = parameters().get("unit");
    history.replaceState(null, "", opened ? `${edited}&unit=${encodeURIComponent(opened)}` : edited);
  };
  return { element, update, keepEdits };
}

function welcome() {
  return card("Start with what you know",
    h("p", null, "A bore alone lists what is made. With a load and a speed, each unit’s life is worked out by its maker’s own method. With a shaft and its drive, the bearing loads are worked out too, and you get the pair to order."),
    h("p", null, h("a", { href: address("select", EXAMPLE) }, "Try a conveyor pillow block")));
}

function page(result, asked, opened) {
  const { candidates, total, why_not: whyNot } = result;
  const outcome = total ? `${total} unit${total === 1 ? " fits" : "s fit"}` : "Nothing fits";
  const open = candidates.find((each) => each.code === opened) ?? candidates[0];
  const requirements = [...asked].filter(([name]) => name !== "limit").map(([name, value]) => `${sentence(name)}: ${value}`);
  return [
    h("h2.outcome", { "data-summary": outcome }, outcome, total > 1 && h("small", null, result.why_first)),
    h("p.paper", null, requirements.join(" · ")),
    findings(result.findings.filter((each) => each.rule !== "select.change")),
    changes(result.changes, asked),
    whyNot && card(`${whyNot.code} is ${whyNot.offered ? "offered" : "left out"}`, findings(whyNot.findings)),
    result.steps.length > 0 && card("Loads on the bearings", steps(result.steps)),
    candidates.map((each) => candidate(each, asked, each === open)),
    total > candidates.length && h("p.screen", null, h("a", { href: address("select", [...asked, ["limit", "0"]].filter(([name, value]) => name !== "limit" || value === "0")) }, `Show all ${total}`)),
  ];
}

function changes(list, asked) {
  const link = ({ message, set }) => {
    const pairs = [...[...asked].filter(([name]) => !Object.hasOwn(set, name)), ...Object.entries(set)];
    const text = prose(message.charAt(0).toUpperCase() + message.slice(1));
    return Object.keys(set).length ? h("a", { href: address("select", pairs) }, text) : text;
  };
  return list.length > 0 && card("What would work",
    h("ul.changes", null, list.map((each) => h("li", null, link(each), h("small", null, `Such as ${each.example}`)))));
}

function candidate(unit, asked, open) {
  const body = h("div");
  const nearest = unit.nearest_limit;
  const warnings = unit.findings.filter((each) => each.severity === "warning").length;
  const element = h("details.card.candidate", { name: "candidate", open },
    h("summary", { onclick: () => history.replaceState(null, "", address("select", [...asked, ["unit", unit.code]])) },
      h("span", null, h("b.code", null, unit.code), " ", unit.status !== "valid" && badge(unit.status),
        warnings > 0 && h("span.doubted", null, `! ${warnings} warning${warnings > 1 ? "s" : ""}`), h("small", null, unit.description)),
      h("span.life", null,
        unit.life_hours && h("b", null, workedOut(unit.life_hours, "h")),
        nearest && h("small", null, `${nearest.name}: ${Math.round(nearest.used * 100)} % used`))),
    body);
  element.addEventListener("toggle", () => element.open && !body.hasChildNodes() && fill(body, calculation(unit, asked)));
  return element;
}
