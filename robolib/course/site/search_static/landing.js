// A search result links to PAGE?mark=WORDS#PASSAGE. This marks that passage, and the words in it.
(() => {
  "use strict";
  const asked = new URLSearchParams(location.search).get("mark");
  const target = document.getElementById(decodeURIComponent(location.hash.slice(1)));
  if (asked === null || !target) return;
  const passage = target.matches("section") ? target.querySelector("h1, h2, h3, h4, h5, h6") : target;
  passage.classList.add("search-found");

  const words = new Set(asked.split(" "));
  const walker = document.createTreeWalker(passage, NodeFilter.SHOW_TEXT);
  /** @type {Text[]} */
  const texts = [];
  while (walker.nextNode()) {
    const text = /** @type {Text} */ (walker.currentNode);
    if (!text.parentElement.closest(".math, .robolib-widget")) texts.push(text);
  }
  for (const text of texts) {
    const matches = [...text.data.matchAll(/[\p{L}\p{N}]+(?:\*(?![\p{L}\p{N}*]))?/gu)];
    // From the last to the first, so that cutting the text leaves the earlier positions true.
    for (const match of matches.filter(([word]) => words.has(word)).reverse()) {
      const range = new Range();
      range.setStart(text, match.index);
      range.setEnd(text, match.index + match[0].length);
      range.surroundContents(document.createElement("mark"));
    }
  }
})();
