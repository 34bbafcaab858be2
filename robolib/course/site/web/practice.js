// The exercises folded into a chapter. Each is started when it is first opened.
import { button, element } from "./element.js";
import { changeWork, keepNumbers, keptNumbers, readWork, showProgress, watchWork } from "./practice-progress.js";
import { storageProblem } from "./store.js";

/**
 * @typedef {import("./practice-progress.js").Work} Work
 * @typedef {(change: (work: Work) => void) => void} Update saves a change, and shows the progress
 */

const NOT_SAVED = "This browser could not save your work. Copy it somewhere else before you leave the page.";

/** `site/practice_panels.py` makes the page with the first of these. @param {number} draw */
const studentOf = (draw) => `practice-${draw}`;

/** @param {ParentNode} parent @param {string} selector */
const find = (parent, selector) => /** @type {HTMLElement} */ (parent.querySelector(selector));

/** @param {HTMLDetailsElement} fold */
function prepare(fold) {
  const id = fold.dataset.id ?? "";
  const body = find(fold, ".practice-body");
  const warning = element("p", { class: "practice-warning", role: "alert" });
  const refresh = () => showProgress(find(fold, ".practice-progress"), readWork(id));
  let isStarted = false;

  /** @type {Update} */
  function update(change) {
    const problem = changeWork(id, change) ? "" : storageProblem() || NOT_SAVED;
    if (warning.textContent !== problem) warning.textContent = problem;
    refresh();
  }

  async function start() {
    if (isStarted || !fold.open) return;
    isStarted = true;
    const work = /** @type {HTMLElement | null} */ (fold.querySelector(".rx-work"));
    if (work) work.before(warning);
    else body.append(warning);
    warning.textContent = storageProblem();
    if (!work || document.documentElement.dataset.python !== "ready") return body.append(tickBox(id, update));
    try {
      await mount(id, find(fold, ".robolib-exercise"), update);
    } catch (error) {
      warning.textContent = "This exercise could not start. Check your connection, and reload the page.";
      console.error(error);
    }
  }

  refresh();
  watchWork(id, refresh);
  fold.addEventListener("toggle", start);
  start();
}

/** The reader's own mark, for an exercise that the page cannot check. @param {string} id @param {Update} update */
function tickBox(id, update) {
  const box = element("input", { type: "checkbox" });
  const refresh = () => (box.checked = readWork(id).done);
  box.addEventListener("change", () => update((work) => (work.done = box.checked)));
  refresh();
  watchWork(id, refresh);
  return element("label", { class: "practice-tick" }, box, " I have done this exercise");
}

/** @param {string} id @param {HTMLElement} root @param {Update} update */
async function mount(id, root, update) {
  const { mountExercise } = await import("./exercise.js");
  /** @type {import("./exercise.js").Settings} */
  const { fields, stub } = JSON.parse(find(root, ".rx-work").dataset.settings ?? "");
  const hasNumbers = find(root, ".rx-given").hasChildNodes();
  let { draw } = readWork(id);
  let isShowingStored = false;

  // Typed numbers answer one draw. A function answers them all.
  const slot = () => (fields.length ? String(draw) : "code");
  const storedAnswer = () => readWork(id).answers[slot()] ?? null;

  /** @param {string} text */
  function keepAnswer(text) {
    if (isShowingStored) return;
    update((work) => {
      work.draw = draw;
      if (text === stub) delete work.answers[slot()];
      else work.answers[slot()] = text;
    });
  }

  /** @param {import("./exercise.js").Result} result */
  function keepResult({ status, right, total }) {
    update((work) => {
      work.checked = status === "blank" ? null : { right, total };
      if (status === "right") work.done = true;
    });
  }

  const mounted = await mountExercise(root, {
    student: studentOf(draw),
    answer: storedAnswer(),
    numbers: keptNumbers(id),
    onAnswer: keepAnswer,
    onResult: keepResult,
    onNumbers: (numbers) => keepNumbers(id, numbers),
  });
  if (!mounted) return;
  const panel = mounted;
  const newButton = button("New numbers", () => moveTo(unusedDraw()));
  const backButton = button("Previous numbers", () => moveTo(draw - 1), "rx-quiet");
  const nextButton = button("Next numbers", () => moveTo(draw + 1), "rx-quiet");
  const note = element("p", { class: "rx-note practice-draw", "aria-live": "polite" });

  /** The last draw that is on show or has an answer. */
  function lastDraw() {
    const answered = Object.keys(readWork(id).answers).map(Number).filter(Number.isInteger);
    return Math.max(draw, ...answered);
  }

  const unusedDraw = () => lastDraw() + 1;

  function showStored() {
    isShowingStored = true;
    panel.setAnswer(storedAnswer());
    isShowingStored = false;
    const focused = document.activeElement;
    backButton.hidden = draw === 1;
    nextButton.hidden = draw === lastDraw();
    if (focused instanceof HTMLElement && focused.hidden) newButton.focus();
    const kept = fields.length ? "Each set keeps the answer that you typed for it." : "Your code is kept.";
    note.textContent = lastDraw() === 1 ? "" : `This is set ${draw} of the numbers. ${kept}`;
  }

  /** @param {number} wanted */
  function moveTo(wanted) {
    if (root.hasAttribute("aria-busy")) return;
    const text = panel.getAnswer();
    const isCode = text !== stub && root.querySelector(".rx-editor") !== null;
    draw = wanted;
    update((work) => {
      work.draw = wanted;
      work.checked = null;
      if (isCode) work.answers[slot()] ??= text;
    });
    showStored();
    panel.setStudent(studentOf(draw));
  }

  if (hasNumbers) {
    const actions = find(root, ".rx-actions");
    actions.append(newButton, backButton, nextButton);
    actions.after(note);
  }
  // Another tab may be at other numbers. This one stays at its own, and follows the answer to them.
  watchWork(id, showStored);
  showStored();
}

for (const fold of document.querySelectorAll(".robolib-practice > details")) {
  prepare(/** @type {HTMLDetailsElement} */ (fold));
}
