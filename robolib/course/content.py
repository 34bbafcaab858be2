"""Where the book and the masters that come with robolib are."""

import re
from pathlib import Path

#: In a course, this folder holds the instructor's own exercises and the copies of those that it uses.
COURSE_BANK = "bank"


def root() -> Path:
    """The folder that holds ``_config.yml``, ``_toc.yml``, ``book`` and ``solutions``."""
    packaged = Path(__file__).with_name("_content")
    return packaged if packaged.is_dir() else Path(__file__).parents[2]


def chapters() -> list[str]:
    """The names of the chapters, such as ``03-rigid-motions``, in order."""
    return sorted(path.stem for path in (root() / "book").glob("[0-9][0-9]-*.md"))


def holds(chapter: str, section: str) -> bool:
    """Whether a section's label, such as ``ch03-transforms``, is one of a chapter's."""
    return section.startswith(f"ch{chapter[:2]}-")


def headings(chapter: str) -> tuple[str, dict[str, str]]:
    """A chapter's title, and those of its sections by label."""
    text = (root() / "book" / f"{chapter}.md").read_text("utf-8")
    titles = dict(re.findall(r"^\((ch[\w-]+)\)=\n+#+ +(.+)$", text, re.MULTILINE))
    return titles.pop(f"ch{chapter[:2]}", chapter), titles


def masters(folder: Path | None = None) -> dict[str, Path]:
    """Each assignment's master, ``NAME/NAME.md`` in ``folder`` (robolib's own unless given), in order."""
    paths = sorted((folder or root() / "solutions").glob("*/*.md"))
    return {path.stem: path for path in paths if path.stem == path.parent.name}


def exercises(course: Path | None = None) -> dict[str, Path]:
    """Every exercise's folder by id, in order. A course's own takes the place of robolib's."""
    found = exercises_in(root() / "solutions")
    if course:
        found |= exercises_in(course / COURSE_BANK)
    return dict(sorted(found.items()))


def exercises_in(bank: Path) -> dict[str, Path]:
    """A hidden folder, such as a copy that is being made, is no exercise."""
    folders = [path.parent for path in bank.glob("*/*/exercise.md")]
    return {f"{each.parent.name}/{each.name}": each for each in folders if not each.name.startswith(".")}
