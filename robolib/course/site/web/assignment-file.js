// Opening a notebook's file, whichever editor saved it. Nothing in it is trusted to have the right type.

/** @typedef {import("./assignment-notebook.js").Cell} Cell */

// The same as in grading, so that whatever loads can be handed in.
const MOST_MEGABYTES = 100;
const MOST_CELLS = 2000;

/** A file that cannot be used. The message follows the file's name. */
export class Refused extends Error {}

/** @param {unknown} value @returns {Record<string, any>} */
export function asObject(value) {
  return value && typeof value === "object" && !Array.isArray(value) ? value : {};
}

/** A notebook may store a text as a list of lines. @param {unknown} value */
export function asText(value) {
  const lines = [value].flat().filter((line) => typeof line === "string");
  return lines.join("").replaceAll("\r\n", "\n");
}

/** @param {unknown} value @returns {Record<string, string>} */
export function asBundle(value) {
  return Object.fromEntries(Object.entries(asObject(value)).map(([type, data]) => [type, asText(data)]));
}

/** @param {Uint8Array} bytes */
function decoded(bytes) {
  if (bytes[0] === 0xff || bytes[1] === 0) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe || bytes[0] === 0) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/** @param {unknown} value @returns {Cell} */
function asCell(value) {
  const entry = asObject(value);
  const metadata = asObject(entry.metadata);
  const id = asText(entry.id) || asText(metadata.id); // Colab keeps it in the metadata.
  /** @type {Cell} */
  const cell = {
    cell_type: ["code", "raw"].includes(entry.cell_type) ? entry.cell_type : "markdown",
    id: /^[\w-]{1,64}$/.test(id) ? id : "",
    metadata,
    source: asText(entry.source),
  };
  const attachments = Object.entries(asObject(entry.attachments));
  if (cell.cell_type === "code") {
    cell.execution_count = Number.isInteger(entry.execution_count) ? entry.execution_count : null;
    cell.outputs = Array.isArray(entry.outputs) ? entry.outputs : [];
  } else if (attachments.length) {
    cell.attachments = Object.fromEntries(attachments.map(([name, bundle]) => [name, asBundle(bundle)]));
  }
  return cell;
}

/** @param {File} file @returns {Promise<import("./assignment-notebook.js").Notebook>} */
export async function openNotebook(file) {
  if (file.size > MOST_MEGABYTES * 1e6) throw new Refused(`is over the limit of ${MOST_MEGABYTES} MB`);
  const text = decoded(new Uint8Array(await file.arrayBuffer())).trim();
  if (!text) throw new Refused("is empty");
  if (!text.startsWith("{")) throw new Refused("is not a notebook. Choose a file whose name ends in .ipynb");
  let notebook;
  try {
    notebook = JSON.parse(text);
  } catch {
    throw new Refused("is damaged or cut short: it is not valid JSON");
  }
  if (!Array.isArray(notebook.cells)) throw new Refused("is not a notebook: it has no cells");
  if (notebook.cells.length > MOST_CELLS) throw new Refused(`has more than ${MOST_CELLS} cells`);
  return { cells: notebook.cells.map(asCell), metadata: asObject(notebook.metadata) };
}
