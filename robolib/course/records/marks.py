"""Every student's marks on an assignment as they stand now, for the export and the feedback alike."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Any, Literal

from robolib.course.authoring.master import Exercise, Master, Written
from robolib.course.directory import Course, student_id
from robolib.course.records import late, ledger, outcome, roster
from robolib.course.records.people import Person
from robolib.errors import InputError

Status = Literal["graded", "missing", "not graded yet", "could not be graded"]


@dataclass(frozen=True)
class Mark:
    """One exercise. ``score`` is None while a written answer waits for its marker."""

    item: Exercise | Written
    score: float | None
    by_hand: bool = False
    comment: str = ""


@dataclass(frozen=True)
class Standing:
    """One student. Only a ``graded`` one has marks; ``doubts`` are for the instructor alone."""

    person: Person
    status: Status
    marks: tuple[Mark, ...] = ()
    found: outcome.Outcome | None = None
    handed_in: datetime | None = None
    days_late: int = 0
    penalty: float = 0
    doubts: tuple[str, ...] = ()

    @property
    def earned(self) -> float:
        return round(sum(mark.score or 0 for mark in self.marks), 2)

    @property
    def total(self) -> float | None:
        """The mark that counts. There is none, not zero, for work that is missing or ungraded."""
        return max(0.0, round(self.earned - self.penalty, 2)) if self.status == "graded" else None

    @property
    def unmarked(self) -> list[str]:
        return [mark.item.title for mark in self.marks if mark.score is None]


@dataclass(frozen=True)
class Results:
    """``strays`` are doubts that belong to no enrolled student, such as uploads that wait for an owner."""

    master: Master
    standings: list[Standing]
    strays: dict[str, str]

    @property
    def graded(self) -> list[Standing]:
        return [standing for standing in self.standings if standing.status == "graded"]


def exercises(master: Master) -> list[Exercise | Written]:
    return [item for item in master.items if isinstance(item, Exercise | Written)]


def handed_in(course: Course, assignment: str) -> list[str]:
    """The ids that have a folder for the assignment under ``submitted``."""
    folders = [folder for folder in course.root.glob("submitted/*") if (folder / assignment).is_dir()]
    return sorted(student_id(folder.name) for folder in folders)


def results(course: Course, assignment: str) -> Results:
    """Read the gradebook, after bringing late penalties up to date with any marks given by hand."""
    from nbgrader.api import MissingEntry

    master, people = course.master(assignment), dict(roster.load(course).people)
    settings, advice = course.settings, f"run `robolib course grade {assignment}`"
    with course.gradebook() as gradebook:
        try:
            doubts = late.apply(course, gradebook, assignment)
        except MissingEntry:
            raise InputError(f"nothing is graded yet; {advice}") from None
        submissions, grades, comments = _rows(gradebook, assignment)
    present = set(handed_in(course, assignment))
    people |= {who: Person(who) for who in present - people.keys()}
    book, strangers = ledger.load(course, assignment), roster.strangers(course)
    items, standings = exercises(master), []
    for who, person in sorted(people.items()):
        found = outcome.read(course.folder("autograded", who, assignment))
        own = (*(found.attention if found else ()), *([doubts.pop(who)] if who in doubts else []))
        own += (roster.STRANGER,) * (who in strangers)
        by_hand = any(grade.manual_score is not None for grade in grades[who].values())
        if found and not found.reports and not by_hand and who in present:
            standings.append(Standing(person, "could not be graded", found=found, doubts=own))
        elif not grades[who] or (who not in present and book.placed.get(who) == ""):
            standings.append(Standing(person, "not graded yet" if who in present else "missing", doubts=own))
        else:
            worth = {name: grade.points for name, grade in grades[who].items()}
            if found and who in present:
                worth |= {name: report.points for name, report in found.reports.items()}
            if worth != {item.name: item.points for item in items}:
                raise InputError(f"the points have changed since grading; {advice}")
            marks = tuple(_mark(item, grades[who][item.name], comments[who]) for item in items)
            time, penalty = submissions[who]
            time = time.replace(tzinfo=UTC) if time else None
            due = late.deadline(course, assignment, who)
            days = late.days_late(due, time, settings.late, settings.timezone) if due and time else 0
            standings.append(Standing(person, "graded", marks, found, time, days, penalty or 0, own))
    return Results(master, standings, doubts | book.waiting)


def _mark(item: Exercise | Written, grade: Any, comments: dict[str, str]) -> Mark:
    by_hand = grade.manual_score is not None
    waiting = (
        isinstance(item, Written) and not by_hand and (grade.needs_manual_grade or grade.auto_score is None)
    )
    comment = comments.get(item.name) or comments.get(f"{item.name}-answer", "")
    return Mark(
        item, None if waiting else round(grade.score, 2), by_hand or bool(grade.extra_credit), comment
    )


def _rows(gradebook: Any, assignment: str) -> tuple[dict, dict[str, dict], dict[str, dict]]:
    """Three queries for the whole class; nbgrader's own accessors would make several for each mark."""
    from nbgrader.api import BaseCell, Comment, Grade, GradeCell, SubmittedAssignment, SubmittedNotebook

    record = gradebook.find_assignment(assignment)

    def query(*columns: Any) -> Any:
        return (
            gradebook.db.query(SubmittedAssignment.student_id, *columns)
            .select_from(SubmittedAssignment)
            .join(SubmittedNotebook, SubmittedNotebook.assignment_id == SubmittedAssignment.id)
            .filter(SubmittedAssignment.assignment_id == record.id)
        )

    times = query(SubmittedAssignment.timestamp, SubmittedNotebook.late_submission_penalty)
    scores = Grade.score, Grade.auto_score, Grade.manual_score, Grade.extra_credit, Grade.needs_manual_grade
    grades: dict[str, dict] = defaultdict(dict)
    for row in (
        query(GradeCell.name, GradeCell.max_score.label("points"), *scores)
        .join(Grade, Grade.notebook_id == SubmittedNotebook.id)
        .join(GradeCell, GradeCell.id == Grade.cell_id)
    ):
        grades[student_id(row.student_id)][row.name] = row
    comments: dict[str, dict] = defaultdict(dict)
    for key, name, text in (
        query(BaseCell.name, Comment.manual_comment)
        .join(Comment, Comment.notebook_id == SubmittedNotebook.id)
        .join(BaseCell, BaseCell.id == Comment.cell_id)
    ):
        comments[student_id(key)][name] = text or ""
    return {student_id(key): (time, penalty) for key, time, penalty in times}, grades, comments
