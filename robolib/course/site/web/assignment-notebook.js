// Making the notebook to hand in: the released one, with the student's id, answers and own cells.
import { isBlank } from "./assignment-work.js";

/**
 * @typedef {import("./assignment-work.js").Answer} Answer
 * @typedef {import("./assignment-work.js").Task} Task
 *
 * @typedef {object} Cell
 * @property {string} cell_type
 * @property {string} id
 * @property {string} source
 * @property {Record<string, any>} metadata
 * @property {Record<string, Record<string, string>>} [attachments]
 * @property {unknown[]} [outputs]
 * @property {number | null} [execution_count]
 *
 * @typedef {{cells: Cell[], metadata: Record<string, any>}} Notebook
 *
 * @typedef {object} Entry one cell of a loaded notebook
 * @property {string | null} place the released cell that it stands for; null for one that the student added
 * @property {Cell | null} cell null if it holds nothing to keep
 *
 * @typedef {{entries: Entry[], metadata: Record<string, any>}} Carried
 */

export const ID_CELL = "student-id";
export const ID_LINE = /^STUDENT_ID *= *(?:"([^"\n]*)"|'([^'\n]*)'|(\d+))(?= *(?:#.*)?$)/gm;

/** @param {Task} task */
export const answerCellOf = (task) => (task.kind === "written" ? task.name : `${task.name}-answer`);

/** @param {string} id */
export const isStatement = (id) => /^text-\d+$/.test(id);

/**
 * The released cells by their places. A place is the cell's id, except that a statement's id is its position,
 * which a new exercise would change. So a statement is placed by the cell that follows it.
 * @param {Notebook} released
 */
export function byPlace(released) {
  /** @type {[string, Cell][]} */
  const placed = [];
  let following = "end";
  for (const cell of released.cells.toReversed()) {
    following = isStatement(cell.id) ? `${following}:above` : cell.id;
    placed.unshift([following, cell]);
  }
  return new Map(placed);
}

/** Whether nbgrader's checksums show that the two come from different releases. @param {Cell} own @param {Cell} released */
export function isOfAnotherRelease(own, released) {
  const checksum = own.metadata.nbgrader?.checksum;
  return Boolean(checksum) && checksum !== released.metadata.nbgrader?.checksum;
}

/**
 * What goes in the place of a released cell of which the student has another version.
 * @param {Cell} own
 * @param {Cell} released
 * @returns {Cell[]}
 */
export function reconciled(own, released) {
  if (!isOfAnotherRelease(own, released)) {
    const attachments = own.attachments ? { attachments: own.attachments } : {};
    return [{ ...released, source: own.source, ...attachments }];
  }
  // The page shows the present release's numbers, so its cell is used, and beside it what the student may have typed.
  const typed = (/** @type {string} */ source) => ({ ...released, id: "", metadata: {}, source });
  if (released.id === "setup") {
    const present = released.source.split("\n");
    const hasMore = own.source.split("\n").some((line) => line.trim() && !present.includes(line));
    return hasMore ? [typed(own.source), released] : [released];
  }
  if (released.source.startsWith("hw.check(")) {
    const rest = own.source.replace(/^hw\.check\(.*\)[ \t]*$/gm, "").trim();
    return rest ? [typed(rest), released] : [released];
  }
  return [released];
}

/** @param {string} name */
const addressOf = (name) => `attachment:${encodeURI(name)}`;

/** @param {string} name */
export const photoLine = (name) => `![Photo](${addressOf(name)})`;

/** @param {string} text @param {string} name */
export const refersTo = (text, name) => text.includes(addressOf(name)) || text.includes(`attachment:${name}`);

/** The text of an answer's cell. @param {Answer} answer */
export function sourceOf({ text, photos }) {
  const lines = photos.filter(({ name }) => !refersTo(text, name)).map(({ name }) => photoLine(name));
  return [text, ...lines].filter(Boolean).join("\n\n");
}

/** @param {Cell} stub @param {Answer} answer @returns {Cell} */
function answered(stub, answer) {
  if (isBlank(answer)) return stub;
  if (stub.cell_type === "code") return { ...stub, source: answer.text };
  const cell = { ...stub, source: sourceOf(answer) };
  if (answer.photos.length) cell.attachments = Object.fromEntries(answer.photos.map(({ name, bundle }) => [name, bundle]));
  return cell;
}

/** @param {Cell} cell @param {string} student @returns {Cell} */
function withId(cell, student) {
  const line = `STUDENT_ID = "${student}"`;
  const hasLine = cell.source.search(ID_LINE) >= 0;
  return { ...cell, source: hasLine ? cell.source.replace(ID_LINE, () => line) : `${cell.source}\n${line}` };
}

/**
 * The student's own cells, by the place of the released cell that they follow; "" is the top.
 * @param {Carried} carried
 * @param {Map<string, Cell>} places
 */
function addedCells(carried, places) {
  /** @type {Map<string, Cell[]>} */
  const added = new Map();
  let after = "";
  for (const { place, cell } of carried.entries) {
    if (place && places.has(place)) after = place;
    else if (cell && !place) added.set(after, [...(added.get(after) ?? []), cell]);
  }
  return added;
}

/**
 * @param {Notebook} released
 * @param {Task[]} tasks
 * @param {import("./assignment-work.js").Work} work
 * @returns {Notebook}
 */
export function filledNotebook(released, tasks, work) {
  const places = byPlace(released);
  const { carried } = work;
  const added = addedCells(carried, places);
  const cells = [...(added.get("") ?? [])];
  for (const [place, cell] of places) {
    const task = tasks.find((each) => answerCellOf(each) === place);
    const own = carried.entries.find((entry) => entry.place === place)?.cell;
    if (task) cells.push(answered(cell, work.answer(task.name)));
    else if (place === ID_CELL) cells.push(withId({ ...cell, source: (own ?? cell).source }, work.student ?? ""));
    else cells.push(...(own ? reconciled(own, cell) : [cell]));
    cells.push(...(added.get(place) ?? []));
  }

  // As cells, answers to exercises that have gone could be taken for answers to their neighbours.
  const robolib = { ...released.metadata.robolib };
  const gone = work.answered.filter((name) => !tasks.some((task) => task.name === name));
  if (gone.length) robolib.other_answers = Object.fromEntries(gone.map((name) => [name, work.answer(name)]));
  const metadata = { ...carried.metadata, ...released.metadata, robolib };
  return { ...released, metadata, cells: withDistinctIds(cells, released) };
}

/** @param {Cell[]} cells @param {Notebook} released */
function withDistinctIds(cells, released) {
  const taken = new Set([...cells, ...released.cells].map((cell) => cell.id));
  const used = new Set();
  let number = 0;
  return cells.map((cell) => {
    let { id } = cell;
    if (!id || used.has(id)) {
      do id = `own-${++number}`;
      while (taken.has(id));
    }
    used.add(id);
    return { ...cell, id };
  });
}
