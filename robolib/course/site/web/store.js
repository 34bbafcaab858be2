// The reader's work, kept in this browser. Each site on a host has its own.
const FORMAT = 1;

/** What tells this site's data from that of another course on the same host. */
export const SITE = `robolib:${new URL("../../", import.meta.url).pathname}`;
const PREFIX = `${SITE}:`;

/** @param {string} key */
function storedText(key) {
  try {
    return localStorage.getItem(PREFIX + key) ?? "null";
  } catch {
    return "null";
  }
}

/** @param {string} key @returns {{format?: number, value?: any} | null} */
function stored(key) {
  try {
    return JSON.parse(storedText(key));
  } catch {
    return null;
  }
}

/** A later version of the site wrote it, so this one can neither read it nor replace it. @param {string} key */
function isNewer(key) {
  const isPlainlyOurs = storedText(key).startsWith(`{"format":${FORMAT},`); // This spares parsing at every keystroke.
  return !isPlainlyOurs && (stored(key)?.format ?? FORMAT) > FORMAT;
}

/** @param {string} key @returns {any} the value, or null */
export function load(key) {
  return isNewer(key) ? null : (stored(key)?.value ?? null);
}

/** @param {string} key @param {unknown} value `null` removes it @returns {boolean} whether it was saved */
export function save(key, value) {
  if (isNewer(key)) return false;
  try {
    if (value === null) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, JSON.stringify({ format: FORMAT, value }));
    return true;
  } catch {
    return false;
  }
}

/** The stored keys that begin with `start`. @param {string} start @returns {string[]} */
export function keys(start) {
  try {
    const own = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX + start));
    return own.map((key) => key.slice(PREFIX.length)).sort();
  } catch {
    return [];
  }
}

/**
 * Call `listener` whenever another tab may have changed a key that passes `isWatched`.
 * @param {(key: string) => boolean} isWatched
 * @param {() => void} listener
 */
export function watchKeys(isWatched, listener) {
  addEventListener("storage", ({ key }) => {
    if (key === null || (key.startsWith(PREFIX) && isWatched(key.slice(PREFIX.length)))) listener();
  });
  // A page that the browser kept for its Back button, or froze, has heard of no change in the meantime.
  addEventListener("pageshow", (event) => event.persisted && listener());
  document.addEventListener("resume", listener);
}

/** Call `listener` when another tab changes a key. @param {string} key @param {(value: any) => void} listener */
export function watch(key, listener) {
  watchKeys(
    (changed) => changed === key,
    () => listener(load(key)),
  );
}

/** Why work cannot be saved, as a sentence to show at once; empty if it can. */
export function storageProblem() {
  if (keys("").some(isNewer)) {
    return "A newer version of this site saved work here, which this page can neither show nor change. Reload the page.";
  }
  const works = save("probe", true) && save("probe", null);
  return works ? "" : "This browser is not saving your work here. It will be lost when you leave the page.";
}
