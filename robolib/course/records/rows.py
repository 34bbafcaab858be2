"""An assignment's rows of the gradebook, as plain data."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from robolib.course.directory import student_id

if TYPE_CHECKING:
    from nbgrader.api import Gradebook


@dataclass(frozen=True)
class Entry:
    """One student's grade for one exercise, out of ``points``. ``needs_marker`` is nbgrader's own flag."""

    points: float
    automatic: float | None
    manual: float | None
    extra: float | None
    needs_marker: bool

    @property
    def score(self) -> float:
        """As nbgrader adds it up, which leaves out the extra credit of an answer with no mark."""
        mark = self.automatic if self.manual is None else self.manual
        return 0 if mark is None else mark + (self.extra or 0)


@dataclass
class Rows:
    """One student's grades, and the comments typed for them, by the cell's name."""

    entries: dict[str, Entry] = field(default_factory=dict)
    comments: dict[str, str] = field(default_factory=dict)


def points(gradebook: "Gradebook", assignment: str) -> dict[str, float]:
    """What each exercise is worth in the gradebook; nothing if the assignment was never released."""
    from nbgrader.api import Assignment, GradeCell, Notebook

    query = (
        gradebook.db.query(GradeCell.name, GradeCell.max_score)
        .join(Notebook, Notebook.id == GradeCell.notebook_id)
        .join(Assignment, Assignment.id == Notebook.assignment_id)
        .filter(Assignment.name == assignment)
    )
    return {name: worth for name, worth in query}


def read(gradebook: "Gradebook", assignment: str) -> dict[str, Rows]:
    """By student id. Two queries serve the class; nbgrader's own accessors make several for each mark."""
    from nbgrader.api import BaseCell, Comment, Grade, GradeCell, SubmittedAssignment, SubmittedNotebook

    students = (
        gradebook.db.query(SubmittedAssignment.student_id)
        .select_from(SubmittedAssignment)
        .join(SubmittedNotebook, SubmittedNotebook.assignment_id == SubmittedAssignment.id)
        .filter(SubmittedAssignment.assignment_id == gradebook.find_assignment(assignment).id)
    )
    grades = (
        students.join(Grade, Grade.notebook_id == SubmittedNotebook.id)
        .join(GradeCell, GradeCell.id == Grade.cell_id)
        .add_columns(GradeCell.name, GradeCell.max_score, Grade.auto_score, Grade.manual_score)
        .add_columns(Grade.extra_credit, Grade.needs_manual_grade)
    )
    comments = (
        students.join(Comment, Comment.notebook_id == SubmittedNotebook.id)
        .join(BaseCell, BaseCell.id == Comment.cell_id)
        .add_columns(BaseCell.name, Comment.manual_comment)
    )
    rows: dict[str, Rows] = defaultdict(Rows)
    for key, name, *values in grades:
        rows[student_id(key)].entries[name] = Entry(*values)
    for key, name, text in comments:
        rows[student_id(key)].comments[name] = text or ""
    return dict(rows)
