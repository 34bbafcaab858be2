"""Releasing an assignment: from its master to nbgrader's source and release folders and the gradebook."""

import hashlib
import logging
import os
from pathlib import Path

import nbformat
from traitlets.config import Config

from robolib.course import files
from robolib.course.authoring import notebooks
from robolib.course.authoring.master import Master
from robolib.course.directory import Course
from robolib.errors import InputError, RobolibError


def release(course: Course, master: Master) -> Path:
    """Write the student notebook and register its cells. Marks and comments already given stay."""
    from nbgrader.converters import GenerateAssignment, NbGraderException
    from nbgrader.coursedir import CourseDirectory

    from robolib.course import stock

    notebooks.student(master)  # Refuses to go on if a solution would show.
    notebook, path = notebooks.source(master), course.notebook("source", master.name)
    _refuse_to_lose_edits(path)
    _refuse_to_orphan_marks(course, master, notebook)
    notebook.metadata.robolib["cells"] = _cells_digest(notebook)
    _stamp(course, master).unlink(missing_ok=True)
    files.write(path, nbformat.writes(notebook))

    class Generate(GenerateAssignment):
        def init_notebooks(self) -> None:
            """nbgrader's own search takes brackets in the course's path for a pattern."""
            folder = self._format_source(master.name, ".")
            self.assignments = {folder: [os.path.join(folder, path.name)]}

    config = stock.configure(Config(), course.root)
    config.CourseDirectory.assignment_id = master.name
    config.GenerateAssignment.force = True
    converter = Generate(coursedir=CourseDirectory(config=config), config=config)
    converter.log = logging.getLogger(__name__)
    try:
        converter.start()
    except NbGraderException as error:
        raise RobolibError(f"nbgrader could not release {master.name}: {error}") from None
    files.write(_stamp(course, master), master.digest)
    return course.notebook("release", master.name)


def current(course: Course, assignment: str) -> Master:
    """The assignment's master, released first if it never was or has been corrected since."""
    master = course.master(assignment)
    stamp = _stamp(course, master)
    intact = course.notebook("release", assignment).exists() and (course.root / "gradebook.db").exists()
    if not (intact and stamp.exists() and stamp.read_text() == master.digest):
        release(course, master)
    return master


def _stamp(course: Course, master: Master) -> Path:
    return course.root / "masters" / master.name / ".released"


def _cells_digest(notebook: nbformat.NotebookNode) -> str:
    """The id cell is left out, so that an instructor may try the notebook."""
    sources = [cell.source for cell in notebook.cells if cell.source and cell.get("id") != notebooks.ID_CELL]
    return hashlib.sha256("\0".join(sources).encode()).hexdigest()


def _refuse_to_lose_edits(path: Path) -> None:
    if path.exists():
        try:
            old = nbformat.read(path, 4)
            untouched = old.metadata.get("robolib", {}).get("cells") == _cells_digest(old)
        except ValueError:
            untouched = False
        if not untouched:
            raise InputError(
                f"{path} was edited, but it is made from masters/{path.stem}/{path.stem}.md. "
                "Make the change there, then delete the edited notebook."
            )


def _refuse_to_orphan_marks(course: Course, master: Master, notebook: nbformat.NotebookNode) -> None:
    new = {cell.id for cell in notebook.cells if "nbgrader" in cell.metadata}
    with course.gradebook() as gradebook:
        graded = [a for a in gradebook.assignments if a.name == master.name and a.num_submissions]
        old = {cell.name for a in graded for book in a.notebooks for cell in book.source_cells}
    if graded and old != new:
        changed = sorted({name.partition("-")[0] for name in old ^ new})
        raise InputError(
            f"{master.name} has marks already, so exercises cannot be added, removed or renamed "
            f"({', '.join(changed)}). Their statements, checks and points can still be corrected."
        )
