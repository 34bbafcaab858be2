"""What a student wrote for each exercise, read from their autograded notebook.

Only their own cells are read. The others hold hidden tests and rubrics, and any output may quote a
hidden case.
"""

import base64
import contextlib
import json
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from robolib.course.authoring.master import Master
from robolib.course.authoring.notebooks import TEXT_STUB
from robolib.course.directory import Course

MAX_CHARACTERS = 20_000

_StoredCell = Mapping[str, Any]


@dataclass(frozen=True)
class AnswerCell:
    """``pictures`` holds the content of each attached image, by the address that ``source`` gives it."""

    source: str
    is_code: bool
    pictures: Mapping[str, bytes]


def read(course: Course, master: Master, student_id: str) -> dict[str, list[AnswerCell]]:
    """By exercise: the answer cell, and the cells that the student added beside it."""
    path = course.folder("autograded", student_id, master.name) / f"{master.name}.ipynb"
    try:
        cells = json.loads(path.read_bytes())["cells"]
    except (OSError, ValueError, KeyError):
        return {}
    owners = {item.name + suffix: item.name for item in master.graded for suffix in ("-given", "-answer", "")}
    owners |= {item.name + suffix: item.name for item in master.written for suffix in ("", "-rubric")}
    answer_cells = {f"{item.name}-answer" for item in master.graded} | {item.name for item in master.written}

    found: dict[str, list[_StoredCell]] = defaultdict(list)
    exercise = None
    after_statement: list[_StoredCell] = []
    for cell in cells:
        name = cell.get("metadata", {}).get("nbgrader", {}).get("grade_id") or cell.get("id", "")
        if name.startswith("added-"):
            (found[exercise] if exercise else after_statement).append(cell)
            continue
        exercise = owners.get(name)
        if exercise:
            found[exercise] += after_statement
        if exercise and name in answer_cells:
            found[exercise].append(cell)
        after_statement = []
    return {name: [_answer(cell) for cell in own if _is_filled(cell)] for name, own in found.items()}


def _is_filled(cell: _StoredCell) -> bool:
    return "".join(cell["source"]).strip() not in ("", TEXT_STUB)


def _answer(cell: _StoredCell) -> AnswerCell:
    source = "".join(cell["source"]).strip("\n")
    if len(source) > MAX_CHARACTERS:
        source = source[:MAX_CHARACTERS] + "\n\n(The rest of this cell is too long to show here.)"
    pictures = {}
    for name, bundle in (cell.get("attachments") or {}).items():
        for encoded in bundle.values():
            with contextlib.suppress(ValueError, TypeError):
                pictures[f"attachment:{name}"] = base64.b64decode("".join(encoded))
    return AnswerCell(source, cell["cell_type"] == "code", pictures)
