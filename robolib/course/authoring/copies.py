"""A course's copies of robolib's exercises, which no upgrade changes until the instructor takes it."""

import difflib
import hashlib
import json
import shutil
import uuid
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from robolib.course import files
from robolib.course.authoring import entry, modules
from robolib.errors import InputError

FORMAT = 1
#: In a copy, this file holds a digest of each file as it was copied.
ORIGIN = ".origin.json"
_TEXT_FILES = (entry.STATEMENT, "checks.py", "hidden.py", "answers.py", "worked.md", "rubric.md")


@dataclass(frozen=True)
class Correction:
    """How robolib's exercise has changed. ``conflicts`` are changed files that the instructor edited too."""

    copy: Path
    upstream: Mapping[str, bytes]
    changed: tuple[str, ...]
    conflicts: tuple[str, ...]

    def difference(self) -> str:
        lines: list[str] = []
        for name in self.changed:
            old = _content(self.copy / name).decode(errors="replace").splitlines()
            new = self.upstream.get(name, b"").decode(errors="replace").splitlines()
            lines += difflib.unified_diff(old, new, f"course/{name}", f"robolib/{name}", lineterm="", n=2)
        return "\n".join(lines)


def snapshot(folder: Path) -> dict[str, bytes]:
    """An exercise as a folder that is whole in itself, with its helpers and conventions inside."""
    texts = {}
    for name in _TEXT_FILES:
        if (folder / name).exists():
            read = modules.read if name in ("checks.py", "hidden.py") else files.read_text
            texts[name] = read(folder / name)
    roots = [folder / name for name in ("checks.py", "hidden.py") if name in texts]
    for name, source in modules.helpers(roots)[0].items():
        texts[f"{name}.py"] = modules.without_gaps(source) + "\n"
    if (folder.parent / entry.CONVENTIONS).exists():
        texts[entry.CONVENTIONS] = files.read_text(folder.parent / entry.CONVENTIONS)
    return {name: text.encode() for name, text in texts.items()} | entry.attached_files(folder)


def make(folder: Path, copy: Path) -> None:
    """Copy an exercise into a course, whole or not at all."""
    if copy.exists():
        raise InputError(f"{copy} has no {entry.STATEMENT}; restore it, or remove the folder to copy it anew")
    contents = snapshot(folder)
    draft = copy.with_name(f".{uuid.uuid4().hex}")
    try:
        for name, content in contents.items():
            files.write(draft / name, content)
        _write_origin(draft, contents)
        draft.rename(copy)
    finally:
        shutil.rmtree(draft, ignore_errors=True)


def correction(folder: Path, copy: Path) -> Correction | None:
    """None if ``copy`` is the instructor's own exercise, or if robolib's has not changed since."""
    origin = files.read_stored(copy / ORIGIN, FORMAT)
    if origin is None:
        return None
    copied: dict[str, str] = origin["files"]
    upstream = snapshot(folder)
    changed = []
    conflicts = []
    for name in sorted({*copied, *upstream}):
        before = copied.get(name, _digest(b""))
        after = _digest(upstream.get(name, b""))
        if before != after:
            changed.append(name)
            if _digest(_content(copy / name)) not in (before, after):
                conflicts.append(name)
    return Correction(copy, upstream, tuple(changed), tuple(conflicts)) if changed else None


def take(correction: Correction) -> Path:
    """Write the changed files into the copy. Returns the folder that keeps the copy as it was."""
    copy = correction.copy
    number = 1
    while (kept := copy.with_name(f".{copy.name}-before-update-{number}")).exists():
        number += 1
    shutil.copytree(copy, kept)
    for name in correction.changed:
        if name in correction.upstream:
            files.write(copy / name, correction.upstream[name])
        else:
            (copy / name).unlink(missing_ok=True)
    _write_origin(copy, correction.upstream)
    return kept


def _write_origin(copy: Path, contents: Mapping[str, bytes]) -> None:
    digests = {name: _digest(content) for name, content in contents.items()}
    files.write(copy / ORIGIN, json.dumps({"format": FORMAT, "files": digests}, indent=1))


def _content(path: Path) -> bytes:
    return path.read_bytes() if path.exists() else b""


def _digest(content: bytes) -> str:
    """Other line ends, as git may leave on Windows, are no edit."""
    return hashlib.sha256(content.replace(b"\r\n", b"\n")).hexdigest()
