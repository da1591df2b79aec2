// The worker that runs the Python engine. It has no network: the page hands it every file.

import { loadPyodide } from "pyodide";
import createPyodideModule from "pyodide/pyodide.asm.mjs";

const HOME = "/engine";
const NOWHERE = "https://engine.invalid/";
const RUNTIME_FILES = { "pyodide.asm.wasm": "runtime", "python_stdlib.zip": "standard-library" };

const awaited = new Map();

/** Asks the page for an asset, and gives it as a response. */
async function asset(name, type = "application/octet-stream") {
  const packed = await new Promise((resolve) => {
    awaited.set(name, resolve);
    postMessage({ wants: name });
  });
  return new Response(packed.stream().pipeThrough(new DecompressionStream("gzip")), { headers: { "Content-Type": type } });
}

// Pyodide can load its runtime only with `fetch`, and the single file has no address to give it.
globalThis.fetch = (url) => asset(RUNTIME_FILES[String(url).slice(NOWHERE.length)], "application/wasm");

const bytesOf = async (name) => new Uint8Array(await (await asset(name)).arrayBuffer());

/** A part is a line of JSON with each file's path and size, and then the files. */
function unpack({ FS }, part) {
  let start = part.indexOf(10) + 1;
  for (const [path, size] of JSON.parse(new TextDecoder().decode(part.subarray(0, start)))) {
    const file = `${HOME}/${path}`;
    FS.mkdirTree(file.slice(0, file.lastIndexOf("/")));
    FS.writeFile(file, part.subarray(start, start + size));
    start += size;
  }
}

async function start() {
  const parts = Promise.all([bytesOf("core"), bytesOf("engine")]);
  const pyodide = await loadPyodide({
    indexURL: NOWHERE,
    packageBaseUrl: NOWHERE,
    lockFileContents: asset("lock").then((lock) => lock.text()),
    createPyodideModule,
    env: { PYTHONPATH: HOME },
  });
  for (const part of await parts) unpack(pyodide, part);
  pyodide.runPython("import importlib; importlib.invalidate_caches()");
  const bridge = pyodide.pyimport("bridge");
  bridge.start();
  return { pyodide, answer: bridge.answer };
}

const started = start();
started.catch((error) => postMessage({ failed: String(error) }));

async function reply({ request, body }) {
  const { pyodide, answer } = await started;
  const bytes = new Uint8Array(await body.arrayBuffer());
  const loaded = new Set();
  for (;;) {
    const result = answer(JSON.stringify(request), bytes, (progress) => postMessage({ progress }));
    const [head, content] = result.toJs();
    result.destroy();
    const { needs, ...options } = JSON.parse(head);
    if (!needs) return { options, content };
    if (loaded.has(needs)) throw new Error(`The part ${needs} lacks a module.`);
    unpack(pyodide, await bytesOf(needs));
    loaded.add(needs);
  }
}

addEventListener("message", ({ data }) => {
  if (data.asset) awaited.get(data.asset)(data.packed);
  else reply(data).then((answered) => postMessage({ answered }), (error) => postMessage({ failed: String(error) }));
});
