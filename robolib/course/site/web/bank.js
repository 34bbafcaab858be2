// The list of exercises: filters, and the reader's own progress. The table itself comes with the page.
import { element } from "./element.js";
import { readWork, showProgress, watchWork } from "./practice-progress.js";
import { storageProblem } from "./store.js";

/** Text as it is compared: with no case, accent or curly apostrophe. @param {string} text */
const folded = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").replaceAll("’", "'").toLowerCase();

const root = /** @type {HTMLElement} */ (document.querySelector(".robolib-bank"));
const groups = [...root.querySelectorAll("tbody")];
const exercises = groups.flatMap((group) => [...group.rows].slice(1).map((row) => describe(row, group)));

/** @param {HTMLTableRowElement} row @param {HTMLElement} group */
function describe(row, group) {
  const { id = "", kind = "", level = "", inPage } = row.dataset;
  const chapter = group.dataset.chapter ?? "";
  const texts = [...row.cells].flatMap((cell) => [...cell.childNodes].map((node) => node.textContent));
  const words = folded([id, chapter, ...texts].join(" "));
  const progress = element("span", { class: "practice-progress" });
  row.cells[0].querySelector("small")?.before(" ", progress);
  return { row, id, chapter, kind, level, inPage: inPage === "yes", words, progress };
}

/** @param {"chapter" | "kind" | "level"} name */
function menu(name) {
  const values = [...new Set(exercises.map((exercise) => exercise[name]))];
  const options = values.map((value) => element("option", { value }, value));
  return element("select", { id: `bank-${name}` }, element("option", { value: "" }, "All"), ...options);
}

const menus = { chapter: menu("chapter"), kind: menu("kind"), level: menu("level") };
const words = element("input", { id: "bank-words", type: "search", maxlength: "200" });
const ticks = { inPage: element("input", { type: "checkbox" }), notDone: element("input", { type: "checkbox" }) };
const count = element("p", { class: "bank-count", role: "status" });

/** @param {string} text @param {HTMLElement} control */
const labelled = (text, control) => element("div", {}, element("label", { for: control.id }, text), control);

/** @param {ReturnType<typeof describe>} exercise @param {boolean} isDone */
function isWanted(exercise, isDone) {
  if (menus.chapter.value && exercise.chapter !== menus.chapter.value) return false;
  if (menus.kind.value && exercise.kind !== menus.kind.value) return false;
  if (menus.level.value && exercise.level !== menus.level.value) return false;
  if (ticks.inPage.checked && !exercise.inPage) return false;
  if (ticks.notDone.checked && isDone) return false;
  return folded(words.value).split(/\s+/).every((word) => exercise.words.includes(word));
}

function show() {
  let shown = 0;
  let done = 0;
  for (const exercise of exercises) {
    const work = readWork(exercise.id);
    showProgress(exercise.progress, work);
    exercise.row.hidden = !isWanted(exercise, work.done);
    if (!exercise.row.hidden) shown += 1;
    if (work.done) done += 1;
  }
  for (const group of groups) group.hidden = !group.querySelector("tr[data-id]:not([hidden])");
  const listed = shown ? `Showing ${shown} of ${exercises.length}.` : "No exercise fits these filters.";
  count.textContent = `${listed} You have done ${done}.`;
}

/** The filters are kept in this entry of the history, so that Back from an exercise finds the same list. */
function rememberFilters() {
  const values = [...Object.values(menus), words].map((control) => control.value);
  const checked = Object.values(ticks).map((box) => box.checked);
  history.replaceState({ ...history.state, bank: { version: 1, values, checked } }, "");
}

function restoreFilters() {
  const kept = history.state?.bank;
  if (kept?.version !== 1) return;
  [...Object.values(menus), words].forEach((control, index) => (control.value = kept.values[index]));
  Object.values(ticks).forEach((box, index) => (box.checked = kept.checked[index]));
}

const filters = element(
  "div",
  { class: "bank-filters", role: "group", "aria-label": "Filters" },
  labelled("Words", words),
  labelled("Chapter", menus.chapter),
  labelled("Kind", menus.kind),
  labelled("Level", menus.level),
  element("label", { class: "practice-tick" }, ticks.inPage, " Runs in the page"),
  element("label", { class: "practice-tick" }, ticks.notDone, " Not done yet"),
);
filters.addEventListener("input", show);
filters.addEventListener("change", rememberFilters);
root.prepend(filters, element("p", { class: "practice-warning" }, storageProblem()), count);
for (const { id } of exercises) watchWork(id, show);
restoreFilters();
show();
