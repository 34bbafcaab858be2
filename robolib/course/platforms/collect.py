"""Collecting: keep every attempt of a download, and put each student's latest under ``submitted``."""

import contextlib
import dataclasses
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path

from robolib.course import files, settings
from robolib.course.directory import Course
from robolib.course.platforms import download, matching, moodle, storing, worksheet
from robolib.course.platforms.uploads import Upload, opened
from robolib.course.records import late, ledger, marks, roster, sheets
from robolib.course.records.ledger import Ledger
from robolib.course.records.people import Directory
from robolib.errors import InputError


@dataclass(frozen=True)
class Request:
    """``assign`` maps labels to ids and ``times`` ids to times. ``worksheet`` is Moodle's."""

    source: Path | None = None
    worksheet: Path | None = None
    assign: Mapping[str, str] = field(default_factory=dict)
    times: Mapping[str, datetime] = field(default_factory=dict)
    encoding: str | None = None


@dataclass(frozen=True)
class Collected:
    """Who has work under ``submitted``, whose is new, who has none, and which labels wait, and why."""

    platform: str
    present: list[str]
    changed: list[str]
    missing: list[str]
    waiting: dict[str, str]
    remarks: list[str]


def collect(course: Course, assignment: str, request: Request) -> Collected:
    """Bring ``submitted`` up to date. Doing it again, or with an older download, changes nothing."""
    settings.known(assignment, course.settings.assignments, "assignment in course.toml called")
    book, known, enrol = ledger.load(course, assignment), roster.load(course), roster.is_open(course)
    kept = moodle.kept_path(course, assignment)
    fresh = worksheet.read(request.worksheet, request.encoding) if request.worksheet else None
    remarks = [fresh.note] if fresh and fresh.note else []

    source = request.source or course.root / "inbox" / assignment
    if source.is_dir() and course.root.is_relative_to(source.resolve()):
        raise InputError(f"{source} holds the course itself; give the download or a folder of submissions")
    if (request.source or source.is_dir()) and source.resolve() != course.root / "submitted":
        with contextlib.ExitStack() as stack:
            found = []
            for uploads in _downloads(stack, source, known, request.worksheet):
                found += download.attempts(uploads, known, course.settings, assignment)
            if request.source and not found:
                raise InputError(f"{source} holds no files for {assignment}")
            if fresh:
                moodle.check(fresh, [attempt.receipt for attempt in found], request.worksheet)
            remarks += _take(course, assignment, book, found)
    elif any(path.is_file() for path in course.root.glob("inbox/*")):
        remarks.append(f"Files directly in inbox/ were left alone; move this assignment's to {source}")

    if fresh:
        moodle.check(fresh, book.receipts, request.worksheet)
        remarks += moodle.add_times(book, fresh, course.settings.timezone)
        sheets.write(kept, [fresh.header, *fresh.rows.values()])
    _assign(book, request.assign, known, enrol)
    sheet = fresh or (worksheet.read(kept) if kept.exists() else None)
    remarks += matching.settle(book, known, sheet, assignment, enrol)
    if sheet:
        moodle.add_status(book, sheet, known, course.settings.timezone)
    if learnt := matching.learnt(book, known):
        roster.save(course, learnt)
    if new := [person.id for person in learnt if person.id not in known.people]:
        remarks.append(f"The course has no roster, so these ids were enrolled: {', '.join(new)}")
    changed = storing.place(course, assignment, book)
    ledger.save(course, assignment, book)

    present = marks.handed_in(course, assignment)
    for name, moment in request.times.items():
        who = settings.known(name, present, "submission from")
        files.write(
            course.folder("submitted", who, assignment) / late.TIMESTAMP_FILE, late.timestamp_text(moment)
        )
    remarks += _doubts(course, assignment, book, present)
    missing = sorted(known.people.keys() - set(present))
    return Collected(book.platform, present, changed, missing, book.waiting, remarks)


