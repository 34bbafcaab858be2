// Work that the page keeps but has no box for: cells added in Jupyter, and answers to exercises that have gone
// or cannot run here.
import { photoElement } from "./assignment-photos.js";
import { isBlank } from "./assignment-work.js";
import { button, element } from "./element.js";

/**
 * @typedef {import("./assignment-work.js").Work} Work
 * @typedef {import("./assignment-work.js").Task} Task
 */

const MOST_CHARACTERS_SHOWN = 20000;
const BLANK = { text: "", photos: [] };

/** @param {string} text */
const listing = (text) => element("pre", { tabindex: "0" }, text.slice(0, MOST_CHARACTERS_SHOWN));

/** A part of the page that is drawn again only when what it shows has changed. @param {() => unknown} read @param {() => Node[]} draw */
function view(read, draw) {
  const root = element("div", { class: "ra-kept" });
  /** @type {unknown} */
  let shown;
  function refresh() {
    const now = read();
    if (now !== shown) root.replaceChildren(...draw());
    shown = now;
  }
  return { root, refresh };
}

/** @param {Task} task @param {Work} work */
export function makeAnswerFromNotebook({ name }, work) {
  const text = () => work.answer(name).text;
  const words = "Your answer from the notebook is kept, and will be in your download:";
  return view(text, () => (text() ? [element("p", {}, words), listing(text())] : []));
}

/** @param {Work} work */
export function makeAddedCells(work) {
  /** @param {import("./assignment-notebook.js").Entry} entry */
  function row(entry) {
    function remove() {
      if (!confirm("Remove this cell from your next download?")) return;
      const entries = work.carried.entries.filter((other) => other !== entry);
      work.replace(new Map(), { ...work.carried, entries });
    }
    return element("div", {}, listing(entry.cell?.source ?? ""), button("Remove this cell", remove, "rx-quiet"));
  }

  function draw() {
    const added = work.carried.entries.filter((entry) => !entry.place);
    if (!added.length) return [];
    const warning =
      "Grading runs the cells that you added, and Check here does not. If an answer needs one of them, copy that code " +
      "into the answer. If one of them sets an answer's variable, it can overrule what you type here.";
    const fold = element("details", {}, element("summary", {}, `Cells that you added (${added.length})`), ...added.map(row));
    return [element("p", { class: "ra-help" }, warning), fold];
  }
  return view(() => work.carried.entries, draw);
}

/** @param {Task[]} tasks @param {Work} work */
export function makeStrayAnswers(tasks, work) {
  const strays = () => work.answered.filter((name) => !tasks.some((task) => task.name === name));

  /** @param {string} name */
  function row(name) {
    const answer = work.answer(name);
    const fitting = tasks.filter((task) => task.kind === "written" || !answer.photos.length);
    const options = fitting.map((task) => element("option", { value: task.name }, task.title));
    const menu = element("select", { "aria-label": `Where to move your answer to ${name}` }, element("option", { value: "" }, "Choose an exercise"), ...options);

    function move() {
      if (!menu.value) return menu.focus();
      if (!isBlank(work.answer(menu.value)) && !confirm("That exercise has an answer. Replace it?")) return;
      work.replace(new Map([[menu.value, answer], [name, BLANK]]));
    }
    function remove() {
      if (confirm(`Delete your answer to ${name}?`)) work.replace(new Map([[name, BLANK]]));
    }
    return element(
      "div",
      { class: "ra-notice" },
      element("p", {}, `This assignment no longer has an exercise called “${name}”. Your answer is kept, but will not be graded. If the exercise has a new name, move your answer there and check it again.`),
      listing(answer.text),
      ...answer.photos.map((photo) => photoElement(photo, `A photo of your answer to ${name}`)),
      element("div", { class: "rx-actions" }, menu, button("Move", move), button("Delete", remove, "rx-quiet")),
    );
  }
  const read = () => JSON.stringify(strays().map((name) => [name, work.answer(name).text, work.answer(name).photos.length]));
  return view(read, () => strays().map(row));
}
