// A student's work on one assignment. Each answer and each photo is stored by itself, so that one tab never
// overwrites another's. Whatever the browser refuses to store stays in memory, and can still be downloaded.
import { readRecords, writeRecords } from "./assignment-database.js";
import { keys, load, save, storageProblem, watchKeys } from "./store.js";

/**
 * @typedef {{name: string, title: string, kind: "checked" | "written" | "elsewhere"}} Task
 * @typedef {{name: string, bundle: Record<string, string>, order: number}} Photo `bundle` is base64 by media type
 * @typedef {{text: string, photos: Photo[]}} Answer `text` is empty for an untouched stub
 * @typedef {import("./exercise.js").Result & {student: string | null, address: string}} KeptResult
 * @typedef {import("./assignment-notebook.js").Carried} Carried
 */

const STUDENT = "student"; // One id serves all the assignments of a site.

export class Work {
  /** @type {Map<string, any>} */
  #records = new Map();
  /** @type {Map<string, any>} */
  #unsavedValues = new Map();
  /** @type {Map<string, any>} */
  #unsavedRecords = new Map();
  #start;
  #hasDatabase = true;
  #writing = 0;
  /** Called after every change, whether this tab made it or another. */
  onChange = () => {};

  /** @param {string} assignment */
  constructor(assignment) {
    this.#start = `assignment/${assignment}/`;
  }

  async open() {
    watchKeys(
      (key) => key === STUDENT || key.startsWith(this.#start),
      () => this.onChange(),
    );
    watchKeys(
      (key) => key === `${this.#start}records-changed`,
      () => this.readDatabase(),
    );
    await this.readDatabase();
  }

  async readDatabase() {
    try {
      this.#records = await readRecords(this.#start);
      this.#hasDatabase = true;
    } catch {
      this.#hasDatabase = false;
    }
    this.onChange();
  }

  /** @param {string} key */
  #value(key) {
    return this.#unsavedValues.has(key) ? this.#unsavedValues.get(key) : load(key);
  }

