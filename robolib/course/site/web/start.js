// Starts whatever the page holds that can use Python. It is a classic script, since browsers refuse modules
// in a page that is opened from the disk.
(() => {
  const here = /** @type {HTMLScriptElement} */ (document.currentScript).src;
  const modules = {
    ".robolib-practice": "practice.js",
    ".robolib-bank": "bank.js",
    ".robolib-assignment": "assignment.js",
    ".robolib-cell": "cells.js",
  };
  // Each part of a page has its own sentence for these cases, which its style sheet shows.
  const isServed = location.protocol !== "file:";
  const hasRuntime = Boolean(document.querySelector('meta[name="robolib-python"]'));
  document.documentElement.dataset.python = !hasRuntime ? "absent" : isServed ? "ready" : "from-disk";
  if (!isServed) return;
  for (const [selector, file] of Object.entries(modules)) {
    const part = document.querySelector(selector);
    if (part) import(new URL(file, here).href).catch((error) => sayNotLoaded(part, error));
  }

  /** @param {Element} part @param {unknown} error */
  function sayNotLoaded(part, error) {
    const sentence = document.createElement("p");
    sentence.setAttribute("role", "alert");
    sentence.textContent = "This part of the page could not be loaded. Reload the page, or use the notebook.";
    part.prepend(sentence);
    console.error(error);
  }
})();
