// Where the page runs: here, on a server. The site without one puts its own module in this place,
// so every request and every address of the page must go through these.

export const hasServer = true;

/** As `fetch`, for the routes of the API. */
export const send = (url, options) => fetch(url, options);

/** The link to a view. `search` is empty, or begins with a question mark. */
export const linkTo = (view, search) => (view || "./") + search;

/** The view and the search that a link leads to, or null if it leads out of the page. */
export function placeOf(url) {
  const { origin, pathname, search } = new URL(url, location);
  return origin === location.origin ? { view: pathname.split("/").pop(), search } : null;
}
