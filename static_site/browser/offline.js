// The service worker, which keeps one whole release for use offline. The build puts RELEASE above.

// Several sites may share a host, each in its own folder.
const PREFIX = `bearing ${registration.scope} `;
const CACHE = PREFIX + RELEASE.name;

async function keepRelease() {
  const cache = await caches.open(CACHE);
  await Promise.all(RELEASE.files.map(async (path) => {
    // An asset's name changes with its content, so one that is already kept need not be fetched again.
    const isAsset = path.startsWith("assets/");
    const response = (isAsset && await caches.match(path)) || await fetch(path, { cache: isAsset ? "default" : "reload" });
    if (!response.ok) throw new Error(`${path} is missing.`);
    // Some hosts redirect index.html to its folder, and a browser opens no page that was redirected.
    await cache.put(path, new Response(await response.blob(), { headers: { "Content-Type": response.headers.get("Content-Type") ?? "" } }));
  }));
}

async function forgetOldReleases() {
  const others = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  // The release before this one stays, because a tab may still be running it.
  await Promise.all(others.slice(0, -1).map((name) => caches.delete(name)));
  await clients.claim();
}

async function keptOrFetched(request) {
  const url = request.url.split(/[?#]/)[0];
  const path = url === registration.scope ? "index.html" : url;
  return await caches.match(path, { cacheName: CACHE }) ?? await caches.match(path) ?? fetch(request);
}

addEventListener("install", (event) => event.waitUntil(keepRelease()));
addEventListener("activate", (event) => event.waitUntil(forgetOldReleases()));
addEventListener("fetch", (event) => event.request.method === "GET" && event.respondWith(keptOrFetched(event.request)));
addEventListener("message", () => skipWaiting());
