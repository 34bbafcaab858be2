"""What a person should look at. Every report takes a student's flags from `of_student`."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass

from robolib.course.directory import SETTINGS_FILE, Course, student_key
from robolib.course.records import ledger, roster
from robolib.course.records.ledger import Ledger, Receipt
from robolib.course.records.outcome import Outcome
from robolib.course.records.rows import Entry

MISSPELT_EXTENSION = f"has an extension in {SETTINGS_FILE} but is not on the roster"


@dataclass(frozen=True)
class Context:
    """What holds for the whole class. ``waived`` names the exercises whose own marks do not count.

    ``latest`` is each student's latest receipt, and ``misnamed`` those whose folder nbgrader cannot use.
    """

    course: Course
    assignment: str
    book: Ledger
    latest: Mapping[str, Receipt]
    waived: Collection[str]
    strangers: Collection[str]
    misnamed: Collection[str]


def of_student(
    context: Context, who: str, found: Outcome | None, entries: Mapping[str, Entry], lateness: Collection[str]
) -> tuple[str, ...]:
    """Every reason to look at one student's work, each as a sentence or two."""
    notes = []
    if who in context.misnamed:
        notes.append(f"Not graded: rename its folder to submitted/{student_key(who)}.")
    if found:
        notes += [note for note in found.attention if not _concerns(note, context.waived)]
    if found and found.unread:
        notes.append(found.unread)
        notes.append("The marks of an earlier grading stand, with that attempt's time of handing in.")
    elif found and not found.was_graded:
        notes += _earlier_attempts(context, who)
    for name, entry in sorted(entries.items()):
        if name not in context.waived:
            notes += _of_entry(name, entry)
    notes += lateness
    if who in context.latest and context.latest[who].doubt:
        notes.append(context.latest[who].doubt)
    if who in context.strangers:
        notes.append(roster.STRANGER)
    return tuple(dict.fromkeys(notes))


def _concerns(note: str, names: Collection[str]) -> bool:
    """Whether the grader's note is about one of these exercises. Such a note opens with the name."""
    opening = re.match(r"(?:The cell for )?(\w+)(?::| is | has | would | lost )", note)
    return opening is not None and opening[1] in names


def _of_entry(name: str, entry: Entry) -> list[str]:
    notes = []
    if entry.manual is not None and entry.needs_marker:
        notes.append(f"The manual mark for {name} stands, but its answer or check has changed.")
    if entry.manual is not None and round(entry.manual, 2) > entry.points:
        notes.append(f"The manual mark for {name} is {entry.manual:g}, but it is worth {entry.points:g}.")
    if entry.extra and entry.manual is None and entry.automatic is None:
        notes.append(
            f"{name} has extra credit but no mark. It counts here, "
            "but nbgrader's own totals leave it out until the answer is marked."
        )
    return notes


def _earlier_attempts(context: Context, who: str) -> list[str]:
    """Where to find work that was replaced, before it was ever graded, by a file that cannot be read."""
    book, latest = context.book, context.latest.get(who)
    own = [receipt for receipt in book.receipts if book.owners.get(receipt.label) == who]
    earlier = [receipt for receipt in own if latest and receipt.digest != latest.digest]
    if not earlier:
        return []
    folder = ledger.store(context.course, context.assignment, earlier[-1]).relative_to(context.course.root)
    return [f"Another attempt of theirs is kept in {folder.as_posix()}."]
