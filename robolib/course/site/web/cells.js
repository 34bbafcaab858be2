// A chapter's editable cells. `site/cells.py` writes their HTML, and `robolib.page.cells` runs them.
import { Cell } from "./cells-cell.js";
import { Edits, likeliestCell } from "./cells-edits.js";
import { SECONDS } from "./cells-output.js";
import { button, element } from "./element.js";
import { callPython } from "./python.js";

/** @type {{page: string, notebook: string, cells: import("./cells-edits.js").Original[]}} */
const chapter = JSON.parse(document.getElementById("robolib-cells")?.textContent ?? "");
const originals = chapter.cells.map((cell) => cell.text);
const edits = new Edits(chapter.page);
/** Every shown cell, by its place among all the chapter's cells. @type {Map<number, HTMLElement>} */
const roots = new Map();
/** Those that run here. @type {Map<number, Cell>} */
const cells = new Map();
/** @type {Promise<unknown>} */
let turn = Promise.resolve();

/** @param {number} index @param {string} text */
function saveEdit(index, text) {
  const { id, text: original } = chapter.cells[index];
  return edits.set(id, text === original ? null : { text, original, index });
}

/**
 * Run a cell after those that it needs, and return what to say about it.
 * @param {Cell} cell @param {number} index @param {AbortSignal} signal
 */
async function run(cell, index, signal) {
  const sources = originals.map((text, each) => cells.get(each)?.text ?? text);
  const request = { sources, originals, index, description: chapter.cells[index].alt };
  let progress = "Running…";
  /** @param {string} words */
  const onStatus = (words) => cell.say(words.startsWith("Running") ? progress : words);
  while (!signal.aborted) {
    /** @type {import("./cells-output.js").Reply} */
    const reply = await callPython("run_cell", request, { seconds: SECONDS, onStatus, signal });
    if (reply.ran === index) {
      await cell.output.show(reply);
      if (reply.error) return "This cell ended with an error.";
      return reply.outputs.length ? "Done." : "Done. This cell shows nothing.";
    }
    await showNeeded(reply);
    if (reply.error) return failedEarlier(cell, reply);
    progress = reply.left > 1 ? `Running the cells that this one needs: ${reply.left - 1} to go…` : "Running…";
  }
  return "You stopped your code.";
}

/** A cell that ran for another's sake keeps the book's output, unless an edit bears on it.
 * @param {import("./cells-output.js").Reply} reply */
async function showNeeded(reply) {
  const needed = cells.get(reply.ran);
  if (!needed) return;
  if (reply.as_printed && !reply.error) needed.output.clear();
  else await needed.output.show(reply);
  if (!needed.running) needed.say("");
  needed.refresh();
}

/** @param {Cell} cell @param {import("./cells-output.js").Reply} reply */
async function failedEarlier(cell, reply) {
  await cell.output.show({ ...reply, outputs: [], error: `In an earlier cell:\n${reply.error}` });
  const failed = cells.get(reply.ran);
  if (failed) cell.output.box.append(button("Go to that cell", () => goTo(failed)));
  return "This cell did not run, because a cell that it needs ended with an error.";
}

/** @param {Cell} cell it may lie in a folded solution */
function goTo(cell) {
  cell.root.closest("details")?.setAttribute("open", "");
  cell.unfold();
  cell.buttons.run.scrollIntoView({ block: "center" });
  cell.buttons.run.focus({ preventScroll: true });
}

/** Cells take turns, since each uses what the last one left. @param {number} index @param {HTMLElement} root */
function makeCell(index, root) {
  /** @type {Cell} */
  const cell = new Cell(root, originals[index], {
    notebook: chapter.notebook,
    save: (text) => saveEdit(index, text),
    run(signal) {
      const ran = turn.then(() => run(cell, index, signal));
      turn = ran.catch(() => {});
      /** @type {Promise<string>} */
      const stopped = new Promise((resolve) => {
        signal.addEventListener("abort", () => resolve("You stopped your code."));
      });
      return Promise.race([ran, stopped]);
    },
  });
  return cell;
}

/** An edit of a cell that the book no longer has, or no longer runs here. The reader decides what becomes of it.
 * @param {string} id @param {import("./cells-edits.js").Edit} edit */
function offerOldEdit(id, edit) {
  const index = likeliestCell(edit, chapter.cells, [...roots.keys()]);
  const cell = cells.get(index);
  const words = "The book has changed since you edited a cell here. Your version is kept below, and is not in use.";
  const box = element("div", { class: "rc-old" }, element("p", {}, words), element("pre", { tabindex: "0" }, edit.text));
  function discard() {
    edits.set(id, null);
    box.remove();
    cell?.buttons.run.focus();
  }
  function use() {
    cell?.unfold();
    cell?.replace(edit.text);
    if (cell?.isSaved) discard();
  }
  const choices = [...(cell ? [button("Use my version", use)] : []), button("Discard my version", discard)];
  box.append(element("div", { class: "rc-bar" }, ...choices));
  roots.get(index)?.prepend(box);
}

function showSavedEdits() {
  const saved = edits.all();
  for (const [index, cell] of cells) {
    const { id, text } = chapter.cells[index];
    cell.showSaved(saved[id]?.text ?? text);
    delete saved[id];
  }
  for (const box of document.querySelectorAll(".rc-old")) box.remove();
  for (const [id, edit] of Object.entries(saved)) offerOldEdit(id, edit);
}

if (document.documentElement.dataset.python === "ready") {
  for (const root of document.querySelectorAll(".robolib-cell, .rc-elsewhere")) {
    if (!(root instanceof HTMLElement)) continue;
    const index = Number(root.dataset.cell);
    roots.set(index, root);
    if (root.matches(".robolib-cell")) cells.set(index, makeCell(index, root));
  }
  showSavedEdits();
  edits.watch(showSavedEdits);
}
