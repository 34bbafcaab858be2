"""Finding the assignment's notebook, by its content, among whatever a student handed in."""

import hashlib
import json
import re
import tempfile
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath
from typing import Any

from robolib.course import archives
from robolib.course.grading.job import Paper
from robolib.course.records.late import TIMESTAMP_FILE
from robolib.errors import InputError

MAX_SUBMISSION_BYTES = 100_000_000
MAX_FILES = 2000
MAX_CELLS = 2000
MAX_SOURCE_CHARACTERS = 10_000_000
MAX_SIDE_BYTES = 20_000_000

_LITTER = {".ipynb_checkpoints", "__MACOSX", "__pycache__", ".DS_Store", ".git", ".venv"}


@dataclass
class Cell:
    """A submitted cell. ``name`` is the released cell that it stands for; ``pictures`` are in base64.

    An ``untouched`` cell is as some release had it, which need not be the present one.
    """

    kind: str
    source: str
    name: str = ""
    untouched: bool = False
    pictures: dict[str, Any] = field(default_factory=dict)
    released: bool = False


@dataclass(frozen=True)
class Found:
    """The notebook's cells, and the files beside it, which its code may import or read."""

    cells: list[Cell]
    files: dict[str, bytes]
    repairs: list[str]
    attention: list[str]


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


def find(paper: Paper, handed_in: Mapping[str, bytes]) -> Found:
    """Raises `InputError`, with what each file is, if none of them is this assignment's notebook."""
    faults: list[str] = []
    files = dict(_unpacked(handed_in, faults))
    refused = list(faults)
    notebooks: dict[str, list[Cell]] = {}
    for name, content in files.items():
        try:
            notebooks[name] = _cells(paper, content)
        except InputError as error:
            if not _is_litter(name):
                faults.append(f"{name} {error}")
                refused += faults[-1:] * (name.endswith(".ipynb") and "notebook of" not in str(error))
    if not notebooks:
        more = f"; and {len(faults) - 5} more files" * (len(faults) > 5)
        raise InputError("; ".join(faults[:5]) + more or "no file was handed in")
    work = {name: _work(paper, cells) for name, cells in notebooks.items()}
    # One changed cell is the id alone, so such a copy is no attempt.
    chosen = max(work, key=lambda n: (len(work[n]) > 1, not _is_litter(n), _attempt(n), len(work[n]), n))
    rivals = [n for n in work if len(work[n]) > 1 and work[n] != work[chosen] and not _is_litter(n)]
    attention = [f"Not used: {fault}." for fault in refused[:5]]
    if rivals or _is_litter(chosen):
        others = f", not {', '.join(rivals[:5])}" if rivals else ", an automatic backup"
        attention.append(f"Graded {chosen}{others}.")
    repairs = [f"Found the notebook as {chosen}."] * (chosen != f"{paper.master.name}.ipynb")
    return Found(notebooks[chosen], _beside(chosen, files), repairs, attention)


def _work(paper: Paper, cells: list[Cell]) -> tuple[str, ...]:
    """The code and answers that are the student's own. Statements change between releases."""
    released = {cell["source"].strip() for cell in paper.released["cells"]}
    exercises = {item.name for item in paper.master.graded + paper.master.written}
    return tuple(
        cell.source
        for cell in cells
        if (cell.kind == "code" or cell.name.removesuffix("-answer") in exercises)
        and not (cell.untouched or cell.source.strip() in released)
    )


def _unpacked(files: Mapping[str, bytes], faults: list[str]) -> Iterator[tuple[str, bytes]]:
    for name, content in files.items():
        if not content.startswith(b"PK\x03\x04") or name.lower().endswith((".npz", ".docx", ".xlsx")):
            yield name, content
            continue
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "archive.zip")
            path.write_bytes(content)
            try:
                members, size = [], 0
                for member, data in archives.members(path):
                    size += len(data)
                    if size > MAX_SUBMISSION_BYTES:
                        raise InputError(f"{name} unpacks to over {MAX_SUBMISSION_BYTES // 1_000_000} MB")
                    members.append((f"{name}/{member}", data))
                yield from members
            except InputError as error:
                faults.append(str(error).replace(str(path), name).replace(path.name, name))


