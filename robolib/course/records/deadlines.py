"""Each student's deadline. It can be set in ``course.toml``, in nbgrader, or on the platform.

robolib copies the deadlines into the gradebook. It keeps a note there of what it wrote, in the same
transaction, and so can tell its own values from those that a person has entered in nbgrader since.
"""

import dataclasses
import json
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta
from typing import TYPE_CHECKING

from robolib.checks.draw import canonical_id
from robolib.course.directory import SETTINGS_FILE, Course, student_id
from robolib.course.records import ledger
from robolib.errors import InputError

if TYPE_CHECKING:
    from nbgrader.api import Assignment, Gradebook, SubmittedAssignment

FORMAT = 1


@dataclass(frozen=True)
class Deadline:
    """``due`` counts, and ``source`` says where it was set. ``overruled`` holds the others, by source."""

    due: datetime | None
    source: str
    overruled: dict[str, datetime | None] = field(default_factory=dict)


@dataclass(frozen=True)
class Deadlines:
    """``students`` holds those in the gradebook, by id. ``notes`` concern the whole class."""

    students: dict[str, Deadline]
    notes: tuple[str, ...]


@dataclass
class _Written:
    """What robolib last saw and wrote.

    ``due`` is that of the settings, and ``replaced`` a date of unknown origin that it took the place of.
    ``extensions`` are those that it wrote and ``granted`` those that a person did, in seconds by id.
    """

    due: str = ""
    replaced: str = ""
    extensions: dict[str, float] = field(default_factory=dict)
    granted: dict[str, float] = field(default_factory=dict)


def settle(course: Course, gradebook: "Gradebook", assignment: str) -> Deadlines:
    """Work out every deadline and enter it in the gradebook. The caller commits."""
    from nbgrader.api import SubmittedAssignment
    from sqlalchemy.orm import load_only

    record = gradebook.find_assignment(assignment)
    query = gradebook.db.query(SubmittedAssignment).filter_by(assignment_id=record.id)
    rows = query.options(load_only(SubmittedAssignment.student_id, SubmittedAssignment.extension))
    submissions = {student_id(row.student_id): row for row in rows}
    chosen = course.settings.assignments[assignment]
    in_settings = {canonical_id(who): due for who, due in chosen.extensions.items()}
    on_platform = _platform_extensions(course, assignment)

    stored = _load(gradebook, record)
    written = _Written(**json.loads(stored)["written"]) if stored else _Written()
    if not stored and record.duedate:  # An extension that the settings explain was written by robolib.
        for who, submission in submissions.items():
            if submission.extension and in_settings.get(canonical_id(who)) == _due(submission, record):
                written.extensions[who] = submission.extension.total_seconds()
    common, notes = _common_deadline(course, record, written, is_first=not stored)

    students = {}
    for who, submission in submissions.items():
        seconds = submission.extension.total_seconds() if submission.extension else 0
        if seconds != written.extensions.get(who, 0):
            written.granted[who] = seconds
        extensions = {}
        if common.due and written.granted.get(who):
            extensions["nbgrader"] = common.due + timedelta(seconds=written.granted[who])
        if common.due and who in on_platform and on_platform[who] > common.due:
            extensions["the platform"] = on_platform[who]
        own = students[who] = _own_deadline(common, in_settings.get(canonical_id(who)), extensions)
        if own.due and common.due:
            submission.extension = (own.due.astimezone(UTC) - common.due) or None
        if submission.extension:
            written.extensions[who] = submission.extension.total_seconds()
        else:
            written.extensions.pop(who, None)
    _save(gradebook, record, written, stored)
    return Deadlines(students, notes)


def shown(course: Course, moment: datetime | None) -> str:
    """A deadline on the course's clocks."""
    return f"{moment.astimezone(course.settings.timezone):%Y-%m-%d %H:%M %Z}" if moment else "none"


def naive(moment: datetime | None) -> datetime | None:
    """The gradebook holds UTC with no zone."""
    return moment.astimezone(UTC).replace(tzinfo=None) if moment else None


def _common_deadline(
    course: Course, record: "Assignment", written: _Written, *, is_first: bool
) -> tuple[Deadline, tuple[str, ...]]:
    """The class's due date, in UTC. Of the settings' and the formgrader's, the one changed last counts."""
    wanted = course.settings.assignments[record.name].due
    wanted = wanted.astimezone(UTC) if wanted else None
    found = record.duedate.replace(tzinfo=UTC) if record.duedate else None
    stamp = wanted.isoformat() if wanted else ""
    if stamp != written.due:
        written.due = stamp
        written.replaced = found.isoformat() if is_first and found and found != wanted else ""
        record.duedate, found = naive(wanted), wanted
    if found != wanted:
        written.replaced = ""
        note = (
            f"The due date set in the formgrader ({shown(course, found)}) counts, not that of "
            f"{SETTINGS_FILE} ({shown(course, wanted)}). Change `due` there to settle it."
        )
        return Deadline(found, "the formgrader", {SETTINGS_FILE: wanted}), (note,)
    if written.replaced:
        replaced = datetime.fromisoformat(written.replaced)
        note = (
            f"The gradebook's due date ({shown(course, replaced)}) was replaced by that of "
            f"{SETTINGS_FILE} ({shown(course, wanted)})."
        )
        return Deadline(wanted, SETTINGS_FILE), (note,)
    return Deadline(wanted, SETTINGS_FILE), ()


def _own_deadline(common: Deadline, in_settings: datetime | None, others: dict[str, datetime]) -> Deadline:
    """An extension in the settings has the last word. Without one, the longest counts."""
    if in_settings:
        return Deadline(in_settings, SETTINGS_FILE, dict(others))
    if others:
        source = max(others, key=others.__getitem__)
        return Deadline(others[source], source)
    return common


def _due(submission: "SubmittedAssignment", record: "Assignment") -> datetime:
    moment: datetime = record.duedate + submission.extension
    return moment.replace(tzinfo=UTC)


def _platform_extensions(course: Course, assignment: str) -> dict[str, datetime]:
    """The last that the platform told of, for each student. A file emailed afterwards does not undo it."""
    book = ledger.load(course, assignment)
    return {
        book.owners[receipt.label]: datetime.fromisoformat(receipt.extension)
        for receipt in book.receipts
        if receipt.extension and receipt.label in book.owners
    }


def _load(gradebook: "Gradebook", record: "Assignment") -> str:
    from sqlalchemy import text

    database = gradebook.db
    database.execute(text("CREATE TABLE IF NOT EXISTS robolib_deadlines (id TEXT PRIMARY KEY, content TEXT)"))
    query = text("SELECT content FROM robolib_deadlines WHERE id = :id")
    content: str = database.execute(query, {"id": record.id}).scalar() or ""
    if content and json.loads(content)["format"] > FORMAT:
        raise InputError("the gradebook's deadlines were written by a newer robolib; upgrade to read them")
    return content


def _save(gradebook: "Gradebook", record: "Assignment", written: _Written, stored: str) -> None:
    from sqlalchemy import text

    content = json.dumps({"format": FORMAT, "written": dataclasses.asdict(written)})
    if content != stored:
        statement = text("INSERT OR REPLACE INTO robolib_deadlines VALUES (:id, :content)")
        gradebook.db.execute(statement, {"id": record.id, "content": content})
