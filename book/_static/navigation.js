// Corrections to the theme's Contents, header buttons and printing.
(() => {
  "use strict";

  /** Highlight the section being read. The theme does so only when a heading is seen to cross the screen. */
  function followContents() {
    const contents = document.getElementById("pst-page-toc-nav");
    if (!contents) return;
    contents.removeAttribute("id"); // The theme now leaves it alone.
    const links = [...contents.querySelectorAll('a[href^="#"]')];
    const targetOf = (link) => document.getElementById(link.getAttribute("href").slice(1));
    function highlight() {
      const isAtEnd = scrollY > 0 && scrollY + innerHeight >= document.documentElement.scrollHeight - 2;
      const readingLine = isAtEnd ? innerHeight : 130;
      const current = links.findLast((link) => targetOf(link)?.getBoundingClientRect().top <= readingLine);
      for (const link of links) {
        link.classList.toggle("active", link === current);
        link.parentElement.classList.toggle("active", link.parentElement.contains(current ?? null));
        if (link === current) link.setAttribute("aria-current", "true");
        else link.removeAttribute("aria-current");
      }
    }
    addEventListener("scroll", highlight);
    new ResizeObserver(highlight).observe(document.body);
  }

  /** On a phone the contents are drawers, which would stay open over the section that was chosen. */
  function closeDrawersOnChoice() {
    /** @type {NodeListOf<HTMLDialogElement>} */
    const drawers = document.querySelectorAll('dialog[id$="sidebar-modal"]');
    for (const drawer of drawers) {
      drawer.addEventListener("click", (event) => {
        /** @type {HTMLAnchorElement} */
        const link = /** @type {Element} */ (event.target).closest("a[href]");
        if (!link) return;
        drawer.close();
        // Closing gives the focus back to the header, and that stops the scroll to the section.
        const target = link.getAttribute("href").startsWith("#") && document.getElementById(link.hash.slice(1));
        const show = () => target.scrollIntoView({ behavior: "instant" });
        if (target) drawer.addEventListener("close", show, { once: true });
      });
    }
  }

  /** The theme blurs these buttons when they are pressed, which loses a keyboard user's place. */
  function keepFocus() {
    const buttons = ".theme-switch-button, .search-button, .primary-toggle, .secondary-toggle";
    for (const button of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll(buttons))) {
      button.blur = () => window.bootstrap?.Tooltip.getInstance(button)?.hide();
    }
  }

  /** "Back to top" floats over the page, where it covers sliders. An icon in the header replaces it. */
  function moveBackToTop() {
    const floating = document.getElementById("pst-back-to-top");
    const header = document.querySelector(".article-header-buttons");
    if (!floating || !header) return;
    const button = document.createElement("button");
    button.className = "btn btn-sm nav-link pst-navbar-icon";
    button.title = floating.textContent.trim();
    button.setAttribute("aria-label", button.title);
    button.append(floating.firstElementChild);
    button.firstElementChild.classList.add("fa-lg");
    button.addEventListener("click", () => scrollTo({ top: 0 }));
    header.prepend(button);
  }

  /** Paper is white, so a page is printed in the light theme. */
  function printInLightTheme() {
    const settings = document.documentElement.dataset;
    let screenTheme = null;
    function setPrinting(printing) {
      if (printing) {
        screenTheme ??= settings.theme;
        settings.theme = "light";
      } else if (screenTheme) {
        settings.theme = screenTheme;
        screenTheme = null;
      }
    }
    addEventListener("beforeprint", () => setPrinting(true));
    addEventListener("afterprint", () => setPrinting(false));
    matchMedia("print").addEventListener("change", (event) => setPrinting(event.matches));
  }

  // This runs once the page is parsed, and before the theme's own scripts, which are deferred.
  document.addEventListener("readystatechange", () => {
    followContents();
    closeDrawersOnChoice();
    keepFocus();
    moveBackToTop();
    printInLightTheme();
  }, { once: true });
})();
