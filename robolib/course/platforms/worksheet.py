"""Moodle's grading worksheet, in any language: it says who each participant is and when they handed in."""

import re
from dataclasses import dataclass
from datetime import datetime, tzinfo
from pathlib import Path

from robolib.course.records import people, sheets
from robolib.errors import InputError

#: How the months begin in English, German, French, Spanish, Italian, Portuguese and Dutch.
_MONTHS = [
    "jan|ene|gen",
    "feb|fev",
    "mar|maa",
    "apr|avr|abr",
    "may|mai|mag|mei",
    "jun|juin|giu",
    "jul|juil|lug",
    "aug|aou|ago",
    "sep|set",
    "oct|okt|ott|out",
    "nov",
    "dec|dez|dic",
]


@dataclass(frozen=True)
class Worksheet:
    """``rows`` is keyed by participant number; the other fields but ``maximum`` are columns."""

    header: sheets.Row
    rows: dict[str, sheets.Row]
    maximum: float
    grade: int
    handed_in: int | None
    feedback: int | None
    note: str = ""

    def details(self, account: str) -> dict[str, str]:
        """What the worksheet says about a participant, keyed as `people.columns` is."""
        if account not in self.rows:
            return {}
        row = self.rows[account]
        found = {
            kind: index for kind, index in people.columns(self.header).items() if index or kind == "email"
        }
        emails = [index for index, cell in enumerate(row[: self.grade]) if re.fullmatch(r"\S+@\S+", cell)]
        return people.details(row, {"name": 1} | ({"email": emails[0]} if emails else {}) | found)


def read(path: Path, encoding: str | None = None) -> Worksheet:
    """Headers are translated but the columns keep their order, so they are found by what they hold."""
    for sheet in sheets.read(path, encoding):
        table = list(sheet.rows.values())
        while table and not any(row[0] for row in table):
            table = [row[1:] for row in table]
        key = next((row.index("Identifier") for row in table if "Identifier" in row), 0)
        numbered = [
            re.fullmatch(r"[^\d,]{2,30}?(\d+)", row[key]) if row.count("") < len(row) - 1 else None
            for row in table
        ]
        first = next((index for index, match in enumerate(numbered) if match and index), 0)
        if first:
            header = max(table[:first], key=lambda row: sum(any(map(str.isalpha, cell)) for cell in row))
            rows = {m[1]: row for m, row in zip(numbered[first:], table[first:], strict=True) if m}
            return _columns(path, header, rows, sheet.note)
    raise InputError(f"{path} is not a Moodle grading worksheet: no row begins like 'Participant 123'")


def moment(cell: str, zone: tzinfo) -> datetime | None:
    """A time as Moodle or a workbook writes it. 02/03/2027 could be either of two days, and gives None.

    >>> from datetime import UTC
    >>> moment("Freitag, 12. März 2027, 13:05", UTC) == moment("Friday, 12 March 2027, 1:05 PM", UTC)
    True
    """
    clock = re.search(r"(\d\d?):(\d\d)(?::(\d\d))?\s*(?:([ap])\.? ?m)?", cell, re.I)
    if not clock:
        return None
    cell = cell.replace(clock[0], "")
    if ordered := re.search(r"(\d{4})\D{1,2}(\d\d?)\D{1,2}(\d\d?)(?!\d)", cell):
        year, month, day = map(int, ordered.groups())
    elif worded := re.search(r"(\d\d?)\W+(?:de )?([^\W\d]+)\W+(?:de )?(\d{4})", cell) or re.search(
        r"(?=[^\W\d]+ (\d\d?),)([^\W\d]+) \d+, (\d{4})", cell
    ):
        months = [n for n, starts in enumerate(_MONTHS, 1) if re.match(starts, sheets.squeezed(worded[2]))]
        year, month, day = int(worded[3]), months[0] if months else 0, int(worded[1])
    else:
        return None
    hour = int(clock[1]) % 12 + 12 * (clock[4].lower() == "p") if clock[4] else int(clock[1])
    try:
        return datetime(year, month, day, hour, int(clock[2]), int(clock[3] or 0), tzinfo=zone)
    except ValueError:
        return None


def _columns(path: Path, header: sheets.Row, rows: dict[str, sheets.Row], note: str) -> Worksheet:
    names = [sheets.squeezed(cell) for cell in header]
    modified = [index for index, cell in enumerate(header) if cell.endswith((")", "）"))]

    def column(english: str, otherwise: list[int]) -> int | None:
        return names.index(english) if english in names else otherwise[0] if otherwise else None

    def constant(index: int) -> float | None:
        values = {sheets.number(row[index]) for row in rows.values()}
        return values.pop() if len(values) == 1 else None

    before = range(2, modified[0] if modified else len(header))
    maximum = column("maximumgrade", [index for index in reversed(before) if constant(index)])
    grade = column("grade", [maximum - 1] if maximum else [])
    if grade is None or "scale" in names:
        raise InputError(f"{path} has no columns for a grade and its maximum; have Moodle grade in points")
    if maximum is not None and not constant(maximum):
        seen = sorted({row[maximum] for row in rows.values()})[:3]
        raise InputError(f"{path}: {header[maximum]!r} should be one number in every row, but holds {seen}")
    handed_in = column("lastmodifiedsubmission", modified[:-1])
    feedback = column("feedbackcomments", [i + 1 for i in modified[-1:] if i + 1 < len(header)])
    points = constant(maximum) if maximum is not None else None
    return Worksheet(header, rows, points or 0, grade, handed_in, feedback, note)
