"""Every student's marks on an assignment as they stand now. Every report, page and sheet shows these."""

import dataclasses
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from typing import Literal

from robolib.checks.draw import canonical_id
from robolib.checks.report import Report, Verdict
from robolib.course.authoring import scaling
from robolib.course.authoring.master import Exercise, Master, Written
from robolib.course.directory import Course, student_id, student_key
from robolib.course.records import cells, deadlines, flags, late, ledger, outcome, roster, rows
from robolib.course.records.outcome import Outcome
from robolib.course.records.people import Person
from robolib.course.records.rows import Entry, Rows
from robolib.errors import InputError

Status = Literal["graded", "missing", "not graded yet", "could not be graded"]

EARLIER_ATTEMPT = (
    "The last file that you handed in could not be graded, so these marks are for your earlier attempt. "
    "If you meant to replace it, get in touch with your instructor."
)


@dataclass(frozen=True)
class PartScore:
    """One part of an autograded exercise: it earned ``score`` of ``points``."""

    verdict: Verdict
    score: float
    points: float


@dataclass(frozen=True)
class Mark:
    """One exercise, the ``number``-th of the notebook. ``score`` includes the ``extra`` credit.

    While a written answer is ``waiting`` for its marker, its score is None, or its extra credit alone.
    ``automatic`` is what it earns before any marking by hand, and the scores of ``parts`` add up to that.
    ``full_marks`` says that the course gives this exercise to everyone.
    """

    item: Exercise | Written
    score: float | None
    by_hand: bool = False
    comment: str = ""
    number: int = 0
    waiting: bool = False
    automatic: float = 0
    extra: float = 0
    parts: tuple[PartScore, ...] = ()
    full_marks: bool = False


@dataclass(frozen=True)
class Standing:
    """One student. Only a ``graded`` one has marks. ``due`` is their own deadline, with any extension.

    ``doubts`` are for the instructor alone, and ``notices`` are sentences that the student must be shown.
    """

    person: Person
    status: Status
    marks: tuple[Mark, ...] = ()
    found: Outcome | None = None
    handed_in: datetime | None = None
    days_late: int = 0
    penalty: float = 0
    doubts: tuple[str, ...] = ()
    due: datetime | None = None
    notices: tuple[str, ...] = ()

    @property
    def earned(self) -> float:
        return round(sum(mark.score or 0 for mark in self.marks), 2)

    @property
    def total(self) -> float | None:
        """The mark that counts. There is none, not zero, for work that is missing or ungraded."""
        return max(0.0, round(self.earned - self.penalty, 2)) if self.status == "graded" else None

    @property
    def unmarked(self) -> list[str]:
        return [mark.item.title for mark in self.marks if mark.waiting or mark.score is None]


@dataclass(frozen=True)
class Results:
    """``master`` holds the exercises that count, with the points that they count for.

    ``strays`` are doubts that belong to no enrolled student, such as uploads that wait for an owner, and
    ``notes`` tell the instructor what holds for the whole class.
    """

    master: Master
    standings: list[Standing]
    strays: dict[str, str]
    notes: tuple[str, ...] = ()

    @property
    def graded(self) -> list[Standing]:
        return [standing for standing in self.standings if standing.status == "graded"]

    @property
    def flags(self) -> dict[str, list[str]]:
        """Everything that needs a look, by student id or by an upload's label."""
        found = {standing.person.id: list(standing.doubts) for standing in self.standings if standing.doubts}
        for label, reason in self.strays.items():
            found.setdefault(label, []).append(reason)
        return found


def exercises(master: Master) -> list[Exercise | Written]:
    return master.exercises


def handed_in(course: Course, assignment: str) -> list[str]:
    """The ids that have a folder for the assignment under ``submitted``."""
    return sorted(map(student_id, _folder_names(course, assignment)))


def misnamed(course: Course, assignment: str) -> list[str]:
    """Those of them whose folder is not named as nbgrader needs it."""
    names = _folder_names(course, assignment)
    return sorted(student_id(name) for name in names if student_key(student_id(name)) != name)


