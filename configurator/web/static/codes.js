// An order code as every view shows it: a link to its datasheet, with buttons to copy it and to order it.

import { address } from "./address.js";
import { h, svg, toast } from "./dom.js";
import { copyText } from "./handover.js";
import { addToOrder } from "./order-list.js";

const COPY_ICON = "M5.5 5.5h8v8h-8zM10.5 3v-.5h-8v8H3";
const ADD_ICON = "M8 3v10M3 8h10";

const icon = (path) => svg("svg", { viewBox: "0 0 16 16", "aria-hidden": "true" }, svg("path", { d: path }));

/** The two buttons alone. `large` ones have words, and are for the code that a view leads with. */
export function codeButtons(code, line, { quantity = 1, large = false } = {}) {
  const add = () => toast(`${code} is on the order list, quantity ${addToOrder(code, line, quantity)}`);
  const button = (kind, words, path, onclick) => h(kind, {
    type: "button", onclick, "aria-label": `${words}: ${code}`, title: !large && words,
  }, icon(path), large && words);
  return h(`span.code-buttons.screen.${large ? "large" : "small"}`, null,
    button("button.quiet", "Copy", COPY_ICON, () => copyText(code)),
    button("button", "Add to order list", ADD_ICON, add));
}

export function codeLink(code, line, { quantity, remark } = {}) {
  return h("span.order-code", null,
    h("a.code", { href: address("", { code, line }) }, code), remark && h("small.unbroken", null, remark), codeButtons(code, line, { quantity }));
}

export function codeLinks(label, codes, line) {
  return codes.length > 0 && h("p.links", null, label && h("span", null, label), codes.map((code) => codeLink(code, line)));
}