def _downloads(
    stack: contextlib.ExitStack, source: Path, known: Directory, sheet: Path | None
) -> list[list[Upload]]:
    """The source's files, and those of any platform's zip that lies in it unopened."""
    uploads = stack.enter_context(opened(source))
    inner = {}
    if source.is_dir() and download.detect(uploads) == "plain":
        for path in sorted(source.glob("*.zip")):
            if not known.in_text(path.stem) and not path.is_symlink():
                with contextlib.suppress(InputError):
                    inner[path.name] = stack.enter_context(opened(path))
    inner = {name: held for name, held in inner.items() if download.detect(held) != "plain"}
    loose = [upload for upload in uploads if upload.name not in (*inner, sheet and sheet.name)]
    return [*inner.values(), loose]


def _take(course: Course, assignment: str, book: Ledger, found: list[download.Attempt]) -> list[str]:
    """Store the attempts and add their receipts. One that cannot be read stops no other."""
    remarks = []
    seen = {
        (r.label, r.digest, r.order, "" if r.platform == "moodle" else r.time): i
        for i, r in enumerate(book.receipts)
    }
    last = {receipt.label: index for index, receipt in enumerate(book.receipts)}
    for attempt in found:
        label = attempt.receipt.label
        try:
            receipt = storing.keep(course, assignment, attempt)
        except (InputError, OSError) as error:
            book.waiting[f"{label} (unread)"] = f"was not collected: {error}"
            continue
        book.waiting.pop(f"{label} (unread)", None)
        index = seen.setdefault((label, receipt.digest, receipt.order, receipt.time), len(book.receipts))
        if index == len(book.receipts):
            book.receipts.append(receipt)
            continue
        book.receipts[index] = dataclasses.replace(
            book.receipts[index], marked_late=receipt.marked_late, reply=receipt.reply
        )
        if index != last.get(label, index) and not (receipt.order or receipt.time):
            remarks.append(f"{label} is the same as an earlier attempt; the one collected after it stays")
    return remarks


def _assign(book: Ledger, wishes: Mapping[str, str], known: Directory, enrol: bool) -> None:
    labels = {receipt.label for receipt in book.receipts} | book.waiting.keys()
    for name, who in wishes.items():
        label = settings.known(name, labels, "upload labelled")
        fits = known.by("id", who)
        if who and not fits and (not enrol or roster.id_problem(who)):
            settings.known(who, known.people, "student on the roster with the id")
        if who and all(receipt.label != label for receipt in book.receipts):
            raise InputError(f"{label} {book.waiting[label]}; ask for the file again")
        book.waiting.pop(label, None)
        if any(receipt.label == label for receipt in book.receipts):
            book.owners[label] = fits.pop() if fits else who


def _doubts(course: Course, assignment: str, book: Ledger, present: list[str]) -> list[str]:
    latest, remarks = book.latest(), []
    senders = Counter(book.owners.values())
    for who, receipt in latest.items():
        if senders[who] > 1 and not (receipt.time or receipt.order):
            remarks.append(f"{who} has uploads under several names; {receipt.label} came last and counts")
        if receipt.doubt:
            remarks.append(f"{who}: {receipt.doubt}")
    if extended := sorted(who for who, receipt in latest.items() if receipt.extension):
        remarks.append(f"Extensions taken from Moodle's worksheet: {', '.join(extended)}")
    earlier = {book.owners.get(r.label) for r in book.receipts if r.typed} & latest.keys()
    for who in sorted(map(str, earlier)):
        if not any(
            p.suffix in (".ipynb", ".zip") for p in course.folder("submitted", who, assignment).rglob("*")
        ):
            remarks.append(
                f"{who}: the latest attempt has no notebook, but an earlier one under collected/ has"
            )
    undated = [
        who
        for who in present
        if not (course.folder("submitted", who, assignment) / late.TIMESTAMP_FILE).exists()
    ]
    if flagged := [who for who in undated if who in latest and latest[who].marked_late]:
        remarks.append(
            f"Marked late by Canvas, which gives no time (add --time ID=TIME): {', '.join(flagged)}"
        )
    elif undated and book.platform != "canvas" and course.settings.assignments[assignment].due:
        cure = "--worksheet FILE" if book.platform == "moodle" else "--time ID=TIME"
        remarks.append(f"{len(undated)} submissions have no time, so they count as punctual; add {cure}")
    return remarks
