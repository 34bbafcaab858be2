// One exercise in a page. It stores nothing: the practice page or the assignment that holds it does.
import { button, element } from "./element.js";
import { makeAnswer } from "./exercise-answer.js";
import { headline, partsRight, showChecked, showNumbers } from "./exercise-result.js";
import { callPython, Stopped } from "./python.js";

/**
 * @typedef {object} Settings what `site/panel.py` writes into the page
 * @property {string} address
 * @property {string} title
 * @property {string | null} student whose numbers the page came with
 * @property {string} stub
 * @property {string} setup
 * @property {number} seconds
 * @property {import("./fields-cell.js").Field[]} fields
 *
 * @typedef {import("./exercise-result.js").Numbers & {student: string, address: string}} KeptNumbers
 * @typedef {{status: "right" | "wrong" | "blank", right: number, total: number, answer: string}} Result
 *
 * @typedef {object} Options
 * @property {string | null} student
 * @property {string | null} [answer] the notebook's answer cell; null for the stub
 * @property {KeptNumbers | null} [numbers] what `onNumbers` last gave, so that a reload needs no Python
 * @property {(text: string) => void} [onAnswer]
 * @property {(result: Result) => void} [onResult]
 * @property {(numbers: KeptNumbers) => void} [onNumbers]
 */

// The checks simulate with no compiler here, so the page allows more time than grading does.
const SLOWER = 3;
const LEAST_SECONDS = 60;

/**
 * Returns null for an exercise that cannot run here; its panel already says so.
 * @param {HTMLElement} root
 * @param {Options} options
 */
export async function mountExercise(root, options) {
  const work = /** @type {HTMLElement | null} */ (root.querySelector(".rx-work"));
  if (!work || document.documentElement.dataset.python !== "ready") return null;
  /** @type {Settings} */
  const settings = JSON.parse(work.dataset.settings ?? "");
  const given = /** @type {HTMLElement} */ (root.querySelector(".rx-given"));
  let student = options.student;
  let numbersOf = settings.student;
  /** @type {AbortController | null} */
  let running = null;
  /** @type {object | null} */
  let exercise = null;

  const status = element("p", { class: "rx-status", role: "status" });
  const result = element("div", { class: "rx-result" });
  const checkButton = button("Check", check, "rx-main");
  const stopButton = button("Stop", () => running?.abort());
  stopButton.hidden = true;
  const answer = makeAnswer(settings, { onChange: edited, onRun: check });
  answer.setText(options.answer ?? null);
  const actions = element("div", { class: "rx-actions" }, checkButton, stopButton, answer.toggle);
  work.replaceChildren(answer.root, actions, status, result);

  /** @param {string} text */
  function edited(text) {
    if (result.hasChildNodes() && !running) status.textContent = "You have changed your answer since this check.";
    options.onAnswer?.(text);
  }

  async function fetchExercise() {
    const response = await fetch(settings.address).catch(() => null);
    if (response?.status === 404) throw new Error("The site has been updated. Reload this page; your work is kept.");
    if (!response?.ok) throw new Error("The exercise could not be loaded. Check your connection, and try again.");
    return response.json();
  }

  /** @param {string} request @param {object} more @param {AbortSignal} signal */
  async function ask(request, more, signal) {
    exercise ??= await fetchExercise();
    const seconds = Math.max(LEAST_SECONDS, SLOWER * settings.seconds);
    const onStatus = (/** @type {string} */ text) => (status.textContent = text);
    return callPython(request, { exercise, ...more }, { seconds, onStatus, signal });
  }

  /** Do one thing with Python at a time, and say what went wrong. @param {(signal: AbortSignal) => Promise<void>} job */
  async function busy(job) {
    const mine = (running = new AbortController());
    root.setAttribute("aria-busy", "true");
    stopButton.hidden = false;
    try {
      await job(mine.signal);
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      const isTooSlow = error instanceof Stopped && !mine.signal.aborted;
      status.textContent = isTooSlow ? `${message} Look for a loop that never ends.` : message;
    }
    if (running !== mine) return;
    running = null;
    if (document.activeElement === stopButton) checkButton.focus();
    stopButton.hidden = true;
    root.removeAttribute("aria-busy");
  }

  /** @param {AbortSignal} signal */
  async function loadNumbers(signal) {
    const wanted = student;
    if (wanted === null || numbersOf === wanted) return;
    const numbers = await ask("numbers", { student: wanted }, signal);
    if (student !== wanted) return;
    numbersOf = wanted;
    status.textContent = "";
    options.onNumbers?.({ ...numbers, student: wanted, address: settings.address });
    await showNumbers(given, numbers);
  }

  /** Another student's numbers must never stay on show. */
  function offerNumbers() {
    numbersOf = null;
    const offer = button("Show my numbers", () => running || busy(loadNumbers));
    given.replaceChildren(student === null ? element("p", {}, "Your numbers will appear when you have entered your id.") : offer);
  }

  function check() {
    if (running) return;
    if (student === null) status.textContent = "Enter your id first. It selects your numbers.";
    else if (!answer.showFault()) busy(checkAnswer);
  }

  /** @param {AbortSignal} signal */
  async function checkAnswer(signal) {
    const text = answer.getText();
    const checkedFor = student;
    result.replaceChildren();
    await loadNumbers(signal);
    /** @type {import("./exercise-result.js").Checked} */
    const checked = await ask("check", { student: checkedFor, answer: text }, signal);
    if (student !== checkedFor) return;
    status.textContent = headline(checked);
    options.onResult?.({ status: checked.status, right: partsRight(checked), total: checked.parts.length, answer: text });
    await showChecked(result, checked);
  }

  const kept = options.numbers;
  if (numbersOf !== student || student === null) {
    if (kept && kept.student === student && kept.address === settings.address) {
      numbersOf = student;
      await showNumbers(given, kept);
    } else {
      offerNumbers();
    }
  }
  root.dataset.mounted = "true";

  return {
    /** With `load` false, the numbers wait for a click. @param {string | null} id */
    async setStudent(id, { load = true } = {}) {
      if (id !== student) {
        student = id;
        status.textContent = "";
        result.replaceChildren();
        offerNumbers();
      }
      if (load) await busy(loadNumbers);
    },
    /** @param {string | null} text */
    setAnswer(text) {
      if ((text ?? settings.stub) === answer.getText()) return;
      answer.setText(text);
      status.textContent = "";
      result.replaceChildren();
    },
    getAnswer: answer.getText,
  };
}