def results(course: Course, assignment: str, master: Master | None = None) -> Results:
    """Read the gradebook, and bring its deadlines and late penalties up to date with what it holds."""
    master = master or course.master(assignment)
    present = set(handed_in(course, assignment))
    people = {who: Person(who) for who in present} | dict(roster.load(course).people)
    outcomes = {who: outcome.read(course.folder("autograded", who, assignment)) for who in people}
    book = ledger.load(course, assignment)
    waived = {*scaling.dropped(master), *master.full_marks}
    strangers = roster.strangers(course)
    context = flags.Context(
        course, assignment, book, book.latest(), waived, strangers, misnamed(course, assignment)
    )
    with course.gradebook() as gradebook:
        _refuse_outdated(master, rows.points(gradebook, assignment))
        cells.excuse_from_marking(gradebook, assignment, waived)
        due = deadlines.settle(course, gradebook, assignment)
        timings = {
            who: late.timing(course, assignment, who, deadline, outcomes.get(who), context.latest.get(who))
            for who, deadline in due.students.items()
        }
        stored = rows.read(gradebook, assignment)
        reader = _Reader(master, context, present)
        standings = [
            reader.standing(person, outcomes[who], stored.get(who, Rows()), timings.get(who, late.Timing()))
            for who, person in sorted(people.items())
        ]
        earned = {who: sum(round(e.score, 2) for e in own.entries.values()) for who, own in stored.items()}
        late.record(gradebook, assignment, timings, earned)
        gradebook.db.commit()
    known = {canonical_id(who) for who in people}
    extended = course.settings.assignments[assignment].extensions
    strays = {who: flags.MISSPELT_EXTENSION for who in extended if canonical_id(who) not in known}
    return Results(reader.counted, standings, strays | book.waiting, (*due.notes, *_waiver_notes(master)))


def part_scores(report: Report, *, full_marks: bool = False) -> tuple[PartScore, ...]:
    """The parts' points add up to the report's, and their scores to its score, to the last decimal."""
    right = [index for index, part in enumerate(report.parts) if part.status == "right"]
    others = [index for index, part in enumerate(report.parts) if part.status != "right"]
    worth: dict[int, float] = {}
    for group, total in ((right, report.score), (others, report.points - report.score)):
        shares = scaling.apportion(total, [report.parts[index].weight for index in group])
        worth.update(zip(group, shares, strict=True))
    return tuple(
        PartScore(part, worth[index] if full_marks or index in right else 0.0, worth[index])
        for index, part in enumerate(report.parts)
    )


