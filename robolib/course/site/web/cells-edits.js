// The reader's edits of one chapter, as they are kept in the browser.
import { load, save, watch } from "./store.js";

/** @typedef {{id: string, text: string, alt: string}} Original */
/** @typedef {{text: string, original: string, index: number}} Edit `original` is the text that was edited. */

export class Edits {
  /** @param {string} page */
  constructor(page) {
    this.key = `cells:${page}`;
  }

  /** @returns {Record<string, Edit>} by the id of the cell */
  all() {
    const stored = Object.entries(load(this.key) ?? {});
    return Object.fromEntries(stored.filter(([, edit]) => typeof edit?.text === "string"));
  }

  /**
   * The others are read afresh, since another tab may have changed them.
   * @param {string} id @param {Edit | null} edit @returns {boolean} whether it was saved
   */
  set(id, edit) {
    const edits = this.all();
    if (edit) edits[id] = edit;
    else delete edits[id];
    return save(this.key, Object.keys(edits).length ? edits : null);
  }

  /** @param {() => void} listener called when another tab changes an edit */
  watch(listener) {
    watch(this.key, listener);
  }
}

/** @param {string} text */
function words(text) {
  return new Set(text.match(/[\p{L}\p{N}_.]+/gu));
}

/**
 * Where to show an edit whose cell has been rewritten or removed: at the cell that is most like that one.
 * @param {Edit} edit @param {Original[]} originals @param {number[]} shown the indices to choose from
 */
export function likeliestCell(edit, originals, shown) {
  const before = words(String(edit.original));
  /** @param {number} index */
  function likeness(index) {
    const now = words(originals[index].text);
    const shared = [...now].filter((word) => before.has(word)).length;
    const distance = Math.abs(index - edit.index) || 0;
    return shared / (now.size + before.size - shared || 1) - distance / 1000;
  }
  return shown.reduce((best, index) => (likeness(index) > likeness(best) ? index : best));
}
