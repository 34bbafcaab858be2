// The code editor. The build bundles this file with CodeMirror.
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { python } from "@codemirror/lang-python";
import { bracketMatching, indentUnit, syntaxHighlighting } from "@codemirror/language";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";

/**
 * @param {HTMLElement} parent
 * @param {{text: string, label: string, onChange: (text: string) => void, onRun: () => void}} options
 */
export function createEditor(parent, { text, label, onChange, onRun }) {
  const run = () => (onRun(), true);
  let isSetting = false;
  const view = new EditorView({
    parent,
    doc: text,
    extensions: [
      lineNumbers(),
      history(),
      bracketMatching(),
      python(),
      indentUnit.of("    "),
      syntaxHighlighting(classHighlighter),
      keymap.of([{ key: "Shift-Enter", run }, { key: "Mod-Enter", run }, indentWithTab, ...defaultKeymap, ...historyKeymap]),
      EditorView.contentAttributes.of({ "aria-label": label }),
      EditorView.updateListener.of((update) => {
        if (update.docChanged && !isSetting) onChange(update.state.doc.toString());
      }),
    ],
  });
  return {
    getText: () => view.state.doc.toString(),
    /** @param {string} newText */
    setText(newText) {
      isSetting = true;
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: newText } });
      isSetting = false;
    },
    focus: () => view.focus(),
    destroy: () => view.destroy(),
  };
}
