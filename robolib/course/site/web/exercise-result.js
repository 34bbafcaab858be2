// Showing what Python returned: a student's numbers, and the verdicts on an answer.
import { showDrawing } from "./drawing.js";
import { element, withCode } from "./element.js";

/**
 * @typedef {{rows: [string, string][], drawing: string | null}} Numbers
 * @typedef {{title: string, status: "right" | "wrong" | "blank" | "error", hint: string, detail: string}} Verdict
 * @typedef {{status: "right" | "wrong" | "blank", parts: Verdict[], output: string, error: string, picture: string | null}} Checked
 */

const MARKS = { right: ["✓", "passes"], wrong: ["✗", "fails"], error: ["✗", "fails"], blank: ["○", "not answered"] };

/** @param {HTMLElement} parent @param {Numbers} numbers */
export async function showNumbers(parent, { rows, drawing }) {
  const list = element("dl");
  for (const [name, text] of rows) {
    list.append(element("dt", {}, element("code", {}, name)), element("dd", {}, element("pre", { tabindex: "0" }, text)));
  }
  const place = element("div", { class: "rx-drawing" });
  parent.replaceChildren(list, place);
  if (drawing) await showDrawing(place, drawing);
}

/** @param {Checked} checked */
export const partsRight = (checked) => checked.parts.filter((part) => part.status === "right").length;

/** @param {Checked} checked */
export function headline(checked) {
  if (checked.status === "right") return "All checks pass.";
  if (checked.status === "blank") return "Not answered yet.";
  return `${partsRight(checked)} of ${checked.parts.length} checks pass.`;
}

/** @param {Verdict} part */
function verdictRow({ title, status, hint, detail }) {
  const [sign, words] = MARKS[status];
  const row = element("li", { "data-status": status }, element("span", { role: "img", "aria-label": words }, sign), " ");
  row.append(...withCode(hint ? `${title}: ${hint}` : title));
  if (detail) row.append(element("small", {}, ...withCode(detail)));
  return row;
}

/** @param {HTMLElement} parent @param {Checked} checked */
export async function showChecked(parent, checked) {
  parent.dataset.status = checked.status;
  parent.replaceChildren();
  if (checked.output) parent.append(element("pre", { class: "rx-output", tabindex: "0" }, checked.output));
  if (checked.error) parent.append(element("pre", { class: "rx-error", tabindex: "0" }, checked.error));
  parent.append(element("ul", {}, ...checked.parts.map(verdictRow)));
  if (checked.picture) {
    const place = parent.appendChild(element("div", { class: "rx-drawing" }));
    await showDrawing(place, checked.picture);
  }
}
