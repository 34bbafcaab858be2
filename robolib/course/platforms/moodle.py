"""Carrying what Moodle's worksheet says onto the receipts: times, extensions, drafts and teams."""

import dataclasses
import re
from collections import Counter
from datetime import datetime, tzinfo
from pathlib import Path

from robolib.course.directory import Course
from robolib.course.platforms import dates, matching, senders
from robolib.course.platforms.worksheet import Worksheet
from robolib.course.records import ledger
from robolib.course.records.ledger import Ledger, Receipt
from robolib.course.records.people import Directory, Person
from robolib.errors import InputError

_DRAFT = re.compile(
    r"draft|entwurf|brouillon|borrador|kladwerk|bozza|rascunho|luonnos|utkast|草稿|下書き", re.IGNORECASE
)
_YEAR = re.compile(r"(?<!\d)\d{4}(?!\d)")


def kept_path(course: Course, assignment: str) -> Path:
    """Where the last worksheet that was given is kept."""
    return ledger.folder(course, assignment) / "worksheet.csv"


def check(sheet: Worksheet, receipts: list[Receipt], path: Path | None) -> None:
    """Refuse a worksheet that has nothing to do with the download."""
    own = [receipt for receipt in receipts if receipt.platform == "moodle"]
    if own and not any(_rows_of(receipt, sheet) for receipt in own):
        raise InputError(
            f"{path} lists none of the download's participants or teams, such as {own[0].label!r}; "
            "is it another assignment's?"
        )


def add_times(book: Ledger, sheet: Worksheet, zone: tzinfo) -> list[str]:
    """Give each sender's newest attempt the worksheet's time, and return remarks."""
    unread = []
    for index in _newest(book):
        cell = _time_cell(book.receipts[index], sheet)
        if moment := dates.moment(cell, zone):
            book.receipts[index] = dataclasses.replace(book.receipts[index], time=moment.isoformat())
        elif cell:
            unread.append(cell)
    if not unread:
        return []
    advice = "use the worksheet as Moodle gave it, or give --time ID=TIME"
    return [f"{len(unread)} of the worksheet's times, such as {unread[0]!r}, are unclear; {advice}"]


def add_status(book: Ledger, sheet: Worksheet, known: Directory, zone: tzinfo) -> None:
    """Record extensions, teams and doubts. An extension holds however the student's work arrived."""
    row_of = {who: account for account, who in matching.row_owners(book, known, sheet).items()}
    newest = _newest(book)
    usual = _usual_state([book.receipts[index] for index in newest], sheet)
    for index, receipt in enumerate(book.receipts):
        who = book.owners.get(receipt.label, "")
        extension: datetime | None = None
        doubts: list[str] = []
        if who in row_of:
            extension, doubts = extension_in(sheet, row_of[who], zone)
        if members := senders.team_rows(receipt, sheet):
            receipt = dataclasses.replace(receipt, team=receipt.name, reply="")
            names = [Person("", sheet.details(account)).name or account for account in members]
            doubts.append(matching.team_doubt(f"{receipt.name} ({', '.join(names)})"))
        elif receipt.platform == "moodle" and receipt.account in sheet.rows:
            if not senders.has_own_row(receipt, sheet):
                receipt = dataclasses.replace(receipt, reply="")
                doubts.append(f"The worksheet's row for {receipt.label!r} has another name, so is unused.")
        elif who not in row_of:  # A worksheet of one group says nothing about the others.
            continue
        if index in newest and (rows := _rows_of(receipt, sheet)):
            doubts += _state_doubts(_state(sheet, rows[0]), usual)
        granted = extension.isoformat() if extension else ""
        book.receipts[index] = dataclasses.replace(receipt, extension=granted, doubt=" ".join(doubts))


def _newest(book: Ledger) -> set[int]:
    return set({r.label: index for index, r in enumerate(book.receipts) if r.platform == "moodle"}.values())


def _rows_of(receipt: Receipt, sheet: Worksheet) -> list[str]:
    if senders.has_own_row(receipt, sheet):
        return [receipt.account]
    return senders.team_rows(receipt, sheet)


def _time_cell(receipt: Receipt, sheet: Worksheet) -> str:
    rows = _rows_of(receipt, sheet)
    if not rows or sheet.handed_in is None:
        return ""
    return sheet.rows[rows[0]][sheet.handed_in].strip("-")


def _state(sheet: Worksheet, account: str) -> str:
    return _remarks(sheet, account)[0].strip("- ")


def _remarks(sheet: Worksheet, account: str) -> list[str]:
    """Moodle joins these with dashes to make a status."""
    return re.split(r"\s[-–—]\s", " ".join(sheet.status(account).split()))


def _usual_state(receipts: list[Receipt], sheet: Worksheet) -> str:
    """What this site's language calls work that was submitted: the commonest state of those who sent any."""
    states = Counter(_state(sheet, rows[0]) for receipt in receipts if (rows := _rows_of(receipt, sheet)))
    return next((state for state, _ in states.most_common() if not _DRAFT.search(state)), "")


def _state_doubts(state: str, usual: str) -> list[str]:
    if _DRAFT.search(state):
        return [f"Moodle's worksheet calls this work a draft ({state!r}); it was graded as it stood."]
    if state and state != usual and not state.lower().startswith("submitted"):
        return [f"Moodle's status for this work is {state!r}, unlike most; see that it was handed in."]
    return []


def extension_in(sheet: Worksheet, account: str, zone: tzinfo) -> tuple[datetime | None, list[str]]:
    """A participant's own deadline, and doubts. Only an extension puts a date in a status."""
    stated = next((remark for remark in _remarks(sheet, account) if _YEAR.search(remark)), "")
    if stated:
        text = re.split(r":\s|：", stated, maxsplit=1)[-1]
    else:
        stated = text = _overridden_due(sheet, account, zone)
    if not stated:
        return None, []
    if moment := dates.moment(text, zone):
        return moment, []
    return None, [f"Moodle's extension is unclear ({stated!r}) and was not applied; add it to course.toml."]


def _overridden_due(sheet: Worksheet, account: str, zone: tzinfo) -> str:
    """A participant's due date, unless it is the earliest in the class."""
    own = sheet.due(account)
    if not own:
        return ""
    counts = Counter(filter(None, map(sheet.due, sheet.rows)))
    read = {moment: cell for cell in counts if (moment := dates.moment(cell, zone))}
    ordinary = read[min(read)] if read else counts.most_common(1)[0][0]
    return "" if own == ordinary else own
