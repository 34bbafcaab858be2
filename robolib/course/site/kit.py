"""The student kit: notebooks, and a wheel of the installed library without the instructor's package."""

from __future__ import annotations

import base64
import csv
import hashlib
import io
import json
import zipfile
from collections import defaultdict
from collections.abc import Iterable, Mapping
from importlib.metadata import metadata
from pathlib import Path, PurePosixPath
from typing import Any

import robolib
from robolib.course.colab import WHEEL
from robolib.course.site.edition import Edition
from robolib.course.site.source import Code, Page

ZIP = "robolib-kit.zip"
INSTALL_COMMAND = "python -m pip install -r requirements.txt"
_INSTRUCTORS_ONLY = ("course", "__main__.py")

_README = f"""\
The student kit

You need Python 3.11 or later. In this folder, best inside a virtual environment:

    {INSTALL_COMMAND}
    python -m jupyterlab

assignments/  the notebooks that you fill in and hand in, and files that they use; keep the names
chapters/     the chapters of the book, to run and change

In Colab, upload a notebook and run its first cell. If it asks for a file, choose {WHEEL}.
The "Set up" page of the book has more.
"""


def runs(page: Page) -> bool:
    """Whether the page is offered as a notebook."""
    return bool(page.number) and any(isinstance(piece, Code) for piece in page.pieces)


def chapter_path(name: str) -> str:
    # The prefix keeps a chapter from being handed in for the assignment of the same name.
    return f"chapters/chapter-{name}.ipynb"


def assignment_path(name: str) -> str:
    return f"assignments/{name}.ipynb"


def files(edition: Edition, chapters: Mapping[str, dict[str, Any]]) -> dict[str, bytes]:
    """Everything that the site serves under kit/, by path. `chapters` are runnable notebooks by name."""
    notebooks = {chapter_path(name): notebook for name, notebook in chapters.items()}
    notebooks |= {assignment_path(each.name): each.notebook for each in edition.assignments}
    served = {path: json.dumps(nb, indent=1, ensure_ascii=False).encode() for path, nb in notebooks.items()}
    served |= _exercise_files(edition, taken=served)
    served[WHEEL] = wheel()
    extras = {"README.txt": _README.encode(), "requirements.txt": f"./{WHEEL}[student]\n".encode()}
    return {**served, ZIP: _zip({f"robolib-kit/{path}": data for path, data in (extras | served).items()})}


def _exercise_files(edition: Edition, taken: Iterable[str]) -> dict[str, bytes]:
    """The files that lie beside the assignments' notebooks.

    A name that would stand for two different things is left out, even if only on a disk that ignores case.
    Nothing is lost by that: a notebook carries its files, and writes them when it runs.
    """
    wanted = [(f"assignments/{name}", data) for each in edition.assignments for name, data in each.files]
    meanings: defaultdict[str, set[bytes | str]] = defaultdict(set)
    for path in taken:
        meanings[path.casefold()].add("a notebook")
    for path, data in wanted:
        meanings[path.casefold()].add(data)
        for folder in PurePosixPath(path).parents:
            meanings[str(folder).casefold()].add("a folder")
    return {path: data for path, data in wanted if len(meanings[path.casefold()]) == 1}


def wheel() -> bytes:
    """A wheel of the running library. It has no `robolib.course`, so no solutions, and no command."""
    package = Path(robolib.__file__).parent
    contents = {}
    for path in sorted(package.rglob("*")):
        parts = path.relative_to(package).parts
        hidden = any(part == "__pycache__" or part.startswith(".") for part in parts)
        if path.is_file() and not hidden and parts[0] not in _INSTRUCTORS_ONLY:
            contents["/".join(("robolib", *parts))] = path.read_bytes()
    info = f"robolib-{robolib.__version__}.dist-info"
    contents[f"{info}/METADATA"] = _metadata().encode()
    contents[f"{info}/WHEEL"] = (
        b"Wheel-Version: 1.0\nGenerator: robolib\nRoot-Is-Purelib: true\nTag: py3-none-any\n"
    )
    record = io.StringIO()
    rows = [(path, f"sha256={_checksum(data)}", len(data)) for path, data in contents.items()]
    csv.writer(record, lineterminator="\n").writerows([*rows, (f"{info}/RECORD", "", "")])
    return _zip({**contents, f"{info}/RECORD": record.getvalue().encode()})


def _metadata() -> str:
    installed = metadata("robolib")
    needs = [
        requirement
        for requirement in installed.get_all("Requires-Dist") or []
        if "extra ==" not in requirement or "student" in requirement.partition("extra ==")[2]
    ]
    fields = [("Metadata-Version", "2.1"), ("Name", "robolib"), ("Version", robolib.__version__)]
    fields += [(name, installed[name]) for name in ("Summary", "Requires-Python")]
    fields += [("Provides-Extra", "student"), *(("Requires-Dist", need) for need in needs)]
    return "".join(f"{name}: {value}\n" for name, value in fields)


def _checksum(data: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()


def _zip(contents: Mapping[str, bytes]) -> bytes:
    """An archive that depends on nothing but `contents`."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for path, data in contents.items():
            entry = zipfile.ZipInfo(path)
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()
