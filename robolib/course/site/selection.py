"""Make the `Edition` of the whole book or of a course, with its student notebooks."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import quote

from robolib.course import content
from robolib.course.authoring import notebooks, reader
from robolib.course.authoring.master import Master
from robolib.course.directory import Course
from robolib.course.settings import AssignmentSettings
from robolib.course.site import kit, practice_choice, references, runnable, source
from robolib.course.site.edition import Assignment, Edition, configuration


@dataclass(frozen=True)
class _InKit(Master):
    """An assignment of a site whose address is not known. Its checks link to the kit's own chapters."""

    headings: Mapping[str, str] = field(default_factory=dict)

    def link(self, section: str) -> str:
        return self.headings.get(section, "")


def whole_book(root: Path, only: str | None = None) -> Edition:
    """Every chapter and assignment under `root`. With `only`, what that one page shows."""
    masters = content.masters(root / "solutions")
    chapters = sorted(path.stem for path in (root / "book").glob("[0-9][0-9]-*.md"))
    assignments = [
        _assignment(reader.load(path), AssignmentSettings(), root, chapters)
        for name, path in masters.items()
        if only in (None, name, "assignments")
    ]
    practice = practice_choice.whole_bank(root)
    return Edition(root, configuration(root)["title"], assignments=tuple(assignments), practice=practice)


def of_course(folder: Path, only: str | None = None) -> Edition:
    """What the settings of the course in `folder` choose. With `only`, what that one page shows."""
    course = Course.open(folder)
    chosen, root = course.settings, content.root()
    assignments = []
    for name, entry in chosen.assignments.items():
        on_any_chapter = bool(entry.exercises) or name not in content.chapters()
        if on_any_chapter or only in (None, name, "assignments"):
            # Students download what a site publishes, so the course keeps those exercises as they are now.
            with course.locked():
                master = course.master(name, keep=only is None)
            assignments.append(_assignment(master, entry, root, list(chosen.chapters)))
    practice = practice_choice.of_course(course.root, chosen)
    return Edition(
        root, chosen.title, chosen.url, chosen.chapters, tuple(assignments), is_course=True, practice=practice
    )


def _assignment(master: Master, entry: AssignmentSettings, root: Path, chapters: list[str]) -> Assignment:
    in_kit = master
    if not master.url:
        in_kit = _InKit(**vars(master), headings=_headings(root, master.cites(chapters)))
    notebook = notebooks.student(in_kit)
    for cell in notebook.cells:
        if cell.cell_type == "markdown" and "nbgrader" not in cell.metadata:
            cell.source = runnable.separate_code_from_maths(cell.source)
    is_standard = master.name in content.chapters() and not entry.exercises
    files = [
        (item.code.renamed.get(name, name), data)
        for item in master.graded
        for name, data in item.code.files.items()
    ]
    return Assignment(
        master.name,
        notebook,
        master.points,
        due=f"{entry.due:%a} {entry.due.day} {entry.due:%b %Y, %H:%M %Z}" if entry.due else "",
        absent=master.cites(name for name in content.chapters() if name not in chapters),
        title=entry.title if is_standard else master.title,
        reading=(master.name,) if is_standard else _reading(master),
        files=tuple(files),
        master=master,
    )


def _reading(master: Master) -> tuple[str, ...]:
    """The chapter of each exercise: the one that its id names, or else the one that holds its section."""
    chapters = content.chapters()
    found = set()
    for item in master.exercises:
        folder = item.id.partition("/")[0]
        if folder in chapters:
            found.add(folder)
        else:
            found.update(name for name in chapters if content.holds(name, item.section))
    return tuple(sorted(found))


def _headings(root: Path, chapters: tuple[str, ...]) -> dict[str, str]:
    """The address of each labelled heading in the notebooks of `chapters`, seen from an assignment."""
    pages = [source.read(root / "book" / f"{name}.md") for name in chapters]
    addresses = {}
    for label, target in references.index(filter(kit.runs, pages)).items():
        # Jupyter's anchor is the heading as it is shown, with a hyphen for each space.
        shown = re.sub(r"\\(.)|[`*]", r"\1", target.text)
        anchor = quote(shown.replace(" ", "-"), safe=":,?'")
        addresses[label] = f"../{kit.chapter_path(target.page.name)}#{anchor}"
    return addresses
