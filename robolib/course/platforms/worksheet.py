"""Moodle's grading worksheet, in any language: it says who each participant is and when they handed in."""

import re
from dataclasses import dataclass
from pathlib import Path

from robolib.course.records import people, sheets
from robolib.errors import InputError

_STATUS_HEADERS = {"status", "statut", "estado", "estat", "stato", "tila", "stan", "durum"}


@dataclass(frozen=True)
class Worksheet:
    """``rows`` is keyed by participant number; the other fields but ``maximum`` and ``note`` are columns."""

    header: sheets.Row
    rows: dict[str, sheets.Row]
    maximum: float
    grade: int
    handed_in: int | None = None
    feedback: int | None = None
    changeable: int | None = None
    identifier: int = 0
    note: str = ""

    def details(self, account: str) -> dict[str, str]:
        """What the worksheet says about a participant, keyed as `people.columns` is."""
        if account not in self.rows:
            return {}
        return people.details(self.rows[account], self._identity(self.rows[account]))

    def status(self, account: str) -> str:
        """Such as "Submitted for grading - 2 days late". It follows the columns that say who someone is."""
        row = self.rows[account]
        index = self._named(_STATUS_HEADERS)
        if index is not None:
            return row[index]
        is_english = self._named({"identifier"}) is not None
        index = max(self._identity(row).values(), default=0) + 1
        return row[index] if index < self.grade and not is_english else ""

    def due(self, account: str) -> str:
        """A participant's own due date, which is listed if the assignment has overrides."""
        index = self._named({"duedate"})
        return "" if index is None else self.rows[account][index]

    def members(self, team: str) -> list[str]:
        """The participants who belong to a team of this name."""
        index, name = self._named({"group"}), sheets.squeezed(team)
        places = range(2, self.grade) if index is None else [index]
        return [
            account
            for account, row in self.rows.items()
            if name and any(sheets.squeezed(row[place]) == name for place in places)
        ]

    def _named(self, spellings: set[str]) -> int | None:
        return next((i for i, cell in enumerate(self.header) if sheets.squeezed(cell) in spellings), None)

    def _identity(self, row: sheets.Row) -> dict[str, int]:
        """The columns that say who a row is. With anonymous marking there are none."""
        found = {}
        if self._named(_STATUS_HEADERS) != 1:
            found["name"] = 1
        emails = [index for index, cell in enumerate(row[: self.grade]) if re.fullmatch(r"\S+@\S+", cell)]
        if emails:
            found["email"] = emails[0]
        for kind, index in people.columns(self.header).items():
            if index != self.identifier and kind != "section":
                found[kind] = index
        return found


def read(path: Path, encoding: str | None = None) -> Worksheet:
    """Headers are translated but the columns keep their order, so they are found by what they hold."""
    for sheet in sheets.read(path, encoding):
        table = list(sheet.rows.values())
        while table and not any(row[0] for row in table):
            table = [row[1:] for row in table]
        headers = (row for row in table if "identifier" in map(sheets.squeezed, row))
        key = next(([*map(sheets.squeezed, row)].index("identifier") for row in headers), 0)
        numbered = [
            re.fullmatch(r"[^\d,]{2,30}?(\d+)", row[key]) if row.count("") < len(row) - 1 else None
            for row in table
        ]
        first = next((index for index, match in enumerate(numbered) if match and index), 0)
        if first:
            header = max(table[:first], key=lambda row: sum(any(map(str.isalpha, cell)) for cell in row))
            rows = {m[1]: row for m, row in zip(numbered[first:], table[first:], strict=True) if m}
            return _columns(path, header, rows, key, sheet.note)
    raise InputError(
        f"{path} is not a Moodle grading worksheet, whose rows begin like 'Participant 123', "
        "nor a gradebook as Canvas, Blackboard or Brightspace exports it"
    )


def _columns(path: Path, header: sheets.Row, rows: dict[str, sheets.Row], key: int, note: str) -> Worksheet:
    names = [sheets.squeezed(cell) for cell in header]
    modified = [index for index, cell in enumerate(header) if cell.endswith((")", "）"))]

    def column(english: str, otherwise: list[int]) -> int | None:
        return names.index(english) if english in names else otherwise[0] if otherwise else None

    def constant(index: int) -> float | None:
        values = {sheets.number(row[index]) for row in rows.values()}
        return values.pop() if len(values) == 1 else None

    before = range(2, modified[0] if modified else len(header))
    maximum = column("maximumgrade", [index for index in reversed(before) if constant(index)])
    grade = column("grade", [maximum - 1] if maximum and "maximumgrade" not in names else [])
    if grade is None or "scale" in names:
        raise InputError(f"{path} has no columns for a grade and its maximum; have Moodle grade in points")
    if maximum is not None and not constant(maximum):
        seen = sorted({row[maximum] for row in rows.values()})[:3]
        raise InputError(f"{path}: {header[maximum]!r} should be one number in every row, but holds {seen}")
    handed_in = column("lastmodifiedsubmission", modified[:-1])
    feedback = column("feedbackcomments", [i + 1 for i in modified[-1:] if i + 1 < len(header)])
    changeable = column("gradecanbechanged", [i - 1 for i in modified[:1] if i - 1 != maximum])
    points = constant(maximum) if maximum is not None else None
    return Worksheet(header, rows, points or 0, grade, handed_in, feedback, changeable, key, note)
