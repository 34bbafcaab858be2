// Mathematics or code that is wider than the column scrolls inside itself, and must then be reachable by keyboard.

function markScrollers() {
  const article = document.querySelector(".bd-article");
  if (!article) return;
  const inline = [...article.querySelectorAll("span.math")];
  const wide = inline.map((span) => {
    const room = span.closest("p, li, dd, div").clientWidth;
    return room > 0 && !span.closest("table") && (/** @type {HTMLElement} */ (span.firstElementChild)?.offsetWidth ?? 0) > room;
  });
  inline.forEach((span, i) => span.classList.toggle("scrolls", wide[i]));
  const selector = "div.math mjx-container, span.scrolls, pre, .pst-scrollable-table-container";
  const blocks = /** @type {HTMLElement[]} */ ([...article.querySelectorAll(selector)]);
  const scrolls = blocks.map((block) => block.scrollWidth > block.clientWidth + 1);
  blocks.forEach((block, i) => {
    block.toggleAttribute("data-scrolls", scrolls[i]);
    if (scrolls[i]) block.tabIndex = 0;
  });
}

addEventListener("load", async () => {
  await window.MathJax?.startup?.promise;
  markScrollers();
  addEventListener("resize", markScrollers);
  document.addEventListener("toggle", markScrollers, true);
});
