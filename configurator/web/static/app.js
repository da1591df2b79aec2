import { address, currentView, go, isMetric, parameters } from "./address.js";
import { get } from "./api.js";
import { fill, h } from "./dom.js";
import { placeOf } from "./host.js";
import { onOrderChange, orderItems } from "./order-list.js";
import { browseView } from "./views/browse.js";
import { buildView } from "./views/build.js";
import { checkView } from "./views/check.js";
import { compareView } from "./views/compare.js";
import { fileView } from "./views/file.js";
import { measureView } from "./views/measure.js";
import { orderView } from "./views/order.js";
import { selectView } from "./views/select.js";
import { stockView } from "./views/shelf.js";

// A view gives its element and `update(parameters)`. It is made at its first visit and then kept,
// so that what the address cannot hold, such as an upload, is still there on coming back.
const VIEWS = {
  "": checkView, browse: browseView, measure: measureView, build: buildView, select: selectView, compare: compareView, file: fileView, order: orderView,
  stock: stockView,
};

const main = document.getElementById("view");
// The masthead names each view by a plain link, which `render` then writes over.
const mastheadViews = new Map([...document.querySelectorAll(".masthead a")].map((link) => [link, link.getAttribute("href").replace("./", "")]));
const made = new Map();
let words, current;

function render() {
  const name = Object.hasOwn(VIEWS, currentView()) ? currentView() : "";
  if (current?.name !== name) {
    const first = !current;
    if (!made.has(name)) made.set(name, { name, ...VIEWS[name](words) });
    current = made.get(name);
    fill(main, current.element);
    if (!first) main.focus({ preventScroll: true });
  }
  for (const [link, view] of mastheadViews) link.href = address(view);
  for (const link of document.querySelectorAll("nav a")) {
    link.ariaCurrent = mastheadViews.get(link) === name ? "page" : null;
  }
  for (const button of document.querySelectorAll(".units button")) {
    button.ariaPressed = (button.value === "metric") === isMetric();
  }
  current.update(parameters());
  const subject = parameters().get("code") ?? main.querySelector("h1").textContent;
  document.title = `${subject} · Bearing configurator`;
}

function showOrderCount() {
  const count = orderItems().length;
  fill(document.getElementById("order-count"), String(count)).hidden = count === 0;
}

function follow(event) {
  const link = event.target.closest("a[href]");
  if (link?.matches(".skip")) {
    // Following this link would put its # in the address, where the site keeps its view.
    event.preventDefault();
    return main.focus();
  }
  if (!link || link.hasAttribute("download") || !Object.hasOwn(VIEWS, placeOf(link.href)?.view)) return;
  if (event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  go(link.href);
  scrollTo(0, 0);
}

try {
  words = await get("vocabulary");
  onOrderChange(showOrderCount);
  showOrderCount();
  addEventListener("popstate", render);
  document.addEventListener("click", follow);
  for (const button of document.querySelectorAll(".units button")) {
    button.addEventListener("click", () => {
      current.keepEdits?.();
      go(address(currentView(), parameters(), button.value === "metric"));
    });
  }
  render();
} catch (error) {
  fill(main, h("p.problem", { role: "alert" }, error.message));
}