  /** @param {string} key @param {unknown} value */
  #setValue(key, value) {
    if (save(key, value)) this.#unsavedValues.delete(key);
    else this.#unsavedValues.set(key, value);
  }

  /** The records under a folder of this assignment, by the rest of their keys. @param {string} folder */
  #recordsIn(folder) {
    const start = this.#start + folder;
    const all = [...new Map([...this.#records, ...this.#unsavedRecords])];
    const found = all.filter(([key, value]) => key.startsWith(start) && value !== null);
    return new Map(found.map(([key, value]) => [key.slice(start.length), value]));
  }

  /** @param {[string, unknown][]} changes */
  async #setRecords(changes) {
    for (const [key, value] of changes) this.#unsavedRecords.set(this.#start + key, value);
    const records = new Map(this.#unsavedRecords);
    this.#writing += 1;
    try {
      await writeRecords(records);
      for (const [key, value] of records) {
        this.#records.set(key, value);
        if (this.#unsavedRecords.get(key) === value) this.#unsavedRecords.delete(key);
      }
      save(`${this.#start}records-changed`, Math.random());
    } catch {
      // They stay among the unsaved, which `problem` reports.
    }
    this.#writing -= 1;
    this.#edited();
  }

  #edited() {
    if (this.download === "current") this.#setValue(`${this.#start}download`, "outdated");
    this.onChange();
  }

  /** Whether leaving the page now would lose something. */
  get isAtRisk() {
    const unsaved = [...this.#unsavedValues.values(), ...this.#unsavedRecords.values()];
    return unsaved.some((value) => value !== null) && this.download !== "current";
  }

  /** What is not being saved, in sentences; empty if all is. */
  get problem() {
    const advice = "Download your notebook before you leave.";
    const general = storageProblem();
    if (general) return `${general} ${advice}`;
    if (!this.#hasDatabase) return `This browser is not saving photos or added cells here. ${advice}`;
    const hasFailed = this.#unsavedValues.size > 0 || (this.#unsavedRecords.size > 0 && !this.#writing);
    return hasFailed ? `Your latest work could not be saved: the browser's storage may be full. ${advice}` : "";
  }

  /** @returns {string | null} */
  get student() {
    return this.#value(STUDENT);
  }

  set student(id) {
    this.#setValue(STUDENT, id);
    this.#edited();
  }

  /** @returns {"current" | "outdated" | null} */
  get download() {
    const state = this.#value(`${this.#start}download`);
    const isOfAnotherId = state && this.#value(`${this.#start}download-student`) !== this.student;
    return isOfAnotherId ? "outdated" : state;
  }

  noteDownload() {
    this.#setValue(`${this.#start}download`, "current");
    this.#setValue(`${this.#start}download-student`, this.student);
    this.onChange();
  }

  /** The exercises that have an answer, even those that the assignment no longer has. */
  get answered() {
    const start = `${this.#start}answer/`;
    const texts = [...keys(start), ...this.#unsavedValues.keys()].filter((key) => key.startsWith(start));
    const photos = [...this.#recordsIn("photo/").keys()].map((key) => key.split("/")[0]);
    const names = new Set([...texts.map((key) => key.slice(start.length)), ...photos]);
    return [...names].filter((name) => !isBlank(this.answer(name)));
  }

  /** @param {string} name @returns {Answer} */
  answer(name) {
    const photos = [...this.#recordsIn(`photo/${name}/`).values()].sort((a, b) => a.order - b.order);
    return { text: this.#value(`${this.#start}answer/${name}`)?.text ?? "", photos };
  }

  /** The id whose numbers were on show when the answer was written. @param {string} name @returns {string | null} */
  answeredAs(name) {
    return this.#value(`${this.#start}answer/${name}`)?.student ?? null;
  }

  /** @param {string} name @param {string} text */
  #setText(name, text) {
    this.#setValue(`${this.#start}answer/${name}`, text ? { text, student: this.student } : null);
  }

  /** @param {string} name @param {string} text */
  setText(name, text) {
    this.#setText(name, text);
    this.#edited();
  }

  /** @param {string} name @param {Photo} photo */
  addPhoto(name, photo) {
    return this.#setRecords([[`photo/${name}/${photo.name}`, photo]]);
  }

  /** @param {string} name @param {Photo} photo */
  removePhoto(name, photo) {
    return this.#setRecords([[`photo/${name}/${photo.name}`, null]]);
  }

  /** What a loaded notebook held beside its answers. @returns {Carried} */
  get carried() {
    return this.#recordsIn("carried").get("") ?? { entries: [], metadata: {} };
  }

  /** @param {Map<string, Answer>} answers @param {Carried | null} [carried] */
  replace(answers, carried) {
    /** @type {[string, unknown][]} */
    const changes = carried === undefined ? [] : [["carried", carried]];
    for (const [name, { text, photos }] of answers) {
      this.#setText(name, text);
      for (const old of this.answer(name).photos) changes.push([`photo/${name}/${old.name}`, null]);
      for (const photo of photos) changes.push([`photo/${name}/${photo.name}`, photo]);
    }
    return this.#setRecords(changes);
  }

  /** Remove this assignment's work. The id stays. */
  erase() {
    for (const key of [...keys(this.#start), ...this.#unsavedValues.keys()]) {
      if (key !== STUDENT) this.#setValue(key, null);
    }
    return this.#setRecords([...this.#recordsIn("").keys()].map((key) => [key, null]));
  }

  /** @param {string} name @returns {KeptResult | null} */
  result(name) {
    return this.#value(`${this.#start}result/${name}`);
  }

  /** @param {string} name @param {KeptResult} result */
  setResult(name, result) {
    this.#setValue(`${this.#start}result/${name}`, result);
    this.onChange();
  }

  /** @param {string} name @returns {import("./exercise.js").KeptNumbers | null} */
  numbers(name) {
    return this.#records.get(`${this.#start}numbers/${name}`) ?? null;
  }

  /** Python can make them again, so a failure to store them does no harm. @param {string} name @param {object} numbers */
  setNumbers(name, numbers) {
    const key = `${this.#start}numbers/${name}`;
    this.#records.set(key, numbers);
    writeRecords(new Map([[key, numbers]])).catch(() => {});
  }
}

/** @param {Answer} answer */
export function isBlank({ text, photos }) {
  return !text.trim() && !photos.length;
}
