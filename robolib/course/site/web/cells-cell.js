// One editable cell: its text, its buttons and what it says. `cells.js` runs it.
import { Output } from "./cells-output.js";
import { openEditor } from "./editor.js";
import { button, element } from "./element.js";
import { storageProblem } from "./store.js";

const NOT_SAVED = "This browser could not save your edit. It will be lost when you leave the page.";
const NOT_RUN = "You have edited this cell. Run it to see its new output.";

export class Cell {
  /**
   * @param {HTMLElement} root
   * @param {string} original
   * @param {{notebook: string, save: (text: string) => boolean, run: (signal: AbortSignal) => Promise<string>}} host
   */
  constructor(root, original, host) {
    this.root = root;
    this.original = original;
    this.host = host;
    this.text = original;
    this.isSaved = true;
    /** The edit that Reset took away. @type {string | null} */
    this.undone = null;
    /** @type {Awaited<ReturnType<typeof openEditor>> | null} */
    this.editor = null;
    /** @type {AbortController | null} */
    this.running = null;

    this.output = new Output(root, host.notebook);
    this.input = /** @type {HTMLElement} */ (root.querySelector(".cell_input"));
    // A saved edit is shown as plain text, so that reading never downloads the editor.
    this.plain = element("pre", { class: "rc-edited", tabindex: "0" });
    this.editorBox = element("div", { class: "rc-editor" });
    this.input.append(this.plain, this.editorBox);

    this.buttons = {
      run: button("Run", () => this.run()),
      edit: button("Edit", () => this.edit()),
      stop: button("Stop", () => this.running?.abort()),
      reset: button("Reset", () => this.reset()),
      undo: button("Undo", () => this.replace(this.undone ?? this.text)),
    };
    this.status = element("span", { class: "rc-status", role: "status" });
    this.problem = element("p", { class: "rc-problem", role: "alert" });
    const bar = element("div", { class: "rc-bar" }, ...Object.values(this.buttons), this.status);
    this.input.after(bar, this.problem);
    // The arrow keys would otherwise turn the page.
    root.addEventListener("keydown", (event) => event.key.startsWith("Arrow") && event.stopPropagation());
    this.refresh();
  }

  /** Show the parts and the buttons that apply now. */
  refresh() {
    const isEdited = this.text !== this.original;
    const hadFocus = document.activeElement;
    this.root.dataset.shows = this.editor ? "editor" : isEdited ? "edit" : "original";
    this.root.classList.toggle("rc-is-edited", isEdited);
    this.root.setAttribute("aria-busy", String(Boolean(this.running)));
    this.plain.textContent = isEdited && !this.editor ? this.text : "";
    const { run, edit, stop, reset, undo } = this.buttons;
    run.setAttribute("aria-disabled", String(Boolean(this.running)));
    edit.hidden = Boolean(this.editor);
    stop.hidden = !this.running;
    reset.hidden = Boolean(this.running) || !(isEdited || this.editor || this.output.isShown);
    undo.hidden = this.undone === null;
    if (Object.values(this.buttons).some((each) => each === hadFocus && each.hidden)) run.focus();
  }

  /** @param {string} words */
  say(words) {
    this.status.textContent = words;
  }

  unfold() {
    this.input.closest("details.hide")?.setAttribute("open", "");
  }

  /** Show text that is saved already, by an earlier visit or by another tab. @param {string} text */
  showSaved(text) {
    if (text === this.text || !this.isSaved) return;
    this.text = text;
    this.editor?.setText(text);
    if (text === this.original) this.output.clear();
    else this.unfold();
    this.say(text === this.original ? "" : NOT_RUN);
    this.refresh();
  }

  /** @param {string} text */
  typed(text) {
    this.text = text;
    this.undone = null;
    this.isSaved = this.host.save(text);
    this.problem.textContent = this.isSaved ? "" : storageProblem() || NOT_SAVED;
    if (!this.running) this.say(text === this.original ? "" : NOT_RUN);
    this.refresh();
  }

  /** Put other text in the cell, and offer to undo that if an edit goes. @param {string} text */
  replace(text) {
    const before = this.text;
    this.editor?.setText(text);
    this.typed(text);
    this.undone = before === this.original || before === text ? null : before;
    this.refresh();
  }

  async edit() {
    if (this.editor || this.root.dataset.opening) return;
    this.root.dataset.opening = "true";
    this.problem.textContent = storageProblem();
    try {
      this.editor = await openEditor(this.editorBox, {
        text: this.text,
        label: "The code of this cell",
        onChange: (text) => this.typed(text),
        onRun: () => this.run(),
      });
      if (this.editor.getText() !== this.text) this.editor.setText(this.text);
      this.refresh();
      this.editor.focus();
    } catch {
      this.say("The editor could not be loaded. Check your connection, and try again.");
    }
    delete this.root.dataset.opening;
  }

  reset() {
    this.editor?.destroy();
    this.editor = null;
    this.editorBox.replaceChildren();
    this.output.clear();
    this.replace(this.original);
    this.say("This is the book's cell and its output.");
  }

  async run() {
    if (this.running) return;
    this.running = new AbortController();
    this.say("Waiting…");
    this.refresh();
    try {
      this.say(await this.host.run(this.running.signal));
    } catch (error) {
      this.say(/** @type {Error} */ (error).message);
    }
    this.running = null;
    this.refresh();
  }
}
