// What a cell printed and drew in the page. It takes the place of the book's own output until it is cleared.
import { showDrawing } from "./drawing.js";
import { element, withCode } from "./element.js";
import { callPython } from "./python.js";

/**
 * From `robolib.page.cells.run_cell`.
 * @typedef {object} Reply
 * @property {number} ran
 * @property {number} left
 * @property {string} key
 * @property {{kind: "text" | "markdown" | "figure" | "widget", data: string}[]} outputs
 * @property {string} error
 * @property {string} package
 * @property {boolean} as_printed
 */

/** How long one cell, or one setting of a widget, may take. */
export const SECONDS = 60;
// Formulas that could make a link or restyle the page are left as text.
const NOT_MATHS = /\\(href|style|class|cssId|require|mmlToken|unicode|bbox|def|let|(re)?new)/;

/** Emphasis, code and formulas. Anything else stays as it was typed. @param {string} text */
function markdown(text) {
  const block = element("div", { class: "rc-markdown" });
  for (const [index, piece] of text.split(/(\$\$[^]+?\$\$|\$[^$\n]+\$|\*\*[^*\n]+\*\*)/).entries()) {
    if (index % 2 === 0) block.append(...withCode(piece));
    else block.append(piece.startsWith("*") ? element("strong", {}, piece.slice(2, -2)) : formula(piece));
  }
  return block;
}

/** @param {string} text TeX between dollars */
function formula(text) {
  if (!mathJax()?.typesetPromise || NOT_MATHS.test(text)) return text;
  const tex = text.replace(/^\$+|\$+$/g, "");
  return element("span", { class: "math" }, text.startsWith("$$") ? `\\[${tex}\\]` : `\\(${tex}\\)`);
}

/** @returns {{typesetPromise?: (elements: Element[]) => Promise<void>} | undefined} */
function mathJax() {
  return Reflect.get(window, "MathJax");
}

/** @param {Reply} reply @param {number} place @param {number[]} indices @returns {Promise<string>} */
async function widgetPicture(reply, place, indices) {
  const request = { index: reply.ran, key: reply.key, place, indices };
  const { data, error } = await callPython("widget_picture", request, { seconds: SECONDS });
  if (error) throw new Error(error);
  return data;
}

export class Output {
  /** @param {HTMLElement} root the cell @param {string} notebook the address of the chapter's notebook */
  constructor(root, notebook) {
    this.root = root;
    this.notebook = notebook;
    this.box = element("div", { class: "rc-output" });
    /** @type {(() => void)[]} */
    this.releases = [];
    const printed = root.querySelector(".cell_output");
    if (printed) printed.before(this.box);
    else root.querySelector(".cell")?.append(this.box);
  }

  get isShown() {
    return this.root.classList.contains("rc-ran");
  }

  clear() {
    for (const release of this.releases.splice(0)) release();
    this.box.replaceChildren();
    this.root.classList.remove("rc-ran");
  }

  /** @param {Reply} reply */
  async show(reply) {
    this.clear();
    this.root.classList.add("rc-ran");
    for (const [place, { kind, data }] of reply.outputs.entries()) {
      if (kind === "text") this.box.append(element("pre", { tabindex: "0" }, data));
      else if (kind === "markdown") this.box.append(markdown(data));
      else {
        const holder = this.box.appendChild(element("div", { class: `rc-${kind}` }));
        const release = await showDrawing(holder, data, (indices) => widgetPicture(reply, place, indices));
        this.releases.push(release);
      }
    }
    const formulas = [...this.box.querySelectorAll(".rc-markdown > .math")];
    if (formulas.length) await mathJax()?.typesetPromise?.(formulas);
    if (reply.error) this.box.append(element("pre", { class: "rc-error" }, reply.error));
    if (reply.package) {
      const link = element("a", { href: this.notebook, download: "" }, "Download this chapter's notebook");
      this.box.append(element("p", { class: "rc-note" }, link));
    }
  }
}
