// Where an answer is written: fields for a hand calculation, or an editor for Python.
import { openEditor } from "./editor.js";
import { button, element } from "./element.js";
import { makeFields } from "./fields.js";
import { blank, fromCell, toCell } from "./fields-cell.js";

/**
 * @param {import("./exercise.js").Settings} settings
 * @param {{onChange: (text: string) => void, onRun: () => void}} handlers
 */
export function makeAnswer({ fields, stub, setup, title }, { onChange, onRun }) {
  const place = element("div");
  const note = element("p", { class: "rx-note", "aria-live": "polite" });
  const toggle = button("", switchForm, "rx-quiet");
  toggle.hidden = !fields.length;
  let text = stub;
  /** @type {ReturnType<typeof makeFields> | null} */
  let form = null;
  /** @type {Awaited<ReturnType<typeof openEditor>> | null} */
  let editor = null;

  /** @param {string} newText */
  function changed(newText) {
    text = newText;
    note.textContent = "";
    onChange(text);
  }

  const asTyped = () => (text === stub ? blank(fields) : fromCell(fields, text));

  /** @param {import("./fields-cell.js").Typed} typed */
  function showFields(typed) {
    editor?.destroy();
    editor = null;
    const isBlank = () => Object.values(typed).flat(2).every((entry) => !entry);
    form = makeFields(fields, typed, { onChange: () => changed(isBlank() ? stub : toCell(fields, typed)), onRun });
    place.replaceChildren(form.root);
    toggle.textContent = "Calculate in Python";
  }

  /** A plain text area serves until the editor has arrived, and for good if it never does. */
  function showEditor() {
    form = null;
    const label = `Your Python for ${title}`;
    const area = element("textarea", { class: "rx-code", "aria-label": label, spellcheck: "false", wrap: "off" });
    area.value = text;
    area.rows = text.split("\n").length + 1;
    area.addEventListener("input", () => changed(area.value));
    const imports = element("details", { class: "rx-setup" }, element("summary", {}, "Already imported"));
    imports.append(element("pre", { tabindex: "0" }, setup));
    const holder = element("div", { class: "rx-editor" }, area);
    place.replaceChildren(...(setup ? [imports] : []), holder);
    toggle.textContent = "Type the numbers";
    const watcher = new IntersectionObserver((sightings) => {
      if (!sightings.some((sighting) => sighting.isIntersecting)) return;
      watcher.disconnect();
      upgrade(holder, area, label).catch(() => {});
    });
    watcher.observe(holder);
  }

  /** @param {HTMLElement} holder @param {HTMLTextAreaElement} area @param {string} label */
  async function upgrade(holder, area, label) {
    const opened = await openEditor(holder, { text, label, onChange: changed, onRun });
    if (!holder.isConnected) return opened.destroy();
    editor = opened;
    if (editor.getText() !== text) editor.setText(text);
    if (document.activeElement === area) editor.focus();
    area.remove();
  }

  function switchForm() {
    if (form) return showEditor();
    const typed = asTyped();
    if (typed) showFields(typed);
    else note.textContent = "The fields cannot hold this code. To go back to them, delete it first.";
    if (!typed && !text.trim()) {
      changed(stub);
      showFields(blank(fields));
    }
  }

  return {
    root: element("div", { class: "rx-answer" }, place, note),
    toggle,
    getText: () => text,
    /** @param {string | null} newText */
    setText(newText) {
      text = newText ?? stub;
      const typed = fields.length ? asTyped() : null;
      if (typed) showFields(typed);
      else if (editor) editor.setText(text);
      else showEditor();
    },
    showFault: () => form?.showFault() ?? false,
  };
}
