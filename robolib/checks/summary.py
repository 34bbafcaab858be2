"""The table at the end of an assignment: what is right, wrong, blank and not yet checked."""

import collections
import json
import os
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from robolib.checks.report import GREEN, GREY, RED, SelfCheck, text_to_html

State = Literal["right", "wrong", "blank", "not yet checked", "written", "not seen"]

_MARKS: dict[State, tuple[str, str]] = {
    "right": ("✓", GREEN),
    "wrong": ("✗", RED),
    "blank": ("○", GREY),
    "not yet checked": ("?", GREY),
    "written": ("✎", GREEN),
    "not seen": ("?", GREY),
}
_TEXT_STUB = re.compile(r"\*?Double-click here and write your answer\.( Put [\w ]+ dollar signs\.)?\*?")
_MAX_NOTEBOOK_BYTES = 100_000_000


@dataclass(frozen=True)
class Row:
    name: str
    state: State
    remark: str = ""


@dataclass(frozen=True)
class SavedNotebook:
    """The student's notebook as it is on disk. ``sources`` is by cell id."""

    file_name: str
    sources: Mapping[str, str]

    def graded_names(self) -> list[str]:
        return [name.removesuffix("-given") for name in self.sources if name.endswith("-given")]


@dataclass(frozen=True)
class Summary:
    """A cell's result. ``notes`` say what the rows rest on."""

    student_id: str
    rows: Sequence[Row]
    notes: Sequence[str]

    def heading(self) -> str:
        counts = collections.Counter(row.state for row in self.rows)
        totals = ", ".join(f"{counts[state]} {state}" for state in _MARKS if counts[state])
        return f"Summary for the id `{self.student_id}`: {totals or 'no exercise is loaded'}."

    def __repr__(self) -> str:
        lines = [f"{row.name}: {row.state}. {row.remark}".strip() for row in self.rows]
        return "\n".join([self.heading(), *lines, *self.notes])

    def _repr_html_(self) -> str:
        lines = [f"<b>{text_to_html(self.heading())}</b>"]
        for row in self.rows:
            mark, colour = _MARKS[row.state]
            text = text_to_html(f"`{row.name}`: {row.state}. {row.remark}")
            lines.append(f'<span style="color:{colour}">{mark}</span> {text}')
        lines += [f"<small>{text_to_html(note)}</small>" for note in self.notes]
        body = "".join(f'<div style="margin:.25em 0">{line}</div>' for line in lines)
        style = f"border-left:4px solid {GREY};padding:.2em .8em"
        return f'<div class="robolib-summary" style="{style}">{body}</div>'


def graded_row(name: str, check: SelfCheck | None, changed: Sequence[str]) -> Row:
    """``check`` is the latest one, and ``changed`` the answer's variables that got a new value after it."""
    if check is None:
        return Row(name, "not yet checked", "Run its cells.")
    report = check.report
    remarks = []
    state: State
    if report.passed:
        state = "right"
    elif report.blank:
        state = "blank"
    else:
        state = "wrong"
        remarks.append(f"{report.parts_right} of {len(report.parts)} checks pass.")
    if check.warning:
        remarks.append("It is near the time limit, or past it.")
    if changed:
        remarks.append(f"`{changed[0]}` was set again after this check, so check it again.")
    return Row(name, state, " ".join(remarks))


def written_row(name: str, saved: SavedNotebook | None) -> Row:
    if saved is None:
        return Row(name, "not seen")
    if name not in saved.sources:
        return Row(name, "not seen", "Its cell was not found in the saved file.")
    if _TEXT_STUB.sub("", saved.sources[name]).strip():
        return Row(name, "written", "A person marks it.")
    return Row(name, "blank")


def written_note(saved: SavedNotebook | None) -> str:
    if saved is None:
        return "This cell cannot see the notebook's file, so look over your written answers yourself."
    return (
        f"Written answers are read from `{saved.file_name}` as it was last saved. "
        "If you typed since, save and run this cell again."
    )


def saved_notebook(assignment: str, variables: Mapping[str, object]) -> SavedNotebook | None:
    """The notebook that this kernel serves, if VS Code or Jupyter says where it is. Colab does not."""
    places = (variables.get("__vsc_ipynb_file__"), os.environ.get("JPY_SESSION_NAME"))
    for place in places:
        if not isinstance(place, str):
            continue
        try:
            sources = _read_sources(Path(place))
        except (OSError, ValueError, KeyError, TypeError, AttributeError):
            continue  # It was renamed, or is being written, or is no notebook.
        if any(f'Assignment("{assignment}"' in source for source in sources.values()):
            return SavedNotebook(Path(place).name, sources)
    return None


def _read_sources(path: Path) -> dict[str, str]:
    if path.stat().st_size > _MAX_NOTEBOOK_BYTES:
        return {}
    sources: dict[str, str] = {}
    for number, cell in enumerate(json.loads(path.read_bytes())["cells"]):
        grade_id = cell.get("metadata", {}).get("nbgrader", {}).get("grade_id")
        name = str(grade_id or cell.get("id", number))
        # The pieces of a split cell share one nbgrader id.
        sources[name] = sources.get(name, "") + "".join(cell["source"])
    return sources
