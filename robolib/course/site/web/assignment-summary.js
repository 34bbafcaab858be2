// What is done and what is left.
import { isSameId } from "./assignment-id.js";
import { isBlank } from "./assignment-work.js";
import { element } from "./element.js";

/**
 * @typedef {import("./assignment-work.js").Work} Work
 * @typedef {import("./assignment-work.js").Task} Task
 * @typedef {{state: "done" | "begun" | "blank", words: string}} Progress
 */

const SIGNS = { done: "✓", begun: "◐", blank: "○" };

/**
 * A result counts only for the answer, the id and the checks that gave it.
 * @param {Task} task
 * @param {Work} work
 * @param {string | undefined} address of the exercise's present checks
 * @returns {Progress}
 */
function progressOf({ name, kind }, work, address) {
  const answer = work.answer(name);
  if (isBlank(answer)) return { state: "blank", words: kind === "elsewhere" ? "To do in the notebook" : "Not answered" };
  if (kind === "written") return { state: "done", words: "Written; a person marks it" };
  const result = work.result(name);
  const isOfThisAnswer = result?.answer === answer.text;
  if (result && isOfThisAnswer && isSameId(result.student, work.student)) {
    if (result.address !== address) return { state: "begun", words: "The exercise has changed; check again" };
    if (result.status === "right") return { state: "done", words: "All checks pass" };
    return { state: "begun", words: `${result.right} of ${result.total} checks pass` };
  }
  const answeredAs = work.answeredAs(name) ?? (isOfThisAnswer ? result.student : null);
  if (answeredAs && !isSameId(answeredAs, work.student)) {
    return { state: "begun", words: `Answered with the id ${answeredAs}; check again` };
  }
  if (kind === "elsewhere") return { state: "done", words: "Answered in the notebook; not checked here" };
  return { state: "begun", words: result && !isOfThisAnswer ? "Changed since its check" : "Not checked yet" };
}

/** @param {Task[]} tasks @param {Work} work @param {Map<string, string>} addresses */
export function makeSummary(tasks, work, addresses) {
  const count = element("p", { class: "ra-count" });
  const downloaded = element("p", { class: "ra-downloaded" });
  const rows = tasks.map((task) => {
    const sign = element("span", { "aria-hidden": "true" });
    const words = element("span", { class: "ra-state" });
    const link = element("a", { href: `#exercise-${task.name}` }, task.title.replace(/[`$]/g, ""));
    return { task, sign, words, row: element("li", { "data-task": task.name }, sign, link, words) };
  });
  const list = element("ul", { class: "ra-summary" }, ...rows.map(({ row }) => row));
  const caution = element("p", { class: "ra-help" }, "This is not your mark: grading tries further cases.");

  function refresh() {
    let done = 0;
    for (const { task, sign, words, row } of rows) {
      const progress = progressOf(task, work, addresses.get(task.name));
      row.dataset.state = progress.state;
      sign.textContent = SIGNS[progress.state];
      words.textContent = progress.words;
      if (progress.state === "done") done += 1;
    }
    count.textContent = `${done} of ${tasks.length} done, ${tasks.length - done} left.`;
    downloaded.textContent = work.download === "outdated" ? "You have changed your work since you last downloaded it." : "";
  }
  return { root: element("div", {}, count, list, caution, downloaded), refresh };
}
