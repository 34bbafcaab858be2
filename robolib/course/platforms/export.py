"""Marks as files to upload. A student with no mark is named and left blank, never given a silent zero."""

import html
import re
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from robolib.course.directory import Course
from robolib.course.platforms import collect, column, matching, worksheet
from robolib.course.records import ledger, marks, people, sheets
from robolib.course.records.marks import Results, Standing
from robolib.course.records.people import Directory
from robolib.errors import InputError

_CANVAS_HEADER = ["Student", "ID", "SIS User ID", "SIS Login ID", "Section"]
_MOODLE_HEADER = [
    "Identifier",
    "Full name",
    "Grade",
    "Maximum Grade",
    "Last modified (grade)",
    "Feedback comments",
]
_SUMMARY = "Marks by exercise: "


@dataclass(frozen=True)
class Request:
    """``worksheet`` is the platform's own table to fill in, and ``column`` the assignment's header in it."""

    format: str = "plain"
    output: Path | None = None
    worksheet: Path | None = None
    column: str | None = None
    zero_missing: bool = False
    encoding: str | None = None


def report(course: Course, assignment: str, name: str) -> Path:
    """Where a file for the instructor goes. Its name says which assignment it is of."""
    return course.root / "reports" / f"{assignment}-{name}"


def export(course: Course, results: Results, request: Request) -> tuple[Path, list[str]]:
    """Write one table. Returns its path, and remarks that are particular to the platform."""
    name = "grades.csv" if request.format == "plain" else f"{request.format}.csv"
    path = request.output or report(course, results.master.name, name)
    if request.worksheet and path.resolve() == request.worksheet.resolve():
        raise InputError(f"{path} is the worksheet itself; choose another --output")
    table = _Table(course, results, request)
    sheets.write(path, getattr(table, request.format)(), mark=request.format != "canvas")
    return path, table.remarks


def platform_of(path: Path, encoding: str | None = None) -> str:
    """Whose worksheet a file is."""
    rows = [row for sheet in sheets.read(path, encoding) for row in list(sheet.rows.values())[:30]]
    if any(people.is_canvas(row) for row in rows):
        return "canvas"
    return "blackboard" if any(re.search(r"\] ?\|\d+$", cell) for row in rows for cell in row) else "moodle"


def figure(value: float | None) -> str:
    """A mark to two decimals at most; nothing for no mark."""
    return "" if value is None else f"{value:.2f}".rstrip("0").rstrip(".")


