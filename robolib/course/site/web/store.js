// The reader's work, kept in this browser. Each site on a host has its own.
const FORMAT = 1;
const PREFIX = `robolib:${new URL("../../", import.meta.url).pathname}:`;

/** @param {string} key @returns {any} the value, or null */
export function load(key) {
  try {
    return JSON.parse(localStorage.getItem(PREFIX + key) ?? "null")?.value ?? null;
  } catch {
    return null;
  }
}

/** @param {string} key @param {unknown} value `null` removes it @returns {boolean} whether it was saved */
export function save(key, value) {
  try {
    if (value === null) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, JSON.stringify({ format: FORMAT, value }));
    return true;
  } catch {
    return false;
  }
}

/** Call `listener` when another tab changes a key. @param {string} key @param {(value: any) => void} listener */
export function watch(key, listener) {
  addEventListener("storage", (event) => {
    if (event.key === PREFIX + key) listener(load(key));
  });
}

/** Why work cannot be saved, as a sentence to show at once; empty if it can. */
export function storageProblem() {
  const works = save("probe", true) && save("probe", null);
  return works ? "" : "This browser is not saving your work here. It will be lost when you leave the page.";
}
