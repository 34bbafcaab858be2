"""Bring a folder up to date with a set of files, touching nothing that someone else put there."""

from __future__ import annotations

import json
from collections.abc import Mapping
from pathlib import Path

from robolib.errors import InputError

_MANIFEST = ".robolib-files.json"


def read_tree(folder: Path, prefix: str = "") -> dict[str, bytes]:
    paths = (path for path in sorted(folder.rglob("*")) if path.is_file())
    return {prefix + path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}


def check_destination(folder: Path) -> None:
    """Refuse a folder that already holds a site that is not ours."""
    if folder.exists() and not folder.is_dir():
        raise InputError(f"{folder} is a file; the site needs a folder")
    taken = [name for name in ("index.html", "book", "kit", "_static") if (folder / name).exists()]
    if taken and not (folder / _MANIFEST).exists():
        raise InputError(
            f"{folder} already holds {taken[0]}, which robolib did not write; choose another folder"
        )


def kind(folder: Path) -> str | None:
    """The `kind` of the last `update`. It is empty if none was recorded, and None if there was no update."""
    try:
        return str(json.loads((folder / _MANIFEST).read_text("utf-8")).get("kind", ""))
    except (OSError, ValueError):
        return None


def written(folder: Path) -> set[str]:
    """The files that `update` last put in `folder`."""
    try:
        paths = json.loads((folder / _MANIFEST).read_text("utf-8"))["files"]
    except (OSError, ValueError, KeyError):
        return set()
    return {path for path in paths if not Path(path).is_absolute() and ".." not in Path(path).parts}


def update(folder: Path, files: Mapping[str, bytes], kind: str = "") -> None:
    """Write the `files` that differ, and remove those of the last update that are no longer wanted."""
    folder.mkdir(parents=True, exist_ok=True)
    for stale in written(folder) - set(files):
        (folder / stale).unlink(missing_ok=True)
    manifest = {"format": 1, "kind": kind, "files": sorted(files)}
    (folder / _MANIFEST).write_text(json.dumps(manifest), "utf-8")
    for name, data in files.items():
        path = folder / name
        if not path.is_file() or path.read_bytes() != data:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(data)
