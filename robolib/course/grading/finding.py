"""Finding the assignment's notebook, by its content, among whatever a student handed in."""

import re
import tempfile
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

from robolib.course import archives
from robolib.course.grading.cells import Cell, list_at, parse, read_cell, text_at
from robolib.course.grading.job import PreparedAssignment
from robolib.course.records.late import TIMESTAMP_FILE
from robolib.errors import InputError

MAX_SUBMISSION_BYTES = 100_000_000
MAX_FILES = 2000
MAX_CELLS = 2000
MAX_SOURCE_CHARACTERS = 10_000_000
MAX_SIDE_BYTES = 20_000_000

_LITTER = {".ipynb_checkpoints", "__MACOSX", "__pycache__", ".DS_Store", ".git", ".venv"}


class _OtherAssignment(InputError):
    """A sound notebook of something else. Beside the right one, it needs no attention."""


@dataclass(frozen=True)
class Found:
    """The notebook's cells, and the files beside it, which its code may import or read.

    ``is_sample`` means that it bears the mark of `robolib course sample`.
    """

    cells: list[Cell]
    files: dict[str, bytes]
    repairs: list[str]
    attention: list[str]
    is_sample: bool


def read_folder(folder: Path) -> dict[str, bytes]:
    """A submission's files. Links are left out, as they could lead anywhere."""
    files: dict[str, bytes] = {}
    size = 0
    for path in folder.rglob("*"):
        name = path.relative_to(folder).as_posix()
        if path.is_symlink() or not path.is_file() or name == TIMESTAMP_FILE:
            continue
        size += path.stat().st_size
        if size > MAX_SUBMISSION_BYTES or len(files) == MAX_FILES:
            raise InputError(
                f"the submission is over the limit of {MAX_SUBMISSION_BYTES // 1_000_000} MB "
                f"or {MAX_FILES} files, at {name}"
            )
        files[name] = path.read_bytes()
    return dict(sorted(files.items()))


def find(prepared: PreparedAssignment, handed_in: Mapping[str, bytes]) -> Found:
    """Raises `InputError`, with what each file is, if none of them is this assignment's notebook."""
    faults: list[str] = []
    files = dict(_unpacked(handed_in, faults))
    unreadable = list(faults)
    notebooks: dict[str, list[Cell]] = {}
    samples = set()
    for name, content in files.items():
        try:
            notebook = parse(content)
            notebooks[name] = _cells(prepared, notebook)
            if text_at(notebook, "metadata", "robolib", "sample"):
                samples.add(name)
        except InputError as error:
            if _is_litter(name):
                continue
            fault = f"{name} {error}"
            faults.append(fault)
            if name.endswith(".ipynb") and not isinstance(error, _OtherAssignment):
                unreadable.append(fault)
    if not notebooks:
        reasons = faults[:5] or ["no file was handed in"]
        if len(faults) > 5:
            reasons.append(f"and {len(faults) - 5} more files")
        raise InputError("; ".join(reasons))

    chosen, rivals = _choose({name: _work(prepared, cells) for name, cells in notebooks.items()})
    attention = [f"Not used: {fault}." for fault in unreadable[:5]]
    if rivals:
        attention.append(f"Graded {chosen}, not {', '.join(rivals[:5])}.")
    elif _is_litter(chosen):
        attention.append(f"Graded {chosen}, an automatic backup.")
    repairs = []
    if chosen != f"{prepared.master.name}.ipynb":
        repairs.append(f"Found the notebook as {chosen}.")
    return Found(notebooks[chosen], _beside(chosen, files), repairs, attention, chosen in samples)


def _choose(work: Mapping[str, list[str]]) -> tuple[str, list[str]]:
    """The notebook to grade, and the other attempts that differ from it."""
    # One changed cell is the id alone, so such a copy is no attempt.
    attempts = [name for name in work if len(work[name]) > 1]
    candidates = attempts or list(work)
    candidates = [name for name in candidates if not _is_litter(name)] or candidates
    chosen = max(candidates, key=lambda name: (_copy_numbers(name), len(work[name]), name))
    rivals = [name for name in attempts if work[name] != work[chosen] and not _is_litter(name)]
    return chosen, rivals


