// node bundle.mjs PAGE BROWSER: print, as JSON, the page's script and the worker's, each in one piece.

import { join } from "node:path";
import { build } from "esbuild";

const [page, browser] = process.argv.slice(2);

// This is the only module in which the page without a server differs from the served one.
const ownHost = {
  name: "host",
  setup(bundler) {
    bundler.onResolve({ filter: /\/host\.js$/ }, () => ({ path: join(browser, "host.js") }));
    bundler.onResolve({ filter: /^page\// }, ({ path }) => ({ path: join(page, path.slice("page/".length)) }));
  },
};

async function bundled(entry, options) {
  const { outputFiles } = await build({ entryPoints: [entry], bundle: true, minify: true, format: "esm", write: false, ...options });
  return outputFiles[0].text;
}

process.stdout.write(JSON.stringify({
  page: await bundled(join(page, "app.js"), { plugins: [ownHost] }),
  worker: await bundled(join(browser, "worker.js"), { nodePaths: [join(process.cwd(), "node_modules")], external: ["node:*", "ws"] }),
}));
