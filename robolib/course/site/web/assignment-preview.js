// A written answer with its mathematics set by the site's MathJax. Everything else in it stays text.
import { element } from "./element.js";

const LONGEST_FORMULA = 5000;
const PIECE = /\\\$|\$\$([^]+?)\$\$|\$((?:\\.|[^$\\\n]|\n(?!\n))+?)\$|(\\begin\{([a-z]+\*?)\}[^]+?\\end\{\4\})/g;
// These would make links, restyle the page, or redefine commands for every formula on it.
const REACHES_OUTSIDE =
  /\\(href|style|class|cssId|require|unicode|mmlToken|bbox|label|let|def|definecolor|usetagform|mathtoolsset|setOptions|(re)?new(?!line)[a-z]+|New[a-z]+|Declare[A-Za-z]+)(?![A-Za-z])/;

/** @type {Promise<unknown>} */
let typesetting = Promise.resolve();

/** @param {string} text */
function pieces(text) {
  /** @type {(string | HTMLElement)[]} */
  const found = [];
  let done = 0;
  for (const match of text.matchAll(PIECE)) {
    const [whole, displayed, inline, environment] = match;
    const tex = displayed ?? inline ?? environment;
    found.push(text.slice(done, match.index));
    done = match.index + whole.length;
    if (!tex) found.push("$");
    else if (tex.length > LONGEST_FORMULA || REACHES_OUTSIDE.test(tex)) found.push(element("code", { title: "Not previewed" }, whole));
    else found.push(element("span", {}, inline ? `\\(${tex}\\)` : `\\[${tex}\\]`));
  }
  return [...found, text.slice(done)];
}

/** @param {HTMLElement} parent @param {string} text */
export function showPreview(parent, text) {
  async function show() {
    const { MathJax } = /** @type {any} */ (window);
    await MathJax?.startup?.promise;
    MathJax?.typesetClear?.([parent]);
    parent.replaceChildren(...pieces(text));
    const formulas = [...parent.querySelectorAll("span")];
    if (formulas.length) await MathJax?.typesetPromise?.(formulas);
  }
  typesetting = typesetting.then(show).catch(() => parent.replaceChildren(text));
}
