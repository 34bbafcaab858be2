// Download, Load and Erase: the work leaves the page as an ordinary notebook, and comes back as one.
import { openNotebook, Refused } from "./assignment-file.js";
import { idFault, isSameId } from "./assignment-id.js";
import { filledNotebook, sourceOf } from "./assignment-notebook.js";
import { readNotebook } from "./assignment-reading.js";
import { isBlank } from "./assignment-work.js";
import { button, element } from "./element.js";

/**
 * @typedef {import("./assignment-work.js").Work} Work
 * @typedef {import("./assignment-work.js").Task} Task
 * @typedef {import("./assignment-reading.js").Loaded} Loaded
 */

/** @param {number} count @param {string} noun */
const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** @param {import("./assignment-work.js").Answer} answer */
const contentOf = (answer) => JSON.stringify([sourceOf(answer).trim(), answer.photos.map((photo) => JSON.stringify(photo.bundle)).sort()]);

/** @param {import("./assignment-notebook.js").Carried} carried */
const ownSources = (carried) => carried.entries.flatMap(({ cell }) => (cell ? [cell.source] : []));

/** What loading would replace, a line for each. @param {Loaded} loaded @param {Work} work @param {Task[]} tasks */
function losses(loaded, work, tasks) {
  const lines = [];
  if (loaded.student && work.student && !isSameId(loaded.student, work.student)) {
    lines.push(`your id, ${work.student}, by ${loaded.student}, which has other numbers`);
  }
  for (const [name, answer] of loaded.answers) {
    const here = work.answer(name);
    const title = tasks.find((task) => task.name === name)?.title ?? name;
    if (!isBlank(here) && contentOf(here) !== contentOf(answer)) lines.push(`your answer to ${title}`);
  }
  const arriving = ownSources(loaded.carried);
  const leaving = ownSources(work.carried).filter((source) => !arriving.includes(source));
  if (leaving.length) lines.push(`${counted(leaving.length, "cell")} from the notebook that you loaded before`);
  return lines;
}

/** @param {Loaded} loaded @param {Work} work */
function loadReport(loaded, work) {
  const sentences = [`Loaded ${counted(loaded.answers.size, "answer")}.`];
  const kept = work.answered.filter((name) => !loaded.answers.has(name)).length;
  const added = loaded.carried.entries.filter((entry) => !entry.place).length;
  if (kept) sentences.push(`Kept ${counted(kept, "answer")} from this page that the file left blank.`);
  if (added) sentences.push(`Your next download will also hold the ${counted(added, "cell")} that you added.`);
  if (loaded.hasOtherNumbers) sentences.push("The file is of another version of this assignment, so check each answer again.");
  return sentences.join(" ");
}

/**
 * @param {import("./assignment.js").Settings} settings
 * @param {Work} work
 * @param {{askForId: () => void, onLoaded: () => void}} handlers
 */
export function makeTransfer({ name, notebook, tasks }, work, { askForId, onLoaded }) {
  const status = element("p", { class: "ra-message", role: "status" });
  const chooser = element("input", { type: "file", class: "ra-load", hidden: "" });
  /** @type {Promise<import("./assignment-notebook.js").Notebook> | null} */
  let released = null;

  async function fetchReleased() {
    const response = await fetch(notebook).catch(() => null);
    if (response?.status === 404) throw new Error("The site has been updated. Reload this page; your work is kept.");
    if (!response?.ok) throw new Error("The blank notebook could not be fetched. Check your connection, and try again.");
    return response.json();
  }

  function getReleased() {
    released ??= fetchReleased().catch((error) => {
      released = null;
      throw error;
    });
    return released;
  }

  /** @param {() => Promise<string>} job */
  async function report(job) {
    status.textContent = "";
    try {
      status.textContent = await job();
      status.classList.remove("ra-fault");
    } catch (error) {
      status.textContent = error instanceof Error ? error.message : String(error);
      status.classList.add("ra-fault");
    }
  }

  async function download() {
    if (!work.student) {
      askForId();
      throw new Error("Enter your id first. The notebook cannot be graded without it.");
    }
    const blank = await getReleased();
    await work.readDatabase();
    const text = `${JSON.stringify(filledNotebook(blank, tasks, work), null, 1)}\n`;
    const address = URL.createObjectURL(new Blob([text], { type: "application/x-ipynb+json" }));
    element("a", { href: address, download: `${name}.ipynb` }).click();
    setTimeout(() => URL.revokeObjectURL(address), 60_000);
    work.noteDownload();
    const count = tasks.filter((task) => !isBlank(work.answer(task.name))).length;
    const held = `${name}.ipynb holds answers to ${count} of ${counted(tasks.length, "exercise")}, for the id ${work.student}.`;
    return `${held} Now hand in that file, in the way that your instructor asks.`;
  }

  /** @param {File} file */
  async function load(file) {
    let loaded;
    try {
      loaded = readNotebook(await openNotebook(file), await getReleased(), tasks);
    } catch (error) {
      throw error instanceof Refused ? new Error(`${file.name} ${error.message}. Nothing was changed.`) : error;
    }
    if (idFault(loaded.student)) loaded.student = "";
    await work.readDatabase();
    const replaced = losses(loaded, work, tasks).map((line) => `• ${line}`);
    const question = `Loading ${file.name} will replace:\n\n${replaced.join("\n")}\n\nTo keep a copy, cancel and press Download first. Replace them?`;
    if (replaced.length && !confirm(question)) return "Nothing was loaded.";
    if (loaded.student && !isSameId(loaded.student, work.student)) work.student = loaded.student;
    await work.replace(loaded.answers, loaded.carried);
    onLoaded();
    return loadReport(loaded, work);
  }

  async function erase() {
    if (!confirm("Erase your id, and your answers and photos for this assignment, from this browser? You cannot undo this.")) return "";
    await work.erase();
    work.student = null;
    return "Your work on this assignment has been erased from this browser.";
  }

  chooser.addEventListener("change", () => {
    const file = chooser.files?.[0];
    if (file) report(() => load(file)).then(() => (chooser.value = ""));
  });
  const actions = element(
    "div",
    { class: "rx-actions" },
    button("Download", () => report(download), "rx-main"),
    button("Load", () => chooser.click()),
    button("Erase my work", () => report(erase), "rx-quiet"),
  );
  const help =
    "Your work is saved in this browser only, and nobody receives it. Download gives the notebook to hand in, which is " +
    "also your backup. Load takes it back, from another computer or from Jupyter or Colab.";
  return {
    root: element("div", {}, element("p", { class: "ra-help" }, help), actions, chooser, status),
    /** Fetch the blank notebook early, so that Download works even if the connection is then lost. */
    prepare: () => getReleased().catch(() => {}),
  };
}
