// A link or a search result that leads to a folded exercise opens it.
(() => {
  "use strict";

  function openTarget() {
    const target = document.querySelector(":target") ?? document.getElementById(location.hash.slice(1));
    const fold = /** @type {HTMLDetailsElement} */ (target?.closest(".practice-item"));
    if (!fold || fold.open) return;
    fold.open = true;
    target.scrollIntoView({ behavior: "instant" });
  }

  // On coming back to a page, place.js restores the folds as the reader left them.
  addEventListener("DOMContentLoaded", () => history.state?.place || openTarget());
  addEventListener("hashchange", openTarget);
})();