def _cells(paper: Paper, content: bytes) -> list[Cell]:
    notebook = _parsed(content)
    entries = [entry for entry in notebook["cells"] if isinstance(entry, dict)]
    if len(entries) > MAX_CELLS:
        raise InputError(f"has more than {MAX_CELLS} cells")
    names = {cell["id"] for cell in paper.released["cells"]}
    cells = [_cell(entry, names) for entry in entries]
    text = "\n".join(cell.source for cell in cells)
    if len(text) > MAX_SOURCE_CHARACTERS:
        raise InputError(f"has more than {MAX_SOURCE_CHARACTERS:,} characters in its cells")
    master = paper.master
    stated = re.findall(r"""\bAssignment\(\s*["']([^"'\n]{1,80})["']""", text)
    stated = stated or [_field(notebook, str, "metadata", "robolib", "assignment")]
    claimed = {cell.name.removesuffix("-answer") for cell in cells}
    claimed.update(re.findall(r"""\bhw\.(?:check|exercise)\(\s*["'](\w+)""", text))
    if master.name not in stated:
        if stated[0]:
            raise InputError(f"is the notebook of {stated[0]:.80}")
        if 2 * sum(item.name in claimed for item in master.graded) < len(master.graded):
            raise InputError("is the notebook of something other than this assignment")
    return cells


def _parsed(content: bytes) -> dict[str, Any]:
    if not content.strip():
        raise InputError("is empty")
    if content.startswith(b"%PDF"):
        raise InputError("is a PDF, not a notebook")
    try:
        text = content.decode(json.detect_encoding(content))
    except UnicodeDecodeError:
        text = content.decode("cp1252", errors="replace")
    if not text.lstrip().startswith("{"):
        raise InputError("is not a notebook")
    try:
        notebook = json.loads(text, strict=False)
    except (ValueError, RecursionError):
        raise InputError("is damaged or cut short: it is not valid JSON") from None
    if not isinstance(notebook.get("cells"), list):
        raise InputError("is not a notebook")
    return dict(notebook)


def _cell(entry: dict[str, Any], names: set[str]) -> Cell:
    claims = [_field(entry, str, *path) for path in (("metadata", "nbgrader", "grade_id"), ("id",))]
    claims.append(_field(entry, str, "metadata", "id"))  # Where Colab keeps it.
    pictures = {
        name: _joined(_field(bundle, str | list, "image/png") or _field(bundle, str | list, "image/jpeg"))
        for name, bundle in (_field(entry, dict, "attachments") or {}).items()
    }
    for index, output in enumerate(_field(entry, list, "outputs")):
        pictures[f"output-{index}"] = _joined(_field(output, str | list, "data", "image/png"))
    kind = entry["cell_type"] if entry.get("cell_type") in ("code", "raw") else "markdown"
    source = _joined(entry.get("source")).replace("\r\n", "\n").replace("\0", "")
    return Cell(
        kind=kind,
        source=source,
        name=next((claim for claim in claims if claim in names), ""),
        untouched=_keeps_checksum(source + kind, _field(entry, dict, "metadata", "nbgrader") or {}),
        pictures={name: data for name, data in pictures.items() if data},
    )


def _keeps_checksum(text: str, flags: dict[str, Any]) -> bool:
    """Whether a cell's source and kind still give the checksum that nbgrader stored at its release."""
    grade, solution = flags.get("grade") is True, flags.get("solution") is True
    text += f"{grade}{solution}{not solution}{_field(flags, str, 'grade_id')}"
    if grade:
        points = str(_field(flags, int | float, "points"))
        text += points if "." in points else f"{points}.0"
    digest = hashlib.md5(text.encode(errors="replace"), usedforsecurity=False).hexdigest()
    return digest == flags.get("checksum")


def _field(value: Any, kind: Any, *path: str) -> Any:
    """The value at ``path`` if it is of that kind, and otherwise an empty string."""
    for key in path:
        value = value.get(key) if isinstance(value, dict) else None
    return value if isinstance(value, kind) else ""


def _joined(text: Any) -> str:
    lines = text if isinstance(text, list) else [text]
    return "".join(line for line in lines if isinstance(line, str)).encode(errors="replace").decode()


def _is_litter(name: str) -> bool:
    return not _LITTER.isdisjoint(name.split("/"))


def _attempt(name: str) -> list[int]:
    """The numbers that browsers, platforms and students add to later copies: (2), -1, v3, attempt 2."""
    marks = re.findall(
        r"(?:\(|[-_ ]v|attempt[-_ ]?|copy ?)(\d{1,9})|-(\d{1,2})(?=\.\w+$)", name, re.IGNORECASE
    )
    return [int(first or second) for first, second in marks]


def _beside(notebook: str, files: Mapping[str, bytes]) -> dict[str, bytes]:
    folder, beside, size = PurePosixPath(notebook).parent, {}, 0
    for name, content in sorted(files.items(), key=lambda entry: len(entry[1])):
        path = PurePosixPath(name)
        if (
            folder in path.parents
            and ".." not in path.parts
            and path.suffix != ".ipynb"
            and not _is_litter(name)
        ):
            size += len(content)
            if size <= MAX_SIDE_BYTES:
                beside[path.relative_to(folder).as_posix()] = content
    return beside
