// An assignment in the page. Every part shows what `Work` holds, and is refreshed whenever that changes.
import { makeIdForm } from "./assignment-id.js";
import { makeAddedCells, makeAnswerFromNotebook, makeStrayAnswers } from "./assignment-kept.js";
import { makeSummary } from "./assignment-summary.js";
import { makeTransfer } from "./assignment-transfer.js";
import { Work } from "./assignment-work.js";
import { makeWritten } from "./assignment-written.js";
import { element } from "./element.js";
import { mountExercise } from "./exercise.js";

/**
 * @typedef {import("./assignment-work.js").Task} Task
 * @typedef {{name: string, notebook: string, tasks: Task[]}} Settings what `site/assignment.py` writes into the page
 */

/** @param {ParentNode} parent @param {string} selector */
const find = (parent, selector) => /** @type {HTMLElement} */ (parent.querySelector(selector));

/** An exercise that the page can check. @param {HTMLElement} section @param {Task} task @param {Work} work */
async function mountChecked(section, { name }, work) {
  const root = find(section, ".robolib-exercise");
  /** @type {import("./exercise.js").Settings} */
  const { address, stub } = JSON.parse(find(root, ".rx-work").dataset.settings ?? "");
  let isRefreshing = false;
  let shownText = work.answer(name).text;
  let shownStudent = work.student;
  const kept = work.numbers(name);
  let numbersOf = kept?.address === address ? kept.student : null;

  const panel = await mountExercise(root, {
    student: shownStudent,
    answer: shownText || null,
    numbers: kept,
    onAnswer(text) {
      if (isRefreshing) return;
      shownText = text === stub ? "" : text;
      work.setText(name, shownText);
    },
    onResult: (result) => work.setResult(name, { ...result, student: shownStudent, address }),
    onNumbers(numbers) {
      numbersOf = numbers.student;
      work.setNumbers(name, numbers);
    },
  });

  return {
    name,
    address,
    refresh() {
      isRefreshing = true;
      const { text } = work.answer(name);
      if (text !== shownText) panel?.setAnswer(text || null);
      if (work.student !== shownStudent) {
        numbersOf = null;
        panel?.setStudent(work.student, { load: false });
      }
      shownText = text;
      shownStudent = work.student;
      isRefreshing = false;
    },
    /** Returns whether the numbers are now on show, or on their way. */
    async showNumbers() {
      if (root.hasAttribute("aria-busy")) return true;
      if (numbersOf !== work.student) await panel?.setStudent(work.student);
      return numbersOf === work.student;
    },
  };
}

/** @param {HTMLElement} root */
async function mountAssignment(root) {
  /** @type {Settings} */
  const settings = JSON.parse(root.dataset.settings ?? "");
  const { tasks } = settings;
  const work = new Work(settings.name);
  await work.open();

  /** @type {Awaited<ReturnType<typeof mountChecked>>[]} */
  const checked = [];
  /** @type {{refresh: () => void}[]} */
  const parts = [];
  for (const task of tasks) {
    const section = find(root, `#exercise-${task.name}`);
    if (task.kind === "checked") {
      checked.push(await mountChecked(section, task, work));
    } else {
      const part = task.kind === "written" ? makeWritten(task, work) : makeAnswerFromNotebook(task, work);
      section.append(part.root);
      parts.push(part);
    }
  }

  let latestRequest = 0;
  async function showAllNumbers() {
    const request = ++latestRequest;
    for (const [index, exercise] of checked.entries()) {
      idForm.say(`Making your numbers: ${index + 1} of ${checked.length}.${index ? "" : " Python loads first."}`);
      const isShown = await exercise.showNumbers();
      if (request !== latestRequest) return;
      if (!isShown) return idForm.say(`Your numbers could not be made for ${tasks.find(({ name }) => name === exercise.name)?.title}; see the message there.`);
    }
    idForm.say(checked.length ? "Your numbers are in each exercise below." : "");
  }

  const warning = element("p", { class: "ra-warning", role: "alert" });
  const idForm = makeIdForm(work, showAllNumbers);
  const summary = makeSummary(tasks, work, new Map(checked.map(({ name, address }) => [name, address])));
  const transfer = makeTransfer(settings, work, { askForId: idForm.focus, onLoaded: () => work.student && showAllNumbers() });
  const added = makeAddedCells(work);
  const strays = makeStrayAnswers(tasks, work);
  root.prepend(warning);
  find(root, ".ra-desk").append(element("h2", {}, "Your work"), idForm.root, summary.root, transfer.root, added.root, strays.root);
  parts.push(...checked, idForm, summary, added, strays);

  function refresh() {
    for (const part of parts) part.refresh();
    const { problem } = work;
    if (warning.textContent !== problem) warning.textContent = problem;
  }
  work.onChange = refresh;
  refresh();
  root.addEventListener("input", transfer.prepare, { once: true });
  addEventListener("beforeunload", (event) => work.isAtRisk && event.preventDefault());
  root.dataset.mounted = "true";
}

if (document.documentElement.dataset.python === "ready") await mountAssignment(find(document, ".robolib-assignment"));
