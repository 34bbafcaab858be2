"""Releasing an assignment: from its master to nbgrader's source and release folders and the gradebook."""

import hashlib
import logging
import os
import sys
from pathlib import Path

import nbformat
from traitlets.config import Config

from robolib.course import files, gradebook
from robolib.course.authoring import notebooks, verify
from robolib.course.authoring.master import Master
from robolib.course.directory import Course
from robolib.course.records import cells, deadlines, rows
from robolib.errors import InputError, RobolibError


def release(course: Course, master: Master) -> Path:
    """Write the student notebook and register its cells. Marks keep their share, and comments stay."""
    verify.refuse_dead(master)
    notebooks.student(master)  # Refuses to go on if a solution would show.
    notebook, path = notebooks.source(master), course.notebook("source", master.name)
    _refuse_to_lose_edits(path)
    notebook.metadata.robolib["cells"] = _cells_digest(notebook)
    with course.gradebook() as book:
        cells.adapt(course, book, master.name, notebook)
        _stamp(course, master).unlink(missing_ok=True)
        book.db.commit()
    files.write(path, nbformat.writes(notebook))
    for item in master.graded:  # nbgrader copies them beside the released notebook.
        for name, content in item.code.files.items():
            files.write(path.parent / item.code.renamed.get(name, name), content)
    _generate(course, path)
    with course.gradebook() as book:
        deadlines.settle(course, book, master.name)
        book.db.commit()
    files.write(_stamp(course, master), master.digest)
    return course.notebook("release", master.name)


def current(course: Course, assignment: str) -> Master:
    """The assignment's master, released first if it never was or has been corrected since."""
    master = course.master(assignment)
    stamp = _stamp(course, master)
    with course.gradebook() as book:
        registered = rows.points(book, assignment) == {item.name: item.points for item in master.exercises}
    intact = registered and course.notebook("release", assignment).exists()
    if not (intact and stamp.exists() and stamp.read_text() == master.digest):
        release(course, master)
    return master


class _Failure(logging.Handler):
    """Keeps the first exception that nbgrader handles. It only logs them, as whole tracebacks."""

    error: BaseException | None = None

    def emit(self, record: logging.LogRecord) -> None:
        if record.levelno >= logging.ERROR:
            self.error = self.error or sys.exception()


def _generate(course: Course, source: Path) -> None:
    """nbgrader's own ``generate_assignment``."""
    from nbgrader.converters import GenerateAssignment, NbGraderException
    from nbgrader.coursedir import CourseDirectory

    from robolib.course import stock

    assignment = source.stem

    class Generate(GenerateAssignment):
        def init_notebooks(self) -> None:
            """nbgrader's own search takes brackets in the course's path for a pattern."""
            folder = self._format_source(assignment, ".")
            self.assignments = {folder: [os.path.join(folder, source.name)]}

    config = stock.configure(Config(), course.root)
    config.CourseDirectory.assignment_id = assignment
    config.GenerateAssignment.force = True
    converter = Generate(coursedir=CourseDirectory(config=config), config=config)
    failure = _Failure()
    converter.log = logging.Logger(__name__)
    converter.log.addHandler(failure)
    try:
        converter.start()
    except NbGraderException as error:
        cause = failure.error or error
        target = course.notebook("release", assignment)
        fault = gradebook.explained(course.root / gradebook.FILE, cause)
        raise fault or RobolibError(f"nbgrader could not write {target}: {cause}") from None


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
