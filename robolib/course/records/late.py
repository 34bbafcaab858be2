"""Late work: when it was handed in, and what the policy of ``course.toml`` takes from it."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta, tzinfo
from pathlib import Path
from typing import TYPE_CHECKING

from robolib.checks.draw import canonical_id
from robolib.course import files
from robolib.course.directory import Course, student_id
from robolib.course.records import deadlines
from robolib.course.records.deadlines import Deadline
from robolib.course.records.ledger import Receipt
from robolib.course.records.outcome import Outcome
from robolib.course.settings import LatePolicy
from robolib.errors import InputError

if TYPE_CHECKING:
    from nbgrader.api import Gradebook

TIMESTAMP_FILE = "timestamp.txt"


@dataclass(frozen=True)
class Timing:
    """How late one student's marked work was. ``doubts`` are what a person should look at."""

    handed_in: datetime | None = None
    due: datetime | None = None
    days: int = 0
    share_lost: float = 0
    doubts: tuple[str, ...] = ()


def timing(
    course: Course, assignment: str, who: str, own: Deadline, found: Outcome | None, receipt: Receipt | None
) -> Timing:
    """The time is that of the attempt that was marked, which a later upload does not change."""
    settings, doubts = course.settings, []
    is_latest = found is None or found.is_of_latest_attempt
    try:
        handed_in = read_timestamp(course.folder("submitted" if is_latest else "autograded", who, assignment))
    except InputError as error:
        return Timing(due=own.due, doubts=(f"{error}; no late penalty was applied",))
    if handed_in is None:
        if is_latest and receipt and receipt.marked_late:
            doubts.append(
                "Canvas marks this late but gives no time, so no penalty was applied here; "
                "run again with `--time ID=TIME`, or leave it to Canvas's late policy"
            )
        return Timing(due=own.due, doubts=tuple(doubts))

    def days_after(due: datetime | None) -> int:
        return days_late(due, handed_in, settings.late, settings.timezone) if due else 0

    days = days_after(own.due)
    for source, other in own.overruled.items():
        if days_after(other) != days:
            doubts.append(
                f"The deadline set in {own.source} ({deadlines.shown(course, own.due)}) was used. "
                f"That from {source} ({deadlines.shown(course, other)}) would change the days late "
                f"from {days} to {days_after(other)}."
            )
    return Timing(handed_in, own.due, days, share_lost(days, settings.late), tuple(doubts))


def record(
    gradebook: "Gradebook", assignment: str, timings: Mapping[str, Timing], earned: Mapping[str, float]
) -> None:
    """Enter each submission's time, and its penalty as a share of ``earned``. The caller commits."""
    from nbgrader.api import SubmittedAssignment, SubmittedNotebook
    from sqlalchemy.orm import load_only

    pairs = (
        gradebook.db.query(SubmittedAssignment, SubmittedNotebook)
        .join(SubmittedNotebook, SubmittedNotebook.assignment_id == SubmittedAssignment.id)
        .filter(SubmittedAssignment.assignment_id == gradebook.find_assignment(assignment).id)
        .options(load_only(SubmittedAssignment.student_id, SubmittedAssignment.timestamp))
        .options(load_only(SubmittedNotebook.late_submission_penalty))
    )
    for submission, notebook in pairs.all():
        who = student_id(submission.student_id)
        share = timings[who].share_lost
        submission.timestamp = deadlines.naive(timings[who].handed_in)
        notebook.late_submission_penalty = round(round(earned.get(who, 0), 2) * share, 2) if share else None


def deadline(course: Course, assignment: str, who: str) -> datetime | None:
    """One student's deadline by ``course.toml`` alone. `Standing.due` is the one that counts."""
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
