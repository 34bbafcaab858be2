// A reader's practice, as this browser keeps it: one record for each exercise.
import { load, save, watch } from "./store.js";

const VERSION = 1;
const NUMBERS_KEY = "practice-numbers";
// Numbers can be drawn again, so they must never take the room that answers need.
const MOST_NUMBERS_CHARACTERS = 300_000;

/**
 * @typedef {object} Work
 * @property {number} version
 * @property {number} draw which set of numbers is on show, counted from 1
 * @property {Record<string, string>} answers by draw, or under "code" where one answer serves every draw
 * @property {boolean} done whether every check has ever passed, or the reader has ticked it
 * @property {{right: number, total: number} | null} checked the last check
 *
 * @typedef {import("./exercise.js").KeptNumbers} KeptNumbers
 */

/** Records that the browser refused to store. They last until the page is left. @type {Map<string, Work>} */
const unsaved = new Map();

/** @param {string} id @returns {Work} */
export function readWork(id) {
  const stored = unsaved.get(id) ?? load(`practice:${id}`);
  const answers = Object.entries(stored?.answers ?? {}).filter(([, text]) => typeof text === "string");
  return {
    version: VERSION,
    draw: Number.isSafeInteger(stored?.draw) && stored.draw > 0 ? stored.draw : 1,
    answers: Object.fromEntries(answers),
    done: stored?.done === true,
    checked: stored?.checked ?? null,
  };
}

/**
 * Change the record as it is stored now, so that what another tab saved is kept.
 * @param {string} id @param {(work: Work) => void} change @returns {boolean} whether it was saved
 */
export function changeWork(id, change) {
  const work = readWork(id);
  change(work);
  const isSaved = save(`practice:${id}`, work);
  if (isSaved) unsaved.delete(id);
  else unsaved.set(id, work);
  return isSaved;
}

/** Call `listener` when another tab or page may have changed the record. @param {string} id @param {() => void} listener */
export function watchWork(id, listener) {
  watch(`practice:${id}`, listener);
}

/** Write an exercise's progress into `label`. @param {HTMLElement} label @param {Work} work */
export function showProgress(label, { done, checked, answers }) {
  label.dataset.done = String(done);
  if (done) label.textContent = "✓ Done";
  else if (checked) label.textContent = `${checked.right} of ${checked.total} checks pass`;
  else label.textContent = Object.keys(answers).length ? "Started" : "";
}

/** @returns {[string, KeptNumbers][]} the latest first */
function recentNumbers() {
  const stored = load(NUMBERS_KEY);
  return Array.isArray(stored) ? stored.filter(Array.isArray).map(([id, numbers]) => [id, numbers]) : [];
}

/** @param {string} id */
export const keptNumbers = (id) => new Map(recentNumbers()).get(id) ?? null;

/** Keep the latest numbers, so that a reload can show them with no Python. @param {string} id @param {KeptNumbers} numbers */
export function keepNumbers(id, numbers) {
  const recent = [[id, numbers], ...recentNumbers().filter(([other]) => other !== id)];
  while (JSON.stringify(recent).length > MOST_NUMBERS_CHARACTERS) recent.pop();
  save(NUMBERS_KEY, recent);
}
