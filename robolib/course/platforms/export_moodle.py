"""Moodle's grading worksheet, filled in.

Moodle stores every grade and comment of an uploaded row, a blank comment too. So a row is written only for a
student whose mark is ours to give.
"""

import html
import re

from robolib.course.platforms import matching, moodle, senders, worksheet
from robolib.course.platforms.entries import Entries, figure
from robolib.course.records import sheets
from robolib.course.records.marks import Standing
from robolib.errors import InputError

_HEADER = ["Identifier", "Full name", "Grade", "Maximum Grade", "Last modified (grade)", "Feedback comments"]
_SUMMARY = "Marks by exercise: "
_NO = {"no", "nein", "non", "nee", "nao", "ei", "nej", "nie"}


def rows(entries: Entries) -> list[sheets.Row]:
    sheet = _sheet(entries)
    maximum = entries.name_column(sheet.header[sheet.grade], sheet.maximum)
    owners = matching.row_owners(entries.ledger, entries.known, sheet)
    filled = [sheet.header]
    for account, row in sheet.rows.items():
        standing = entries.standings.get(owners.get(account, ""))
        if standing and (new := _filled(entries, sheet, row, standing, maximum)):
            filled.append(new)
    entries.name_left_out(set(owners.values()))
    if entries.is_repeat and not entries.request.worksheet:
        entries.remarks.append(
            "If you have typed marks or comments in Moodle since downloading the worksheet, "
            "export again with a new --worksheet, or this upload may undo them"
        )
    return filled


def _filled(
    entries: Entries, sheet: worksheet.Worksheet, row: sheets.Row, standing: Standing, maximum: float
) -> sheets.Row | None:
    who, score = standing.person.id, entries.score(standing, maximum)
    if not score:
        return None
    if sheet.changeable is not None and sheets.squeezed(row[sheet.changeable]) in _NO:
        entries.remarks.append(f"{who}: the grade is locked or overridden in Moodle, so {score} is left out")
        return None
    if float(score) > maximum:
        entries.remarks.append(f"{who}: {score} is capped at {maximum:g}, as Moodle skips a higher mark")
        score = figure(maximum)
    if not entries.may_replace(who, row[sheet.grade], score):
        return None
    entries.record(who, score)
    row = list(row)
    row[sheet.grade] = score
    if sheet.feedback is not None and standing.marks:
        summary = _summary(standing, entries.master.points, maximum)
        row[sheet.feedback] = _comment(row[sheet.feedback], summary, standing)
    return row


def _sheet(entries: Entries) -> worksheet.Worksheet:
    """The worksheet that is given, which is then kept; else the last one; else a minimal one."""
    request, kept = entries.request, moodle.kept_path(entries.course, entries.master.name)
    if not request.worksheet and not kept.exists():
        return _minimal(entries)
    path = request.worksheet or kept
    sheet = worksheet.read(path, request.encoding if request.worksheet else None)
    moodle.check(sheet, entries.ledger.receipts, path)
    if request.worksheet:
        sheets.write(kept, [sheet.header, *sheet.rows.values()])
    if sheet.note:
        entries.remarks.append(sheet.note)
    return sheet


def _minimal(entries: Entries) -> worksheet.Worksheet:
    points, own = figure(entries.master.points), {}
    for receipt in entries.ledger.receipts:
        owner = entries.known.people.get(entries.ledger.owners.get(receipt.label, ""))
        if receipt.platform == "moodle" and owner and senders.is_personal(receipt, owner):
            own[receipt.account] = [f"Participant {receipt.account}", receipt.name, "", points, "-", ""]
    if not own:
        raise InputError("Moodle needs its own grading worksheet: download it and give --worksheet FILE")
    entries.remarks.append(
        "This file suits a Moodle in English and work that is not by teams; else give --worksheet"
    )
    return worksheet.Worksheet(_HEADER, own, 0, grade=2, feedback=5)


def _summary(standing: Standing, points: float, maximum: float) -> str:
    """Moodle shows a comment as HTML."""
    parts = []
    for mark in standing.marks:
        score = "not marked yet" if mark.score is None else f"{figure(mark.score)}/{mark.item.points:g}"
        parts.append(f"{mark.item.title} {score}")
    text = f"{_SUMMARY}{'; '.join(parts)}."
    if standing.penalty:
        text += f" Late penalty: {figure(standing.penalty)}."
    if maximum != points:
        text += f" Total: {figure(standing.total)}/{points:g}, scaled here to {maximum:g}."
    return html.escape(text, quote=False)


def _comment(held: str, summary: str, standing: Standing) -> str:
    """Bring our own sentences in a comment up to date, and keep whatever the instructor wrote."""
    if not held:
        return summary
    number = r"\d+(?:\.\d+)?"
    titles = "|".join(re.escape(html.escape(mark.item.title, quote=False)) for mark in standing.marks)
    ours = (
        rf"{_SUMMARY}(?:(?:{titles}) (?:not marked yet|{number}/{number})(?:; )?)+\."
        rf"(?: Late penalty: {number}\.)?(?: Total: {number}/{number}, scaled here to {number}\.)?"
    )
    return re.sub(ours, lambda _: summary, held, count=1)
