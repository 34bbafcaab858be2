// The code editor. The build bundles this file with CodeMirror; web/editor.css gives its colours.
import { defaultKeymap, history, historyKeymap, indentLess, indentMore } from "@codemirror/commands";
import { pythonLanguage } from "@codemirror/lang-python";
import { bracketMatching, indentOnInput, indentUnit, syntaxHighlighting } from "@codemirror/language";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";

const KEYS = "Shift+Enter runs the code. Tab indents. To leave the editor, press Esc and then Tab.";
let editorCount = 0;

/**
 * @param {HTMLElement} parent
 * @param {{text: string, label: string, onChange: (text: string) => void, onRun: () => void}} options
 */
export function createEditor(parent, { text, label, onChange, onRun }) {
  editorCount += 1;
  const help = document.createElement("p");
  help.id = `robolib-editor-keys-${editorCount}`;
  help.className = "robolib-editor-keys";
  help.textContent = KEYS;

  let isSetting = false;
  // Tab indents only once the reader is at work here. Someone who is tabbing through the page passes on.
  let tabIndents = false;

  function run() {
    onRun();
    return true;
  }

  /** @param {KeyboardEvent} event */
  function noteKey(event) {
    if (event.key === "Escape") tabIndents = false;
    else if (!["Tab", "Shift"].includes(event.key)) tabIndents = true;
  }

  const view = new EditorView({
    parent,
    doc: text,
    extensions: [
      lineNumbers(),
      history(),
      bracketMatching(),
      pythonLanguage,
      indentUnit.of("    "),
      indentOnInput(),
      syntaxHighlighting(classHighlighter),
      EditorView.domEventObservers({
        keydown: noteKey,
        mousedown: () => void (tabIndents = true),
        blur: () => void (tabIndents = false),
      }),
      keymap.of([
        { key: "Shift-Enter", run },
        { key: "Mod-Enter", run },
        {
          key: "Tab",
          run: (target) => tabIndents && indentMore(target),
          shift: (target) => tabIndents && indentLess(target),
        },
        ...defaultKeymap,
        ...historyKeymap,
      ]),
      EditorView.editorAttributes.of({ class: "robolib-editor" }),
      EditorView.contentAttributes.of({ "aria-label": label, "aria-describedby": help.id, tabindex: "0" }),
      EditorView.updateListener.of((update) => {
        if (update.docChanged && !isSetting) onChange(update.state.doc.toString());
      }),
    ],
  });
  // The theme has shortcuts of its own, such as the arrow keys for the next page.
  view.dom.addEventListener("keydown", (event) => event.stopPropagation());
  view.dom.after(help);

  return {
    getText: () => view.state.doc.toString(),
    /** @param {string} newText */
    setText(newText) {
      isSetting = true;
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: newText } });
      isSetting = false;
    },
    focus() {
      view.focus();
      tabIndents = true;
    },
    destroy() {
      view.destroy();
      help.remove();
    },
  };
}
