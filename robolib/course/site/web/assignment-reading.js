// Taking a student's notebook apart: their id, their answers, and everything else that is theirs.
import { asBundle, asObject, asText, Refused } from "./assignment-file.js";
import {
  answerCellOf,
  byPlace,
  ID_CELL,
  ID_LINE,
  isOfAnotherRelease,
  isStatement,
  photoLine,
  reconciled,
  refersTo,
} from "./assignment-notebook.js";
import { isBlank } from "./assignment-work.js";

/**
 * @typedef {import("./assignment-notebook.js").Cell} Cell
 * @typedef {import("./assignment-notebook.js").Notebook} Notebook
 * @typedef {import("./assignment-work.js").Answer} Answer
 * @typedef {import("./assignment-work.js").Task} Task
 *
 * @typedef {object} Loaded
 * @property {string} student empty if the notebook names none
 * @property {Map<string, Answer>} answers only those that are not blank
 * @property {import("./assignment-notebook.js").Carried} carried
 * @property {boolean} hasOtherNumbers whether the cells that make the numbers are another release's
 */

/** A line that tells which of the course's code cells this is, where an editor has dropped the ids. @type {[RegExp, string][]} */
const SIGNS = [
  [/^\w+ *= *hw\.exercise\(\s*["'](\w+)["']/m, "NAME-given"],
  [/^hw\.check\(\s*["'](\w+)["']/m, "NAME"],
  [/^hw *= *Assignment\(/m, "load-variant"],
  [/^# @title In Colab/m, "colab-install"],
  [/^STUDENT_ID *=/m, ID_CELL],
  [/^hw\.summary\(/m, "summary"],
];
const STUB_LINE = /^(|# YOUR CODE HERE|def \w+\(.*\):|[\w, ]+= \.\.\.)$/;
const PASTED_PICTURE = /data:(image\/[\w.+-]{1,20});base64,([A-Za-z0-9+/]+={0,2})/g;

/** @param {string} text */
const squeezed = (text) => text.split("\n").map((line) => line.trimEnd()).filter(Boolean).join("\n");

/** @param {Cell} own @param {Cell} released */
const readsAlike = (own, released) => squeezed(own.source) === squeezed(released.source) && !own.attachments;

/** A statement's title, without the number and points that a course may change. @param {Cell} cell */
const titleOf = (cell) => /^## \d+\. (.+) \([\d.]+ points?\)$/m.exec(cell.source.slice(0, 20000))?.[1];

/** @param {Cell} cell */
const gradeIdOf = (cell) => asText(cell.metadata.nbgrader?.grade_id);

/** The place that a cell's ids claim. @param {Cell} cell @param {Map<string, Cell>} places */
function claimedPlace(cell, places) {
  if (!isStatement(cell.id)) return [gradeIdOf(cell), cell.id, asText(cell.metadata.id)].find((id) => places.has(id));
  const title = titleOf(cell);
  const fits = (/** @type {Cell} */ other) => (title ? titleOf(other) === title : other.id === cell.id && !titleOf(other));
  return [...places].find(([, other]) => isStatement(other.id) && fits(other))?.[0];
}

/** Each cell's place in the released notebook, if it has one. @param {Cell[]} cells @param {Map<string, Cell>} places */
function identify(cells, places) {
  const claims = cells.map((cell) => claimedPlace(cell, places));
  // A copied or split cell repeats its ids. The first that holds work keeps the place.
  const found = claims.map((place, index) => {
    if (!place) return undefined;
    const released = /** @type {Cell} */ (places.get(place));
    const copies = [...claims.keys()].filter((other) => claims[other] === place);
    const isWanted = (/** @type {number} */ copy) =>
      released.metadata.nbgrader?.solution ? !readsAlike(cells[copy], released) : readsAlike(cells[copy], released);
    return (copies.find(isWanted) ?? copies[0]) === index ? place : undefined;
  });

  const order = [...places.keys()];
  let next = 0;
  cells.forEach((cell, index) => {
    if (!found[index] && !gradeIdOf(cell)) {
      // Some released cells read alike, so those that follow the last known one come first.
      const free = [...order.slice(next), ...order.slice(0, next)].filter((place) => !found.includes(place));
      found[index] = placeByContent(cell, free, places);
    }
    const place = found[index];
    if (place) next = order.indexOf(place) + 1;
  });
  return found;
}

/** @param {Cell} cell @param {string[]} free @param {Map<string, Cell>} places */
function placeByContent(cell, free, places) {
  const at = (/** @type {string} */ place) => /** @type {Cell} */ (places.get(place));
  const same = free.find((place) => readsAlike(cell, at(place)));
  const isExtended = (/** @type {Cell} */ other) =>
    other.cell_type === cell.cell_type && !other.metadata.nbgrader?.solution && cell.source.includes(other.source);
  const alike = same ?? free.find((place) => isExtended(at(place)));
  if (alike) return alike;
  if (cell.cell_type !== "code") return titleOf(cell) && free.find((place) => titleOf(at(place)) === titleOf(cell));
  for (const [sign, pattern] of SIGNS) {
    const match = sign.exec(cell.source);
    const place = match && pattern.replace("NAME", match[1]);
    if (place && free.includes(place)) return place;
  }
  return undefined;
}

/**
 * Give each answer that has lost its id the place of its stub: it is the first cell of the right type
 * after the released cell above that stub.
 * @param {Cell[]} cells
 * @param {(string | undefined)[]} found
 * @param {Map<string, Cell>} places
 * @param {Task[]} tasks
 */
function identifyAnswers(cells, found, places, tasks) {
  const order = [...places.keys()];
  for (const place of tasks.map(answerCellOf)) {
    const above = found.indexOf(order[order.indexOf(place) - 1]);
    if (found.includes(place) || above < 0) continue;
    for (let index = above + 1; index < cells.length && !found[index]; index++) {
      if (cells[index].cell_type === places.get(place)?.cell_type && !gradeIdOf(cells[index])) {
        found[index] = place;
        break;
      }
    }
  }
}

/** Whether this is an untouched stub, even of an earlier release. @param {Cell} cell */
function isStub({ source, attachments }) {
  if (/^\*Double-click here and write[^\n*]*\*$/.test(source.trim())) return !attachments;
  const lines = source.replace(/(?<=:\n +)"""[^]*?"""/g, "").split("\n");
  return source.includes("# YOUR CODE HERE") && lines.every((line) => STUB_LINE.test(line.trim()));
}

/** @param {Cell} cell @param {boolean} isWritten @returns {Answer} */
function answerIn(cell, isWritten) {
  if (isStub(cell)) return { text: "", photos: [] };
  if (!isWritten) return { text: cell.source, photos: [] };
  const bundles = new Map(Object.entries(cell.attachments ?? {}));
  // Colab keeps a pasted picture in the text itself.
  let text = cell.source.replace(PASTED_PICTURE, (_, type, data) => {
    let number = 1;
    while (bundles.has(`pasted-${number}`)) number += 1;
    bundles.set(`pasted-${number}`, { [type]: data });
    return `attachment:pasted-${number}`;
  });
  // Take off the lines that Download adds, which the photos under the text box stand for.
  const names = [...bundles.keys()];
  /** @type {string[]} */
  const atEnd = [];
  for (let count = names.length; count > 0; count--) {
    const last = names.find((name) => text.trimEnd().endsWith(photoLine(name)));
    const rest = last ? text.trimEnd().slice(0, -photoLine(last).length).replace(/\n\n$/, "") : text;
    if (!last || refersTo(rest, last)) break;
    atEnd.unshift(last);
    text = rest;
  }
  const ordered = [...new Set([...names.filter((name) => !atEnd.includes(name)), ...atEnd])];
  return { text, photos: ordered.map((name, order) => ({ name, bundle: bundles.get(name) ?? {}, order })) };
}

/** The answers that `filledNotebook` kept for exercises that have gone. @param {Notebook} notebook @returns {[string, Answer][]} */
function otherAnswers(notebook) {
  const entries = Object.entries(asObject(notebook.metadata.robolib?.other_answers));
  return entries.map(([name, value]) => {
    const { text, photos } = asObject(value);
    const listed = Array.isArray(photos) ? photos.map(asObject) : [];
    const read = listed.map((photo, order) => ({ name: asText(photo.name), bundle: asBundle(photo.bundle), order }));
    return [name, { text: asText(text), photos: read }];
  });
}

/** @param {Notebook} notebook @param {string} name @param {boolean} sharesAnExercise */
function refuseAnother(notebook, name, sharesAnExercise) {
  const code = notebook.cells.map((cell) => cell.source).join("\n");
  const stated = /\bhw *= *Assignment\(\s*["']([^"'\n]{1,80})["']/.exec(code)?.[1] ?? asText(notebook.metadata.robolib?.assignment);
  if (stated && stated !== name) throw new Refused(`is the notebook of ${stated.slice(0, 80)}, and this is ${name}`);
  if (!sharesAnExercise) throw new Refused("has none of this assignment's exercises");
}

/** A cell of the student's own, without the marks of any released cell that it was copied from. @param {Cell} cell @param {Map<string, Cell>} places */
function asAdded(cell, places) {
  const metadata = { ...cell.metadata };
  const isReserved = (/** @type {string} */ id) => places.has(id) || isStatement(id);
  if (metadata.nbgrader) {
    for (const key of ["nbgrader", "editable", "deletable"]) delete metadata[key];
  }
  if (isReserved(asText(metadata.id))) delete metadata.id;
  return { ...cell, id: isReserved(cell.id) ? "" : cell.id, metadata };
}

/** Whether a released cell's copy holds anything that the release lacks. @param {Cell} cell @param {Cell} released */
function holdsOwnWork(cell, released) {
  if (released.id === ID_CELL) return Boolean(cell.source.replace(ID_LINE, "").trim());
  return reconciled(cell, released).some((each) => !readsAlike(each, released));
}

/** @param {Cell[]} cells */
function typedId(cells) {
  const code = cells.filter((cell) => cell.cell_type === "code").map((cell) => cell.source);
  const typed = [...code.join("\n").matchAll(ID_LINE)].map((match) => (match[1] ?? match[2] ?? match[3]).trim());
  return typed.findLast(Boolean) ?? "";
}

/**
 * @param {Notebook} notebook
 * @param {Notebook} released
 * @param {Task[]} tasks
 * @returns {Loaded}
 */
export function readNotebook(notebook, released, tasks) {
  const { cells } = notebook;
  const places = byPlace(released);
  const found = identify(cells, places);
  identifyAnswers(cells, found, places, tasks);
  const sharesAnExercise = tasks.some((task) => found.includes(task.name) || found.includes(answerCellOf(task)));
  refuseAnother(notebook, released.metadata.robolib.assignment, sharesAnExercise);

  const answers = new Map(otherAnswers(notebook));
  /** @type {import("./assignment-notebook.js").Entry[]} */
  const entries = [];
  let hasOtherNumbers = false;
  cells.forEach((cell, index) => {
    const place = found[index];
    const present = place && places.get(place);
    const task = tasks.find((each) => answerCellOf(each) === place);
    const gradeId = gradeIdOf(cell);
    if (present && task) {
      if (!readsAlike(cell, present)) answers.set(task.name, answerIn(cell, task.kind === "written"));
      entries.push({ place, cell: null });
    } else if (present) {
      if (/-given$|^load-variant$/.test(place) && isOfAnotherRelease(cell, present)) hasOtherNumbers = true;
      entries.push({ place, cell: holdsOwnWork(cell, present) ? cell : null });
    } else if (gradeId && !places.has(gradeId)) {
      // Of an exercise that has gone, only the answer is the student's.
      const isAnswer = cell.metadata.nbgrader.solution;
      if (isAnswer) answers.set(gradeId.replace(/-answer$/, ""), answerIn(cell, cell.cell_type !== "code"));
    } else {
      const isOldStatement = isStatement(cell.id) && titleOf(cell);
      const isEmpty = !cell.source.trim() && !cell.attachments;
      const isPlainCopy = released.cells.some((other) => other.id === gradeId && readsAlike(cell, other));
      if (!isOldStatement && !isEmpty && !isPlainCopy) entries.push({ place: null, cell: asAdded(cell, places) });
    }
  });
  const filled = [...answers].filter(([name, answer]) => /^\w+$/.test(name) && !isBlank(answer));
  const carried = { entries, metadata: notebook.metadata };
  return { student: typedId(cells), answers: new Map(filled), carried, hasOtherNumbers };
}
