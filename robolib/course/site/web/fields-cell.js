// What is typed in an exercise's fields, and the notebook's answer cell that stands for it.
import { evaluate } from "./expression.js";

/**
 * @typedef {{name: string, kind: string, rows?: number, columns?: number, options?: (string | boolean)[]}} Field
 * @typedef {Record<string, string[][]>} Typed each variable's texts, row by row; a number is one row of one
 */

// The cell holds values. Where a text says more than its value, as pi/3 does, this comment keeps the texts.
const COMMENT = "# Typed in the page: ";

/** @param {Field[]} fields @returns {Typed} */
export function blank(fields) {
  /** @param {Field} field */
  const rowsOf = (field) => Array.from({ length: field.rows ?? 1 }, () => Array(field.columns ?? 1).fill(""));
  return Object.fromEntries(fields.map((field) => [field.name, rowsOf(field)]));
}

/** The rows that count. Where the student adds rows, an empty one is none. @param {Field} field @param {string[][]} rows */
export function rowsInUse(field, rows) {
  const isUsed = (/** @type {string[]} */ row) => row.some((text) => text.trim());
  if (!rows.some(isUsed)) return [];
  return field.rows ? rows : rows.filter(isUsed);
}

/** @param {Field} field @param {string} text */
function literal(field, text) {
  if (field.kind === "text") return JSON.stringify(text.trim());
  if (field.kind === "choice") return typeof field.options?.[0] === "boolean" ? text : JSON.stringify(text);
  try {
    return String(evaluate(text));
  } catch {
    return "None";
  }
}

/** @param {Field} field @param {string[][]} typedRows */
function assignment(field, typedRows) {
  const rows = rowsInUse(field, typedRows).map((row) => row.map((text) => literal(field, text)).join(", "));
  if (!rows.length) return `${field.name} = ...`;
  if (field.kind === "vector") return `${field.name} = [${rows.join(", ")}]`;
  if (field.kind === "matrix") return `${field.name} = [\n${rows.map((row) => `    [${row}],\n`).join("")}]`;
  return `${field.name} = ${rows[0]}`;
}

/** @param {Field[]} fields @param {Typed} typed @returns {string} */
export function toCell(fields, typed) {
  const values = fields.map((field) => assignment(field, typed[field.name])).join("\n");
  const isPlain = JSON.stringify(fromValues(fields, values)) === JSON.stringify(typed);
  return isPlain ? values : `${values}\n${COMMENT}${JSON.stringify(typed)}`;
}

/**
 * The texts that an answer cell stands for, or null if it holds anything that the fields would lose.
 * @param {Field[]} fields
 * @param {string} cell
 * @returns {Typed | null}
 */
export function fromCell(fields, cell) {
  const [values, comment] = cell.split(`\n${COMMENT}`);
  try {
    const typed = comment ? JSON.parse(comment) : fromValues(fields, values);
    if (!fields.every((field) => fits(field, typed[field.name]))) return null;
    const squeezed = (/** @type {string} */ text) => text.replace(/\s|,\s*(?=\])/g, "");
    return squeezed(toCell(fields, typed)) === squeezed(cell) ? typed : null;
  } catch {
    return null;
  }
}

/** @param {Field} field @param {string[][]} rows */
function fits(field, rows) {
  const hasItsRows = rows.length > 0 && rows.length <= 100 && rows.length === (field.rows ?? rows.length);
  const isRow = (/** @type {string[]} */ row) => row.length === (field.columns ?? 1) && row.every((text) => typeof text === "string");
  const isOffered = field.kind !== "choice" || ["", ...optionTexts(field)].includes(rows[0][0]);
  return hasItsRows && rows.every(isRow) && isOffered;
}

/** A choice's options as the menu shows them. @param {Field} field */
export function optionTexts(field) {
  return (field.options ?? []).map((option) => (option === true ? "True" : option === false ? "False" : option));
}

/** @param {Field[]} fields @param {string} values @returns {Typed | null} */
function fromValues(fields, values) {
  const typed = blank(fields);
  const pieces = values.split(/^(\w+) *= */m);
  for (let k = 1; k < pieces.length; k += 2) {
    const field = fields.find((each) => each.name === pieces[k]);
    const source = pieces[k + 1].trim();
    if (!field) return null;
    if (source === "...") continue;
    try {
      const json = source.replace(/,\s*\]/g, "]").replace(/^(True|False)$/, '"$1"');
      const value = JSON.parse(json);
      const rows = field.kind === "matrix" ? value : [value].flat().map((entry) => [entry]);
      typed[field.name] = rows.map((/** @type {unknown[]} */ row) => row.map(String));
    } catch {
      return null;
    }
  }
  return typed;
}
