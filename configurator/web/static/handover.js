// How text and files leave the page.

import { h, toast } from "./dom.js";

const LINK_LIFE_MILLISECONDS = 60_000;

export function saveFile(blob, name) {
  const href = URL.createObjectURL(blob);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), LINK_LIFE_MILLISECONDS);
}

/** A browser gives the clipboard only to a secure page, and a plant's own server is often not one. */
function copyBySelection(text) {
  const focused = document.activeElement;
  const box = h("textarea.unseen", { readonly: true }, text);
  focused.after(box);
  box.select();
  const copied = document.execCommand("copy");
  box.remove();
  focused.focus();
  return copied;
}

/** `what` names the text in the confirmation. */
export async function copyText(text, what = text) {
  let copied = true;
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    copied = copyBySelection(text);
  }
  toast(copied ? `Copied ${what}` : "The browser does not allow copying. Select the text and copy it.");
}
