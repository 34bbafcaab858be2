"""When worked solutions may be written. One student's help another, so every deadline must have passed."""

from collections import defaultdict
from collections.abc import Collection
from datetime import UTC, datetime, timedelta

from robolib.checks.draw import canonical_id
from robolib.course.directory import SETTINGS_FILE, Course
from robolib.course.feedback.pages import local_time
from robolib.course.platforms import matching, moodle, worksheet
from robolib.course.records import deadlines, late, ledger, roster
from robolib.course.records.deadlines import Deadline
from robolib.course.records.people import Person
from robolib.errors import InputError

_NAMES_SHOWN = 20


def refuse_while_open(course: Course, assignment: str, enrolled: Collection[str]) -> None:
    """Raise an error that names who may still hand in on time, and until when."""
    now, grace = datetime.now(UTC), timedelta(minutes=course.settings.late.grace_minutes)
    last = _last_deadlines(course, assignment, enrolled)
    if any(who not in last for who in enrolled):
        raise InputError(
            f"{assignment} has no due date, so students may still be working on it, and nothing was "
            f"written. Set `due` in {SETTINGS_FILE}, or add --force."
        )
    still_open: dict[datetime, list[str]] = defaultdict(list)
    for who, due in sorted(last.items()):
        if due + grace > now:
            still_open[due + grace].append(who)
    if not still_open:
        return
    lines = [f"{assignment} is still open, so no solutions were written:"]
    for closes, ids in sorted(still_open.items()):
        lines.append(f"  until {local_time(closes, course.settings.timezone)} for {listed(ids)}")
    lines.append("One student's solutions would help another. Run this again after that, or add --force.")
    raise InputError("\n".join(lines))


def listed(ids: list[str]) -> str:
    shown = ", ".join(ids[:_NAMES_SHOWN])
    return shown if len(ids) <= _NAMES_SHOWN else f"{shown} and {len(ids) - _NAMES_SHOWN} more"


def _last_deadlines(course: Course, assignment: str, enrolled: Collection[str]) -> dict[str, datetime]:
    """The latest date that each student was given anywhere, in UTC, even if another counts for lateness.

    An extension under a misspelt id, or on an upload with no owner yet, was still promised to somebody.
    """
    common, in_gradebook = _settled(course, assignment)
    given: dict[str, list[datetime | None]] = defaultdict(list)
    known = {canonical_id(who) for who in enrolled}
    extended = course.settings.assignments[assignment].extensions
    misspelt = [who for who in extended if canonical_id(who) not in known]
    for who in (*enrolled, *misspelt):
        given[who] += [common, late.deadline(course, assignment, who)]
    for who, own in in_gradebook.items():
        given[who] += [own.due, *own.overruled.values()]
    for who, extension in _platform_extensions(course, assignment):
        given[who].append(extension)
    return {who: max(d.astimezone(UTC) for d in dates if d) for who, dates in given.items() if any(dates)}


def _platform_extensions(course: Course, assignment: str) -> list[tuple[str, datetime]]:
    """A student who still has time has often sent nothing, and then only Moodle's worksheet knows of it."""
    book = ledger.load(course, assignment)
    by_label = {receipt.label: receipt.extension for receipt in book.receipts if receipt.extension}
    found = [(book.owners.get(label) or label, datetime.fromisoformat(t)) for label, t in by_label.items()]
    kept = moodle.kept_path(course, assignment)
    if not kept.exists():
        return found
    sheet = worksheet.read(kept)
    owners = matching.row_owners(book, roster.load(course), sheet)
    for account in sheet.rows:
        who = owners.get(account) or Person("", sheet.details(account)).name or f"participant {account}"
        extension, doubts = moodle.extension_in(sheet, account, course.settings.timezone)
        if extension:
            found.append((who, extension))
        elif doubts and owners.get(account) not in course.settings.assignments[assignment].extensions:
            raise InputError(f"no solutions were written, since {who} may still have time. {doubts[0]}")
    return found


def _settled(course: Course, assignment: str) -> tuple[datetime | None, dict[str, Deadline]]:
    """The gradebook's due date and its students' deadlines; nothing if the assignment was never released."""
    from nbgrader.api import MissingEntry

    with course.gradebook() as gradebook:
        try:
            record = gradebook.find_assignment(assignment)
        except MissingEntry:
            return None, {}
        students = deadlines.settle(course, gradebook, assignment).students
        gradebook.db.commit()
        return (record.duedate.replace(tzinfo=UTC) if record.duedate else None), students