class _Reader:
    """Turns the gradebook's rows, which know nothing of dropped exercises, into the marks that count."""

    def __init__(self, master: Master, context: flags.Context, present: set[str]) -> None:
        self.counted = scaling.counted(master)
        self._master, self._context, self._present = master, context, present
        self._numbers = {item.name: number for number, item in enumerate(master.exercises, 1)}

    def standing(self, person: Person, found: Outcome | None, own: Rows, timing: late.Timing) -> Standing:
        status = self._status(person.id, found, own.entries)
        if status == "missing":
            return Standing(person, status)
        entries = own.entries if status == "graded" else {}
        doubts = flags.of_student(self._context, person.id, found, entries, timing.doubts)
        if status != "graded":
            return Standing(person, status, found=found, doubts=doubts)
        reports = found.reports if found else {}
        marks = tuple(self._mark(item, own, reports.get(item.name)) for item in self.counted.exercises)
        notices = _waiver_notices(self._master)
        if found and found.unread:
            notices = (EARLIER_ATTEMPT, *notices)
        earned = round(sum(mark.score or 0 for mark in marks), 2)
        return Standing(
            person,
            status,
            marks,
            found=self._as_counted(found) if found else None,
            handed_in=timing.handed_in,
            days_late=timing.days,
            penalty=round(earned * timing.share_lost, 2),
            doubts=doubts,
            due=timing.due,
            notices=notices,
        )

    def _status(self, who: str, found: Outcome | None, entries: Mapping[str, Entry]) -> Status:
        if who not in self._present:
            was_someone_elses = self._context.book.placed.get(who) == ""
            return "graded" if entries and not was_someone_elses else "missing"
        by_hand = any(entry.manual is not None for entry in entries.values())
        if found and not (found.was_graded or found.unread or by_hand):
            return "could not be graded"
        if not entries:
            return "not graded yet"
        if found and found.was_graded and not found.unread and self._predates_the_master(found, entries):
            return "not graded yet"
        return "graded"

    def _predates_the_master(self, found: Outcome, entries: Mapping[str, Entry]) -> bool:
        """Whether an exercise was added since grading, or its score is still in other points."""
        for item in self.counted.graded:
            report, entry = found.reports.get(item.name), entries.get(item.name)
            if report is None or entry is None:
                return True
            if report.points != entry.points and cells.score_out_of(report, entry.points) != entry.automatic:
                return True
        return False

    def _as_counted(self, found: Outcome) -> Outcome:
        reports = {
            item.name: dataclasses.replace(found.reports[item.name], points=item.points)
            for item in self.counted.graded
            if item.name in found.reports
        }
        return dataclasses.replace(found, reports=reports)

    def _mark(self, item: Exercise | Written, own: Rows, report: Report | None) -> Mark:
        entry = own.entries[item.name]
        factor = item.points / entry.points
        full_marks = item.name in self._master.full_marks
        automatic = round((entry.automatic or 0) * factor, 2)
        parts: tuple[PartScore, ...] = ()
        if report and cells.score_out_of(report, entry.points) == entry.automatic:
            report = dataclasses.replace(report, points=item.points)
            automatic, parts = report.score, part_scores(report, full_marks=full_marks)
        if full_marks:
            automatic = item.points
        by_hand = entry.manual is not None and not full_marks
        unmarked = entry.manual is None and (entry.needs_marker or entry.automatic is None)
        waiting = unmarked and not full_marks and (isinstance(item, Written) or entry.automatic is None)
        extra = (entry.extra or 0) * factor
        earned = (entry.manual or 0) * factor if by_hand else automatic
        return Mark(
            item,
            score=None if waiting and not extra else round(earned + extra, 2),
            by_hand=by_hand or bool(extra),
            comment=own.comments.get(item.name) or own.comments.get(f"{item.name}-answer", ""),
            number=self._numbers[item.name],
            waiting=waiting,
            automatic=automatic,
            extra=round(extra, 2),
            parts=parts,
            full_marks=full_marks,
        )


def _folder_names(course: Course, assignment: str) -> list[str]:
    return [folder.name for folder in course.root.glob("submitted/*") if (folder / assignment).is_dir()]


def _refuse_outdated(master: Master, in_gradebook: Mapping[str, float]) -> None:
    advice = f"run `robolib course grade {master.name}`"
    if not in_gradebook:
        raise InputError(f"nothing is graded yet; {advice}")
    if in_gradebook != {item.name: item.points for item in master.exercises}:
        raise InputError(f"the exercises or their points have changed since grading; {advice}")


def _waiver_notes(master: Master) -> list[str]:
    notes = []
    if dropped := scaling.dropped(master):
        notes.append(f"Dropped: {', '.join(dropped)}.")
    if master.full_marks:
        notes.append(f"Full marks for everyone: {', '.join(master.full_marks)}.")
    if notes:
        notes.append("The formgrader and `nbgrader export` still show the marks as they were earned.")
    return [" ".join(notes)] if notes else []


def _waiver_notices(master: Master) -> tuple[str, ...]:
    dropped, notices = scaling.dropped(master), []
    for number, item in enumerate(master.exercises, 1):
        if item.name in dropped:
            notices.append(f"Exercise {number}, “{item.title}”, was dropped, and counts for nobody.")
        elif item.name in master.full_marks:
            notices.append(f"Everyone gets full marks for exercise {number}, “{item.title}”.")
    return tuple(notices)
