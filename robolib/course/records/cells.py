"""Changing the cells and points of an assignment that already has marks, which nbgrader refuses to do."""

import dataclasses
import math
from collections.abc import Collection, Mapping
from typing import TYPE_CHECKING

from robolib.checks.report import Report
from robolib.course.directory import SETTINGS_FILE, Course, student_id
from robolib.course.records import outcome
from robolib.errors import InputError

if TYPE_CHECKING:
    from nbformat import NotebookNode
    from nbgrader.api import BaseCell, Gradebook, GradeCell, Notebook


def adapt(course: Course, gradebook: "Gradebook", assignment: str, source: "NotebookNode") -> None:
    """Give the gradebook the cells and points of the source notebook. Every mark keeps its share.

    The caller commits, so the points and the marks change together or not at all.
    """
    from nbgrader import api, utils

    try:
        record = gradebook.find_notebook(assignment, assignment)
    except api.MissingEntry:
        return
    database = gradebook.db
    submitted = [key for (key,) in database.query(api.SubmittedNotebook.id).filter_by(notebook_id=record.id)]
    if not submitted:
        return  # nbgrader registers such an assignment afresh.

    cells = {cell.metadata.nbgrader.grade_id: cell for cell in source.cells if "nbgrader" in cell.metadata}
    graded = {name: cell for name, cell in cells.items() if utils.is_grade(cell)}
    answers = {name for name, cell in cells.items() if utils.is_solution(cell)}
    kept = {
        old.name: old
        for old in record.grade_cells
        if old.name in graded and graded[old.name].cell_type == old.cell_type
    }
    leaving = [old for old in record.grade_cells if old.name not in kept]
    leaving += [old for old in record.solution_cells if old.name not in answers]
    new_answers = answers - {old.name for old in record.solution_cells}
    new_cells = cells.keys() - {old.name for old in record.source_cells}
    _refuse_to_orphan_marks(gradebook, assignment, leaving)

    # Take out what the notebook no longer has.
    for old in leaving:
        database.query(api.Grade).filter_by(cell_id=old.id).delete()
        database.query(api.Comment).filter_by(cell_id=old.id).delete()
        database.delete(old)
    for old in record.source_cells:
        if old.name not in cells:
            database.delete(old)
    database.flush()

    # Add what is new, with an empty grade or comment for everyone who has handed in.
    for name in graded.keys() - kept.keys():
        points = float(graded[name].metadata.nbgrader.points)
        cell = api.GradeCell(name=name, notebook=record, max_score=points, cell_type=graded[name].cell_type)
        database.add_all([cell, *(api.Grade(cell=cell, notebook_id=key) for key in submitted)])
    for name in new_answers:
        cell = api.SolutionCell(name=name, notebook=record)
        database.add_all([cell, *(api.Comment(cell=cell, notebook_id=key) for key in submitted)])
    for name in new_cells:
        database.add(api.SourceCell(name=name, notebook=record, cell_type=cells[name].cell_type))

    worth = {old: float(graded[name].metadata.nbgrader.points) for name, old in kept.items()}
    changed = {old: points for old, points in worth.items() if points != old.max_score}
    if changed:
        _rescale(course, gradebook, record, changed)


def excuse_from_marking(gradebook: "Gradebook", assignment: str, waived: Collection[str]) -> None:
    """Have the formgrader ask for a first mark on every exercise but these. The caller commits."""
    from nbgrader.api import Grade

    for cell in gradebook.find_notebook(assignment, assignment).grade_cells:
        needed = cell.name not in waived
        unmarked = gradebook.db.query(Grade).filter_by(cell_id=cell.id, auto_score=None, manual_score=None)
        unmarked.filter_by(needs_manual_grade=not needed).update(
            {"needs_manual_grade": needed}, synchronize_session=False
        )


def score_out_of(report: Report, points: float) -> float:
    """What the same verdicts earn if the exercise is worth this much."""
    return dataclasses.replace(report, points=points).score


def _refuse_to_orphan_marks(gradebook: "Gradebook", assignment: str, leaving: list["BaseCell"]) -> None:
    from nbgrader.api import Comment, Grade

    has_mark = Grade.auto_score.is_not(None) | Grade.manual_score.is_not(None) | (Grade.extra_credit != 0)
    marked = set()
    for cell in leaving:
        grades = gradebook.db.query(Grade.id).filter(Grade.cell_id == cell.id, has_mark)
        comments = gradebook.db.query(Comment.id).filter(Comment.cell_id == cell.id)
        if grades.count() or comments.filter(Comment.manual_comment != "").count():
            marked.add(cell.name.partition("-")[0])
    if marked:
        listed = ", ".join(f'"{name}"' for name in sorted(marked))
        raise InputError(
            f"{assignment} has marks for {listed}, so it cannot be removed or renamed. Put it back, "
            f"and add drop = [{listed}] under [assignments.{assignment}] in {SETTINGS_FILE}."
        )


def _rescale(
    course: Course, gradebook: "Gradebook", record: "Notebook", changed: Mapping["GradeCell", float]
) -> None:
    from nbgrader.api import Grade, SubmittedAssignment, SubmittedNotebook
    from sqlalchemy.orm import load_only

    cells = {cell.id: cell for cell in changed}
    grades = (
        gradebook.db.query(SubmittedAssignment.student_id, Grade)
        .join(SubmittedNotebook, SubmittedNotebook.assignment_id == SubmittedAssignment.id)
        .join(Grade, Grade.notebook_id == SubmittedNotebook.id)
        .filter(Grade.cell_id.in_(cells))
        .options(load_only(Grade.cell_id, Grade.auto_score, Grade.manual_score, Grade.extra_credit))
    ).all()
    reports = {key: _reports(course, record.name, student_id(key)) for key in {key for key, _ in grades}}
    for key, grade in grades:
        cell = cells[grade.cell_id]
        before, now = cell.max_score, changed[cell]
        report = reports[key].get(cell.name)
        # The score that regrading will give, or its rounding would look like a changed answer.
        if report and score_out_of(report, before) == grade.auto_score:
            grade.auto_score = score_out_of(report, now)
        else:
            grade.auto_score = _same_share(grade.auto_score, before, now)
        grade.manual_score = _same_share(grade.manual_score, before, now)
        grade.extra_credit = _same_share(grade.extra_credit, before, now)
    for cell, points in changed.items():
        cell.max_score = points


def _reports(course: Course, assignment: str, who: str) -> Mapping[str, Report]:
    try:
        found = outcome.read(course.folder("autograded", who, assignment))
    except InputError:
        return {}  # Grading writes it anew.
    return found.reports if found else {}


def _same_share(mark: float | None, before: float, now: float) -> float | None:
    """It is not rounded, so changing the points back restores the mark that was typed.

    >>> _same_share(_same_share(5, 6, 0.8), 0.8, 6)
    5.0
    """
    if mark is None or before == 0:
        return mark
    exact = mark * now / before
    return round(exact, 2) if math.isclose(exact, round(exact, 2)) else exact
