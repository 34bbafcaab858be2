// The student's id, which selects their numbers.
import { element } from "./element.js";

const LONGEST = 100;

/** As in grading, case and Unicode form do not matter. @param {string | null} first @param {string | null} second */
export function isSameId(first, second) {
  const canonical = (/** @type {string | null} */ id) => id?.normalize("NFKC").trim().toLowerCase();
  return canonical(first) === canonical(second);
}

/** Why this cannot be an id; empty if it can. @param {string} id */
export function idFault(id) {
  if (!id) return "Type your id first. If you study alone, any id will do.";
  if (id.length > LONGEST) return `An id can have at most ${LONGEST} characters.`;
  if (/["\\\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/u.test(id)) return "An id cannot hold a double quotation mark, a backslash or a tab.";
  return "";
}

/** @param {import("./assignment-work.js").Work} work @param {() => void} onEntered */
export function makeIdForm(work, onEntered) {
  const typing = { autocomplete: "off", autocapitalize: "off", autocorrect: "off", spellcheck: "false" };
  const input = element("input", { id: "ra-id", type: "text", "aria-describedby": "ra-id-note", ...typing });
  const submit = element("button", { class: "rx-button" }, "Show my numbers");
  const note = element("p", { id: "ra-id-note", class: "ra-message", role: "status" });
  const row = element("div", { class: "rx-actions" }, input, submit);
  const root = element("form", { class: "ra-id" }, element("label", { for: "ra-id" }, "Your id"), row, note);
  /** @type {string | null | undefined} */
  let shown;

  // An id copied from a web page or a spreadsheet may bring invisible characters, which would change the numbers.
  const typed = () => input.value.replace(/\p{Cf}/gu, "").trim();

  function describe() {
    const isNew = Boolean(work.student) && !isSameId(typed(), work.student);
    submit.textContent = isNew ? "Change my id" : "Show my numbers";
    if (isNew) note.textContent = `Your id is still ${work.student}.`;
    else note.textContent = work.student ? `You are working as ${work.student}.` : "";
  }

  /** @param {string} id */
  function mayChangeTo(id) {
    if (!work.student || !work.answered.length) return true;
    return confirm(
      `Change your id from ${work.student} to ${id}?\n\nYour answers are kept, but you get other numbers, in every ` +
        "assignment. Hand calculations made for the old id will have to be done again.",
    );
  }

  input.addEventListener("input", describe);
  // A student may type their id and go straight on to an exercise.
  input.addEventListener("change", () => {
    if (!work.student && !idFault(typed())) work.student = typed();
  });
  root.addEventListener("submit", (event) => {
    event.preventDefault();
    const id = typed();
    if (idFault(id)) {
      note.textContent = idFault(id);
      return;
    }
    if (!isSameId(id, work.student)) {
      if (!mayChangeTo(id)) {
        input.value = work.student ?? "";
        describe();
        return;
      }
      work.student = id;
    }
    onEntered();
  });

  return {
    root,
    focus: () => input.focus(),
    /** @param {string} progress */
    say(progress) {
      describe();
      note.append(` ${progress}`);
    },
    refresh() {
      if (shown === work.student) return;
      shown = work.student;
      input.value = shown ?? "";
      describe();
    },
  };
}