def _work(prepared: PreparedAssignment, cells: list[Cell]) -> list[str]:
    """The code and answers that are the student's own. Statements change between releases."""
    released = {cell["source"].strip() for cell in prepared.released["cells"]}
    exercises = {item.name for item in prepared.master.exercises}
    work = []
    for cell in cells:
        is_answer = cell.kind == "code" or cell.name.removesuffix("-answer") in exercises
        is_unchanged = cell.untouched or cell.source.strip() in released
        if is_answer and not is_unchanged:
            work.append(cell.source)
    return work


def _unpacked(files: Mapping[str, bytes], faults: list[str]) -> Iterator[tuple[str, bytes]]:
    for name, content in files.items():
        if not content.startswith(b"PK\x03\x04") or name.lower().endswith((".npz", ".docx", ".xlsx")):
            yield name, content
            continue
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "archive.zip")
            path.write_bytes(content)
            try:
                members = []
                size = 0
                for member, data in archives.members(path):
                    size += len(data)
                    if size > MAX_SUBMISSION_BYTES:
                        raise InputError(f"{name} unpacks to over {MAX_SUBMISSION_BYTES // 1_000_000} MB")
                    members.append((f"{name}/{member}", data))
                yield from members
            except InputError as error:
                faults.append(str(error).replace(str(path), name).replace(path.name, name))


def _cells(prepared: PreparedAssignment, notebook: object) -> list[Cell]:
    entries = [entry for entry in list_at(notebook, "cells") if isinstance(entry, dict)]
    if len(entries) > MAX_CELLS:
        raise InputError(f"has more than {MAX_CELLS} cells")
    names = {cell["id"] for cell in prepared.released["cells"]}
    cells = [read_cell(entry, names) for entry in entries]
    text = "\n".join(cell.source for cell in cells)
    if len(text) > MAX_SOURCE_CHARACTERS:
        raise InputError(f"has more than {MAX_SOURCE_CHARACTERS:,} characters in its cells, pictures apart")
    master = prepared.master
    stated = re.findall(r"""\bAssignment\(\s*["']([^"'\n]{1,80})["']""", text)
    stated = stated or [text_at(notebook, "metadata", "robolib", "assignment")]
    claimed = {cell.name.removesuffix("-answer") for cell in cells}
    claimed.update(re.findall(r"""\bhw\.(?:check|exercise)\(\s*["'](\w+)""", text))
    if master.name not in stated:
        if stated[0]:
            raise _OtherAssignment(f"is the notebook of {stated[0]:.80}")
        present = [item for item in master.graded if item.name in claimed]
        if len(present) < len(master.graded) / 2:
            raise _OtherAssignment("is the notebook of something other than this assignment")
    return cells


def _is_litter(name: str) -> bool:
    return not _LITTER.isdisjoint(name.split("/"))


def _copy_numbers(name: str) -> list[int]:
    """The numbers that browsers, platforms and students add to later copies: (2), -1, v3, attempt 2."""
    marks = re.findall(
        r"(?:\(|[-_ ]v|attempt[-_ ]?|copy ?)(\d{1,9})|-(\d{1,2})(?=\.\w+$)", name, re.IGNORECASE
    )
    return [int(first or second) for first, second in marks]


def _beside(notebook: str, files: Mapping[str, bytes]) -> dict[str, bytes]:
    """The files in the notebook's folder, smallest first, as far as they fit."""
    folder = PurePosixPath(notebook).parent
    beside = {}
    size = 0
    for name, content in sorted(files.items(), key=lambda entry: len(entry[1])):
        path = PurePosixPath(name)
        is_inside = folder in path.parents and ".." not in path.parts
        if not is_inside or path.suffix == ".ipynb" or _is_litter(name):
            continue
        size += len(content)
        if size <= MAX_SIDE_BYTES:
            beside[path.relative_to(folder).as_posix()] = content
    return beside
