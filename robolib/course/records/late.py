"""Deadlines: the dates and the late policy of ``course.toml``, carried into nbgrader's gradebook."""

import math
from datetime import UTC, datetime, timedelta, tzinfo
from pathlib import Path
from typing import TYPE_CHECKING

from robolib.checks.draw import canonical_id
from robolib.course import files
from robolib.course.directory import SETTINGS_FILE, Course, student_id
from robolib.course.records import ledger
from robolib.course.settings import LatePolicy
from robolib.errors import InputError

if TYPE_CHECKING:
    from nbgrader.api import Gradebook

TIMESTAMP_FILE = "timestamp.txt"


def apply(course: Course, gradebook: "Gradebook", assignment: str) -> dict[str, str]:
    """Record the due date and each submission's time, extension and penalty, and commit.

    Times are read from ``timestamp.txt`` under ``submitted``. A penalty is a share of the marks earned,
    so call this again once marks have changed. Returns, by student id, what a person should look at.
    """
    from nbgrader.api import Student, SubmittedAssignment, SubmittedNotebook
    from sqlalchemy.orm import load_only

    settings, record = course.settings, gradebook.find_assignment(assignment)
    due = settings.assignments[assignment].due
    latest = ledger.load(course, assignment).latest()
    enrolled = {canonical_id(student_id(key)) for (key,) in gradebook.db.query(Student.id)}
    doubts = {
        who: f"has an extension in {SETTINGS_FILE} but is not on the roster"
        for who in settings.assignments[assignment].extensions
        if canonical_id(who) not in enrolled
    }
    record.duedate = _naive(due)
    pairs = (
        gradebook.db.query(SubmittedAssignment, SubmittedNotebook)
        .join(SubmittedNotebook, SubmittedNotebook.assignment_id == SubmittedAssignment.id)
        .filter(SubmittedAssignment.assignment_id == record.id)
        .options(load_only(SubmittedAssignment.student_id), load_only(SubmittedNotebook.id))
    )
    earned = []
    for submission, notebook in pairs.all():
        who = student_id(submission.student_id)
        own, handed_in = deadline(course, assignment, who), None
        try:
            handed_in = read_timestamp(course.folder("submitted", who, assignment))
        except InputError as error:
            doubts[who] = f"{error}; no late penalty was applied"
        if not handed_in and who in latest and latest[who].marked_late:
            doubts.setdefault(
                who,
                "Canvas marks this late but gives no time, so no penalty was applied here; "
                "run again with `--time ID=TIME`, or leave it to Canvas's late policy",
            )
        submission.timestamp = _naive(handed_in)
        submission.extension = own.astimezone(UTC) - due if own and due and own != due else None
        days = days_late(own, handed_in, settings.late, settings.timezone) if own and handed_in else 0
        earned.append((notebook, share_lost(days, settings.late)))
    for notebook, share in earned:
        notebook.late_submission_penalty = round(notebook.score * share, 2) if share else None
    gradebook.db.commit()
    return doubts


def deadline(course: Course, assignment: str, who: str) -> datetime | None:
    """One student's deadline, with their extension if they have one."""
    settings = course.settings.assignments[assignment]
    own = [due for name, due in settings.extensions.items() if canonical_id(name) == canonical_id(who)]
    return own[0] if own else settings.due


def days_late(due: datetime, handed_in: datetime, policy: LatePolicy, zone: tzinfo) -> int:
    """The days begun since the deadline and its grace. A day ends at the same time on the course's clocks.

    >>> due = datetime(2027, 2, 12, 17, tzinfo=UTC)
    >>> [days_late(due, due + timedelta(hours=h), LatePolicy(), UTC) for h in (0, 1, 24, 25)]
    [0, 1, 1, 2]
    """
    start = due.astimezone(UTC) + timedelta(minutes=policy.grace_minutes)
    if handed_in.astimezone(UTC) <= start:
        return 0
    # Python subtracts times of one zone by their clock readings, so a 25-hour Sunday is one day.
    return max(1, math.ceil((handed_in.astimezone(zone) - start.astimezone(zone)) / timedelta(days=1)))


def share_lost(days: int, policy: LatePolicy) -> float:
    return 1.0 if days > policy.zero_after_days else min(1.0, days * policy.percent_per_day / 100)


def read_timestamp(folder: Path) -> datetime | None:
    """When a submission was handed in, if that is known. As in nbgrader, a time with no zone is UTC."""
    path = folder / TIMESTAMP_FILE
    return parse_timestamp(files.read_text(path), str(path)) if path.is_file() else None


def parse_timestamp(text: str, path: str) -> datetime | None:
    """Read the content of a ``timestamp.txt``; ``path`` names it in the error."""
    text = text.strip()
    if not text:
        return None
    try:
        moment = datetime.fromisoformat(text.removesuffix("UTC").strip())
    except ValueError:
        raise InputError(
            f"{path} should hold a time like 2027-02-12 23:59:59 UTC, not {text!r:.60}"
        ) from None
    return moment.astimezone(UTC) if moment.tzinfo else moment.replace(tzinfo=UTC)


def timestamp_text(moment: datetime) -> str:
    """The content of nbgrader's ``timestamp.txt``."""
    return f"{moment.astimezone(UTC):%Y-%m-%d %H:%M:%S.%f} UTC"


def _naive(moment: datetime | None) -> datetime | None:
    """The gradebook holds UTC with no zone."""
    return moment.astimezone(UTC).replace(tzinfo=None) if moment else None
