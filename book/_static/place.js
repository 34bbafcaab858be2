// Keeps the reader's place. Formulas and widgets change the height of a page for seconds after it opens,
// so a position in pixels, which is what a browser remembers, leads somewhere else on coming back.
(() => {
  "use strict";
  const VERSION = 1;
  /** @type {(selector: string) => any[]} */
  const all = (selector) => [...document.querySelectorAll(`.bd-article ${selector}`)];
  const landmarks = () =>
    all(":is(h1, h2, h3, p, dt, tr, pre, img, div.math, .robolib-widget):not(.robolib-widget *, .practice-item *)");
  // An exercise adds folds of its own once it is opened, so they cannot be counted.
  /** @type {() => HTMLDetailsElement[]} */
  const folds = () => all("details:not(.robolib-exercise *)");
  let holding = false;

  /** Store, in this entry of the history, the first landmark on the screen and the folds that are open. */
  function remember() {
    if (holding) return;
    const marks = landmarks();
    const isFolded = (mark) => mark.closest("details:not([open])");
    const index = marks.findIndex((mark) => !isFolded(mark) && mark.getBoundingClientRect().bottom > 0);
    if (index < 0) return;
    const open = folds().map((fold) => fold.open);
    const place = { version: VERSION, index, top: marks[index].getBoundingClientRect().top, open };
    history.replaceState({ ...history.state, place }, "");
  }

  /** Return a function that scrolls to the remembered place, or else to the address's anchor, if any. */
  function wayBack() {
    const place = history.state?.place;
    const mark = place?.version === VERSION && landmarks()[place.index];
    if (mark) {
      folds().forEach((fold, k) => (fold.open = place.open[k] ?? fold.open));
      return () => scrollBy({ top: mark.getBoundingClientRect().top - place.top, behavior: "instant" });
    }
    const target = document.getElementById(location.hash.slice(1));
    return target && (() => target.scrollIntoView({ behavior: "instant" }));
  }

  async function pageSettled() {
    await new Promise((resolve) => addEventListener("load", resolve, { once: true }));
    await window.MathJax?.startup?.promise?.catch(() => {});
    const starting = () => all(".robolib-widget:not([data-ready], [data-failed])").length > 0;
    do await new Promise(requestAnimationFrame);
    while (starting());
    await document.fonts.ready;
    await new Promise(requestAnimationFrame);
  }

  /** Scroll to the place again whenever the page changes size, until it settles or the reader takes over. */
  async function hold(scrollToPlace) {
    holding = true;
    const resizing = new ResizeObserver(scrollToPlace);
    resizing.observe(document.querySelector(".bd-article"));
    const release = () => {
      holding = false;
      resizing.disconnect();
    };
    for (const type of ["wheel", "pointerdown", "keydown", "hashchange"]) {
      addEventListener(type, release, { once: true, capture: true, passive: true });
    }
    await pageSettled();
    if (holding) scrollToPlace();
    release();
  }

  addEventListener("DOMContentLoaded", () => {
    if (!document.querySelector(".bd-article")) return;
    const scrollToPlace = wayBack();
    if (scrollToPlace) hold(scrollToPlace);
    let timer = 0;
    addEventListener("scroll", () => {
      clearTimeout(timer);
      timer = setTimeout(remember, 150);
    });
    addEventListener("click", (event) => /** @type {Element} */ (event.target).closest?.("a[href]") && remember(), true);
    addEventListener("submit", remember, true);
  });
})();
