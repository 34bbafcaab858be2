"""Reading the cells of a submitted notebook, whichever editor saved it and whatever its fields hold."""

import hashlib
import json
import re
from collections.abc import Collection
from dataclasses import dataclass, field

from robolib.errors import InputError

#: Colab and some other editors keep a pasted picture in the text of its cell.
_PASTED_PICTURE = re.compile(r"data:image/[\w.+-]{1,20};base64,([A-Za-z0-9+/]+={0,2})")
#: Deepnote's footer, and the badges of Colab and Kaggle.
_EDITORS_LINK = re.compile(
    r"""<a\b[^<>]{0,500}?href=["']https://"""
    r"""(?:deepnote\.com/?\?utm_source=created-in-deepnote|colab\.research\.google\.com/|www\.kaggle\.com/code/)"""
    r"""[^<>]{0,500}>\s*<img\b.{0,5000}?</a>""",
    re.DOTALL,
)


@dataclass(eq=False)
class Cell:
    """A submitted cell. ``name`` is the released cell that it stands for; ``pictures`` are in base64.

    An ``untouched`` cell is as some release had it, which need not be the present one. A ``released`` one
    is the course's own copy. The last three fields tell how it last ran for the student.
    """

    kind: str
    source: str
    name: str = ""
    untouched: bool = False
    pictures: dict[str, str] = field(default_factory=dict)
    released: bool = False
    execution_count: int = 0
    ran_cleanly: bool = False
    shown: str = ""


def parse(content: bytes) -> object:
    """A notebook's JSON. Raises `InputError`, whose words follow the file's name, if it is none."""
    if not content.strip():
        raise InputError("is empty")
    if content.startswith(b"%PDF"):
        raise InputError("is a PDF, not a notebook")
    try:
        text = content.decode(json.detect_encoding(content))
    except UnicodeDecodeError:
        text = content.decode("cp1252", errors="replace")
    text = text.strip("\ufeff\x1a\0 \t\r\n")
    if not text.startswith("{"):
        raise InputError("is not a notebook")
    try:
        notebook = json.loads(text, strict=False)
    except (ValueError, RecursionError):
        raise InputError("is damaged or cut short: it is not valid JSON") from None
    if not isinstance(_at(notebook, "cells"), list):
        raise InputError("is not a notebook")
    return notebook


def read_cell(entry: object, names: Collection[str]) -> Cell:
    """``names`` are the ids of the released cells."""
    kind = text_at(entry, "cell_type")
    if kind not in ("code", "raw"):
        kind = "markdown"
    source = text_at(entry, "source").replace("\r\n", "\n").replace("\0", "")
    claims = [
        text_at(entry, "metadata", "nbgrader", "grade_id"),
        text_at(entry, "id"),
        text_at(entry, "metadata", "id"),  # Where Colab keeps it.
    ]
    cell = Cell(kind, source)
    cell.name = next((claim for claim in claims if claim in names), "")
    cell.untouched = _keeps_checksum(source + kind, _at(entry, "metadata", "nbgrader"))
    _read_attachments(cell, _at(entry, "attachments"))
    if kind == "code":
        _read_outputs(cell, entry)
    else:
        cell.source = _EDITORS_LINK.sub("", _with_pictures_attached(cell))
    return cell


def text_at(value: object, *path: str) -> str:
    """The text at ``path``, which a notebook may store as a list of lines; empty if there is none."""
    found = _at(value, *path)
    lines = found if isinstance(found, list) else [found]
    text = "".join(line for line in lines if isinstance(line, str))
    return text.encode(errors="replace").decode()


def list_at(value: object, *path: str) -> list[object]:
    found = _at(value, *path)
    return found if isinstance(found, list) else []


def _at(value: object, *path: str) -> object:
    for key in path:
        value = value.get(key) if isinstance(value, dict) else None
    return value


def _picture_in(bundle: object) -> str:
    kinds = [kind for kind in bundle if kind.startswith("image/")] if isinstance(bundle, dict) else []
    kinds.sort(key=lambda kind: kind == "image/svg+xml")  # That one is never shown, so any other is better.
    return text_at(bundle, kinds[0]) if kinds else ""


def _read_attachments(cell: Cell, attachments: object) -> None:
    if not isinstance(attachments, dict):
        return
    for name, bundle in attachments.items():
        if picture := _picture_in(bundle):
            cell.pictures[name] = picture


def _read_outputs(cell: Cell, entry: object) -> None:
    outputs = list_at(entry, "outputs")
    count = _at(entry, "execution_count")
    if isinstance(count, int):
        cell.execution_count = count
        cell.ran_cleanly = all(text_at(output, "output_type") != "error" for output in outputs)
    for index, output in enumerate(outputs):
        if picture := _picture_in(_at(output, "data")):
            cell.pictures[f"output-{index}"] = picture
        shown = text_at(output, "data", "text/html") or text_at(output, "data", "text/plain")
        if shown:
            cell.shown = shown[:2000]


def _with_pictures_attached(cell: Cell) -> str:
    """Move the pictures in a cell's text to its ``pictures``, and return the text that refers to them."""

    def attach(match: re.Match[str]) -> str:
        name = f"pasted-{len(cell.pictures)}"
        cell.pictures[name] = match[1]
        return f"attachment:{name}"

    return _PASTED_PICTURE.sub(attach, cell.source)


def _keeps_checksum(text: str, flags: object) -> bool:
    """Whether a cell's source and kind still give the checksum that nbgrader stored at its release."""
    grade = _at(flags, "grade") is True
    solution = _at(flags, "solution") is True
    text += f"{grade}{solution}{not solution}{text_at(flags, 'grade_id')}"
    if grade:
        points = str(_at(flags, "points"))
        text += points if "." in points else f"{points}.0"
    digest = hashlib.md5(text.encode(errors="replace"), usedforsecurity=False).hexdigest()
    return digest == _at(flags, "checksum")
