// Keeps what the visitor typed and chose, in this browser only.
const KEY = "marytts-page";

function load() {
  try {
    return { ...JSON.parse(localStorage.getItem(KEY)) };
  } catch {
    return {};
  }
}

/** `setAside` holds the visitor's own texts that an example has replaced, the latest first. */
export const draft = { setAside: [], ...load() };

export function remember(changes) {
  Object.assign(draft, changes);
  try {
    localStorage.setItem(KEY, JSON.stringify(draft));
  } catch {
    // Storage is off or full. The draft then lasts as long as the page.
  }
}
