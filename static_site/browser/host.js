// The host of the page that has no server. It takes the place of the page's own host.js.

import { fill, h, toast } from "page/dom.js";
import { saveFile } from "page/handover.js";
import { MissingAsset, SETTINGS, assetText } from "./assets.js";
import { Engine } from "./engine.js";

export const hasServer = false;

// A static host knows no address but that of the page itself, so the view follows a #.
export const linkTo = (view, search) => `#/${view}${search}`;

export function placeOf(url) {
  const { hash, search, pathname } = new URL(url, location);
  if (pathname !== location.pathname) return null;
  const [, view = "", query = search] = /^#\/([^?]*)(\?.*)?$/.exec(hash) ?? [];
  return { view, search: query };
}

const LONG_WAIT_MILLISECONDS = 3000;
const FILE_WORKER_KEPT_MILLISECONDS = 60_000;
const VOCABULARY = SETTINGS.answers["api/vocabulary?surface=page"];
const JSON_TYPE = { "Content-Type": "application/json" };

// Files have a worker of their own, so that questions are answered while a long list is read.
const questions = new Engine();
const files = new Engine();
const progressByTicket = new Map();

const notices = h("div.notices.screen");
document.querySelector(".masthead").after(notices);

/** Shows a line at the foot of the window, and gives the function that takes it away. */
function notice(role, text, action, act) {
  const line = h("p", { role }, h("span", null, text), action && h("button.quiet", { type: "button", onclick: act }, action));
  notices.append(line);
  return () => line.remove();
}

function causeOf(error, isUpload) {
  if (error instanceof MissingAsset) {
    return SETTINGS.assets
      ? "A part of the program could not be loaded. Connect to the network, and reload the page."
      : "This copy of bearing.html is not whole. Get a new copy.";
  }
  if (/memory|allocat/i.test(error.message)) {
    return isUpload
      ? "The file is too large for this browser. Split it, or save the one sheet as CSV."
      : "The browser is short of memory. Close other tabs, and try again.";
  }
  return `The program stopped in this browser (${error.message.trim().split("\n").pop()}). Try again, or use a newer browser.`;
}

const problem = (status, message, field = null) => new Response(JSON.stringify({ message, field }), { status, headers: JSON_TYPE });

async function askAboutFile(request, form, signal) {
  const [file, ticket] = [form.get("file"), form.get("ticket")];
  if (file.size > VOCABULARY.largest_upload_bytes) {
    return problem(413, `file: it has more than ${VOCABULARY.largest_upload_bytes.toLocaleString("en-US")} bytes, the limit.`, "file");
  }
  const fields = [...form].filter(([, value]) => typeof value === "string");
  const upload = { ...request, parameters: [...request.parameters, ...fields], fileName: file.name };
  progressByTicket.set(ticket, JSON.stringify({ stage: "opening" }));
  try {
    return await files.ask(upload, file, { signal, onProgress: (progress) => progressByTicket.set(ticket, progress) });
  } finally {
    progressByTicket.delete(ticket);
    if (signal?.aborted) files.stop();
    // Python keeps the memory that a long list took, and a phone has little.
    else setTimeout(() => files.isIdle && files.stop(), FILE_WORKER_KEPT_MILLISECONDS);
  }
}

let endLongWait;

/** A question that takes long gets a line that says so, and a way to stop it. */
async function askQuestion(request, body, signal) {
  const cancel = new AbortController();
  signal?.throwIfAborted();
  signal?.addEventListener("abort", () => cancel.abort(signal.reason));
  const answer = questions.ask(request, new Blob([body ?? ""]), { signal: cancel.signal });
  await ready;
  const timer = setTimeout(() => {
    endLongWait?.();
    endLongWait = notice("status", "Still working on this device…", "Cancel", () => cancel.abort());
  }, LONG_WAIT_MILLISECONDS);
  try {
    return await answer;
  } catch (error) {
    if (cancel.signal.aborted && !signal?.aborted) return problem(499, "Cancelled.");
    throw error;
  } finally {
    clearTimeout(timer);
    endLongWait?.();
  }
}

/** As `fetch`, for the routes of the API. */
export async function send(url, { method = "GET", body, signal } = {}) {
  const [route, search] = url.replace(/^api\//, "").split(/\?(.*)/s);
  const given = new URLSearchParams(search);
  const known = route === "vocabulary" ? VOCABULARY : SETTINGS.answers[url];
  if (known) return new Response(JSON.stringify(known), { headers: JSON_TYPE });
  if (route === "progress") return new Response(progressByTicket.get(given.get("ticket")) ?? "null", { headers: JSON_TYPE });
  const request = { method, route, parameters: [...given] };
  const isUpload = body instanceof FormData;
  try {
    return await (isUpload ? askAboutFile(request, body, signal) : askQuestion(request, body, signal));
  } catch (error) {
    if (signal?.aborted) throw error;
    return problem(500, causeOf(error, isUpload));
  }
}

/** A link to the API, such as a drawing's, has no server to lead to. So the engine makes its file. */
async function followApiLink(event) {
  const link = event.target.closest('a[href^="api/"]');
  if (!link) return;
  event.preventDefault();
  const response = await send(link.getAttribute("href"));
  if (!response.ok) return toast((await response.json()).message);
  const file = await response.blob();
  if (!link.hasAttribute("download")) return open(URL.createObjectURL(file));
  const [, name] = /filename(?:="|\*=utf-8'')([^"]*)/.exec(response.headers.get("Content-Disposition"));
  saveFile(file, decodeURIComponent(name));
}

/** Keeps the site for use offline, and offers a new release when one has been fetched. */
async function keepOffline() {
  const registration = await navigator.serviceWorker.register("offline.js");
  let endOffer;
  function offer() {
    if (!registration.waiting || !navigator.serviceWorker.controller) return;
    endOffer?.();
    endOffer = notice("status", "A new release is ready. Your order list and stock list stay as they are.", "Use it", () => {
      navigator.serviceWorker.addEventListener("controllerchange", () => location.reload());
      if (registration.waiting) registration.waiting.postMessage("take over");
      else location.reload();
    });
  }
  const watch = () => registration.installing?.addEventListener("statechange", offer);
  registration.addEventListener("updatefound", watch);
  watch();
  offer();
  await registration.update();
}

async function getReady() {
  const endNotice = notice("status", "Getting ready. You can start typing.");
  try {
    // Any question imports the engine, which is most of what a first answer would wait for.
    await questions.ask({ method: "GET", route: "check", parameters: [["code", "1"]] }, new Blob());
    document.documentElement.dataset.engine = "ready";
    // A browser may refuse to keep the site, as in a private window. It then works only online.
    if (SETTINGS.assets && navigator.serviceWorker) keepOffline().catch(() => {});
  } catch (error) {
    notice("alert", `${causeOf(error)} Your order list and stock list are safe.`, "Reload", () => location.reload());
  } finally {
    endNotice();
  }
}

document.addEventListener("click", followApiLink);
document.getElementById("licences").addEventListener("toggle", async ({ target }) => {
  fill(target.querySelector("pre"), await assetText("licences").catch(causeOf));
});

if (document.documentElement.dataset.engine === "too-old") await new Promise(() => {});
const ready = getReady();
// For a look at the engine from the browser's console, and for the tests.
globalThis.bearing = { send };
