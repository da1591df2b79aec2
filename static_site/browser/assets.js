// The engine's compressed files: beside the page on a site, or inside it in the single file.

export const SETTINGS = JSON.parse(document.getElementById("settings").textContent);

export class MissingAsset extends Error {}

const wholePage = new Promise((resolve) => {
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", resolve);
  else resolve();
});

async function embedded(name) {
  await wholePage;
  const text = document.getElementById(`asset-${name}`).textContent;
  return Uint8Array.fromBase64 ? new Blob([Uint8Array.fromBase64(text)]) : (await fetch(`data:;base64,${text}`)).blob();
}

async function downloaded(name) {
  const response = await fetch(SETTINGS.assets[name]);
  if (!response.ok) throw new Error(response.statusText);
  return response.blob();
}

const held = new Map();

/** An asset as it is stored. It is kept, so that a second worker starts without the network. */
export function packedAsset(name) {
  if (!held.has(name)) {
    held.set(name, (SETTINGS.assets ? downloaded(name) : embedded(name)).catch(() => {
      held.delete(name);
      throw new MissingAsset(name);
    }));
  }
  return held.get(name);
}

export async function assetText(name) {
  return new Response((await packedAsset(name)).stream().pipeThrough(new DecompressionStream("gzip"))).text();
}