class _Table:
    """One method for each format."""

    def __init__(self, course: Course, results: Results, request: Request) -> None:
        self.course, self.master, self.request = course, results.master, request
        self.standings = {standing.person.id: standing for standing in results.standings}
        self.known = Directory(standing.person for standing in results.standings)
        self.remarks: list[str] = []
        if request.zero_missing and ledger.load(course, self.master.name).waiting:
            raise InputError("some uploads have no owner yet; --assign them before using --zero-missing")

    def plain(self) -> list[list[str]]:
        items = marks.exercises(self.master)
        header = [
            "student_id",
            "last_name",
            "first_name",
            "email",
            "status",
            "score",
            "max_score",
            "raw_score",
        ]
        rows = [[*header, "late_penalty", "days_late", "handed_in", *[item.name for item in items], "notes"]]
        for standing in self.standings.values():
            person, time = standing.person, standing.handed_in
            row = [person.id, person.get("last"), person.get("first"), person.get("email")]
            row += ["partly marked" if standing.unmarked else standing.status]
            row += [self._score(standing), figure(self.master.points)]
            if standing.marks:
                row += [figure(standing.earned), figure(standing.penalty), str(standing.days_late)]
                row += [
                    time.astimezone(self.course.settings.timezone).isoformat(" ", "seconds") if time else ""
                ]
                row += [figure(mark.score) for mark in standing.marks]
            notes = [*standing.doubts, *[f"not marked yet: {title}" for title in standing.unmarked]]
            rows.append(row + [""] * (len(rows[0]) - 1 - len(row)) + ["; ".join(notes)])
        return rows

    def canvas(self) -> list[list[str]]:
        """Only this assignment's column is written, so an upload cannot put back older marks elsewhere."""
        title, maximum, before = self._column()
        rows = [[*_CANVAS_HEADER, title], ["    Points Possible", "", "", "", "", figure(maximum)]]
        for standing, stated, score in self._scores(maximum, before):
            known = {**standing.person.details, **stated}
            if not known.keys() & {"canvas", "number", "login"}:
                known["number"] = standing.person.id
            name = ", ".join(filter(None, [known.get("last"), known.get("first")])) or standing.person.id
            ids = [known.get(kind, "") for kind in ("canvas", "number", "login", "section")]
            rows.append([name, *ids, score])
            if not ids[0]:
                self._check_id(standing, known.get("number") or known["login"])
        return rows

    def blackboard(self) -> list[list[str]]:
        title, maximum, before = self._column()
        rows = [["Username", title]]
        for standing, stated, score in self._scores(maximum, before):
            rows.append([stated.get("login") or standing.person.get("login") or standing.person.id, score])
            self._check_id(standing, rows[-1][0])
        return rows

    def moodle(self) -> list[list[str]]:
        book = ledger.load(self.course, self.master.name)
        sheet = self._moodle_sheet(book)
        owners = {r.account: book.owners.get(r.label, "") for r in book.receipts if r.platform == "moodle"}
        fits = {a: matching.participant(sheet.details(a), self.known) for a in sheet.rows if a not in owners}
        sure = {account: found.pop() for account, found in fits.items() if len(found) == 1}
        claims = Counter([*owners.values(), *sure.values()])
        owners |= {account: who for account, who in sure.items() if claims[who] == 1}
        maximum = self._out_of(sheet.maximum)
        rows = {account: list(row) for account, row in sheet.rows.items()}
        for account, row in rows.items():
            standing = self.standings.get(owners.get(account, ""))
            if standing and (score := self._score(standing, maximum)):
                row[sheet.grade] = score
                ours = sheet.feedback and (not row[sheet.feedback] or _SUMMARY in row[sheet.feedback][:30])
                if sheet.feedback and ours and standing.marks:
                    row[sheet.feedback] = _summary(standing, self.master.points, maximum)
        self._left_out({owners.get(account, "") for account in rows})
        return [sheet.header, *rows.values()]

    def _moodle_sheet(self, book: ledger.Ledger) -> worksheet.Worksheet:
        kept = ledger.folder(self.course, self.master.name) / collect.WORKSHEET
        if self.request.worksheet or kept.exists():
            path = self.request.worksheet or kept
            sheet = worksheet.read(path, self.request.encoding if self.request.worksheet else None)
            collect.check_worksheet(sheet, book.receipts, path)
            self.remarks += filter(None, [sheet.note])
            return sheet
        points = figure(self.master.points)
        rows = {
            receipt.account: [f"Participant {receipt.account}", receipt.name, "", points, "-", ""]
            for receipt in book.receipts
            if receipt.platform == "moodle"
        }
        if not rows:
            raise InputError("Moodle needs its own grading worksheet: download it and give --worksheet FILE")
        self.remarks.append(
            f"This file suits a Moodle in English and marks out of {points}; else give --worksheet"
        )
        return worksheet.Worksheet(_MOODLE_HEADER, rows, 0, grade=2, handed_in=None, feedback=5)

    def _column(self) -> tuple[str, float, dict[str, tuple[dict[str, str], str]] | None]:
        """The assignment's header and maximum, and by id each student's details and mark in the worksheet."""
        request, name = self.request, self.master.name
        if request.worksheet:
            wanted = [request.column] if request.column else [self.master.title, name[3:]]
            chosen = column.read(request.worksheet, wanted, request.encoding)
            column.keep(self.course, name, request.format, chosen)
        elif (kept := column.kept(self.course, name, request.format)) and kept.fits(request.column):
            chosen = kept
            self.remarks.append(
                f"The column {kept.header!r} and who is excused are from the last --worksheet; "
                "give a new one if they or the class have changed"
            )
        else:
            return request.column or self.master.title, self.master.points, None
        before: dict[str, tuple[dict[str, str], str]] = {}
        for details, mark in chosen.rows:
            if len(fits := matching.participant(details, self.known)) == 1:
                who = fits.pop()
                before[who] = ({}, "") if who in before else (details, mark)
        before = {who: entry for who, entry in before.items() if entry[0]}
        self._left_out(set(before))
        return chosen.header, self._out_of(chosen.maximum), before

    def _scores(
        self, maximum: float, before: dict[str, tuple[dict[str, str], str]] | None
    ) -> list[tuple[Standing, dict[str, str], str]]:
        """Those with no mark get no row, since a blank cell would erase what the platform holds for them."""
        rows = []
        for who, standing in self.standings.items():
            stated, old = (before or {}).get(who, ({}, ""))
            score = self._score(standing, maximum)
            if old.upper() == "EX":
                rows.append((standing, stated, "EX"))
                self.remarks += [f"{who} is excused in the worksheet, and stays so"] * bool(score)
            elif score and (before is None or stated):
                rows.append((standing, stated, score))
        return rows

    def _score(self, standing: Standing, maximum: float | None = None) -> str:
        if standing.total is None:
            return "0" * (self.request.zero_missing and standing.status == "missing")
        return figure(standing.total * (maximum / self.master.points if maximum else 1))

    def _out_of(self, maximum: float | None) -> float:
        if maximum and maximum != self.master.points:
            self.remarks.append(
                f"Marks out of {self.master.points:g} were scaled to the worksheet's {maximum:g}"
            )
        return maximum or self.master.points

    def _left_out(self, placed: set[str]) -> None:
        if lost := [
            who for who, standing in self.standings.items() if self._score(standing) and who not in placed
        ]:
            self.remarks.append(f"No row is clearly theirs, so enter these marks by hand: {', '.join(lost)}")

    def _check_id(self, standing: Standing, cell: str) -> None:
        if sheets.guarded(cell) != cell:
            self.remarks.append(f"{standing.person.id}: this id reads as a formula; enter the mark by hand")


def _summary(standing: Standing, points: float, maximum: float) -> str:
    """Moodle shows a comment as HTML."""
    parts = [
        f"{mark.item.title} "
        + ("not marked yet" if mark.score is None else f"{figure(mark.score)}/{mark.item.points:g}")
        for mark in standing.marks
    ]
    late = f" Late penalty: {figure(standing.penalty)}." if standing.penalty else ""
    scale = f" Total: {figure(standing.total)}/{points:g}, scaled here to {maximum:g}." * (maximum != points)
    return html.escape(f"{_SUMMARY}{'; '.join(parts)}.{late}{scale}", quote=False)
