"""What one site holds: the whole book, or the chapters and assignments that a course chose."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from robolib.course.authoring.master import Master
from robolib.course.site.practice_choice import Practice


@dataclass(frozen=True)
class Assignment:
    """`notebook` is the students' version, and `due` a date in words.

    `reading` names the chapters that it is set on, and `absent` those that its hints need and the site lacks.
    `files` holds each file that an exercise needs, with its name. Its page is made from `master`.
    """

    name: str
    notebook: dict[str, Any]
    points: float
    due: str = ""
    absent: tuple[str, ...] = ()
    title: str = ""
    reading: tuple[str, ...] = ()
    files: tuple[tuple[str, bytes], ...] = ()
    master: Master | None = None

    @property
    def docname(self) -> str:
        return f"assignments/{self.name}"


@dataclass(frozen=True)
class Edition:
    """`root` holds _config.yml, _toc.yml and book/. `chapters` of None means all; `url` may be empty."""

    root: Path
    title: str
    url: str = ""
    chapters: tuple[str, ...] | None = None
    assignments: tuple[Assignment, ...] = ()
    is_course: bool = False
    practice: Practice = field(default_factory=Practice)


def configuration(root: Path) -> dict[str, Any]:
    return dict(yaml.safe_load((root / "_config.yml").read_text("utf-8-sig")))


def outline(root: Path) -> dict[str, list[str]]:
    """The names of the pages in each part of _toc.yml, whether or not they exist."""

    def names(entry: dict[str, str]) -> list[str]:
        if "glob" in entry:
            return sorted(path.stem for path in root.glob(entry["glob"] + ".md"))
        return [Path(entry["file"]).stem]

    parts = yaml.safe_load((root / "_toc.yml").read_text("utf-8-sig"))["parts"]
    return {part["caption"]: [name for entry in part["chapters"] for name in names(entry)] for part in parts}
