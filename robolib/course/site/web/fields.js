// The fields in which a hand calculation is typed.
import { button, element } from "./element.js";
import { evaluate, NotANumber } from "./expression.js";
import { optionTexts, rowsInUse } from "./fields-cell.js";

/** @typedef {import("./fields-cell.js").Field} Field */
/** @typedef {import("./fields-cell.js").Typed} Typed */

const MOST_ROWS = 100;

/** Why a text is no number; empty if it is one. @param {string} text */
function faultIn(text) {
  try {
    evaluate(text);
    return "";
  } catch (error) {
    if (error instanceof NotANumber) return error.message;
    throw error;
  }
}

/** @param {Field} field @param {number} row @param {number} column */
function labelOf(field, row, column) {
  if (field.kind === "matrix") return `${field.name}, row ${row + 1}, column ${column + 1}`;
  return field.kind === "vector" ? `${field.name}, entry ${row + 1}` : field.name;
}

/**
 * `typed` is changed in place as the student types.
 * @param {Field[]} fields
 * @param {Typed} typed
 * @param {{onChange: () => void, onRun: () => void}} handlers
 */
export function makeFields(fields, typed, handlers) {
  const groups = fields.map((field) => makeGroup(field, typed[field.name], handlers));
  return {
    root: element("div", { class: "rx-fields" }, ...groups.map((group) => group.root)),
    /** Move to the first entry that cannot be read, and say why. Returns whether there was one. */
    showFault: () => groups.some((group) => group.showFault()),
  };
}

/**
 * @param {Field} field
 * @param {string[][]} rows
 * @param {{onChange: () => void, onRun: () => void}} handlers
 */
function makeGroup(field, rows, { onChange, onRun }) {
  const isNumeric = !["text", "choice"].includes(field.kind);
  const grid = element("div", { class: `rx-grid rx-${field.kind}` });
  grid.style.setProperty("--columns", String(field.columns ?? 1));
  const note = element("p", { class: "rx-note", "aria-live": "polite" });
  const root = element("div", { class: "rx-field", role: "group", "aria-label": field.name });
  root.append(element("code", { class: "rx-name" }, field.name), element("div", { class: "rx-scroll" }, grid));
  /** @type {(HTMLInputElement | HTMLSelectElement)[][]} */
  const inputs = [];

  /** Say what an entry was read as, unless that is just what it says. @param {HTMLElement} input @param {string} text */
  function describe(input, text) {
    const fault = isNumeric && text.trim() ? faultIn(text) : "";
    input.setAttribute("aria-invalid", String(Boolean(fault)));
    const isPlain = !isNumeric || !text.trim() || /^\s*-?\d*\.?\d*\s*$/.test(text);
    note.textContent = fault || (isPlain ? "" : `${text.trim()} = ${Number(evaluate(text).toPrecision(6))}`);
  }

  /** @param {number} row @param {number} column */
  function makeInput(row, column) {
    const options = ["", ...optionTexts(field)].map((text) => element("option", { value: text }, text || "Choose…"));
    const typing = { type: "text", autocomplete: "off", autocapitalize: "off", spellcheck: "false", maxlength: "200" };
    const input = field.kind === "choice" ? element("select", {}, ...options) : element("input", typing);
    input.setAttribute("aria-label", labelOf(field, row, column));
    input.value = rows[row][column];
    input.addEventListener("input", () => {
      rows[row][column] = input.value;
      input.removeAttribute("aria-invalid");
      // Half-typed text is no fault yet.
      if (isNumeric && faultIn(input.value)) note.textContent = "";
      else describe(input, input.value);
      onChange();
    });
    input.addEventListener("change", () => describe(input, input.value));
    input.addEventListener("keydown", (event) => {
      if (/** @type {KeyboardEvent} */ (event).key === "Enter" && field.kind !== "choice") onRun();
    });
    return input;
  }

  /** @param {number} row */
  function showRow(row) {
    inputs[row] = rows[row].map((_, column) => makeInput(row, column));
    grid.append(...inputs[row]);
  }

  function addRow() {
    if (rows.length >= MOST_ROWS) return;
    rows.push(Array(field.columns ?? 1).fill(""));
    showRow(rows.length - 1);
    inputs[rows.length - 1][0].focus();
  }

  function showFault() {
    for (const row of isNumeric ? rowsInUse(field, rows) : []) {
      const column = row.findIndex((text) => faultIn(text));
      if (column < 0) continue;
      const input = inputs[rows.indexOf(row)][column];
      input.setAttribute("aria-invalid", "true");
      note.textContent = row[column].trim() ? faultIn(row[column]) : "Fill in every entry, zeros too.";
      input.focus();
      return true;
    }
    return false;
  }

  rows.forEach((_, row) => showRow(row));
  if (["vector", "matrix"].includes(field.kind) && !field.rows) {
    root.append(button(field.kind === "matrix" ? "Add a row" : "Add an entry", addRow));
  }
  root.append(note);
  return { root, showFault };
}
