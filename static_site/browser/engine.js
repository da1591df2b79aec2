// One worker with the Python engine in it, and the requests that wait their turn for it.

import { assetText, packedAsset } from "./assets.js";

// Python cannot be interrupted, so the way to stop it is to end its worker. Starting another takes
// a second or two, so a request that is given up may first run on for this long.
const PATIENCE_MILLISECONDS = 2000;

let script;

async function newWorker() {
  // A page that was opened from a disk may start a worker of this type only from a data URL.
  script ??= `data:text/javascript;charset=utf-8,${encodeURIComponent(await assetText("worker"))}`;
  return new Worker(script, { type: "module" });
}

export class Engine {
  #worker;
  #waiting = [];
  #running;
  #hasAnswered = false;

  /** Gives the engine's `Response`. `body` is a Blob. */
  ask(request, body, { signal, onProgress } = {}) {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const turn = { request, body, signal, onProgress, resolve, reject };
      signal?.addEventListener("abort", () => {
        reject(signal.reason);
        this.#stopSoon(turn);
      });
      this.#waiting.push(turn);
      this.#next();
    });
  }

  get isIdle() {
    return !this.#running;
  }

  /** Ends the worker, which gives its memory back. The next request starts another. */
  stop(error) {
    this.#worker?.then((worker) => worker.terminate(), () => {});
    this.#running?.reject(error);
    [this.#worker, this.#running, this.#hasAnswered] = [null, null, false];
    this.#next();
  }

  #stopSoon(turn) {
    // On a slow device the start itself is long, and starting again would only make it longer.
    if (turn !== this.#running || !this.#hasAnswered) return;
    setTimeout(() => turn === this.#running && this.stop(), PATIENCE_MILLISECONDS);
  }

  #next() {
    this.#waiting = this.#waiting.filter((turn) => !turn.signal?.aborted);
    if (this.#running || !this.#waiting.length) return;
    const { request, body } = this.#running = this.#waiting.shift();
    const current = this.#worker ??= this.#started(() => current === this.#worker);
    current.then((worker) => worker.postMessage({ request, body }), (error) => current === this.#worker && this.stop(error));
  }

  async #started(isCurrent) {
    const worker = await newWorker();
    const fail = (error) => isCurrent() && this.stop(error);
    worker.addEventListener("error", (event) => fail(new Error(event.message ?? "The worker did not start.")));
    worker.addEventListener("message", ({ data }) => {
      if (!isCurrent()) return;
      if (data.wants) packedAsset(data.wants).then((packed) => worker.postMessage({ asset: data.wants, packed }), fail);
      else if (data.failed) fail(new Error(data.failed));
      else if (data.progress) this.#running.onProgress?.(data.progress);
      else this.#finish(data.answered);
    });
    return worker;
  }

  #finish({ content, options }) {
    this.#running.resolve(new Response(content, options));
    [this.#running, this.#hasAnswered] = [null, true];
    this.#next();
  }
}
