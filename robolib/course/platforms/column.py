"""An assignment's column in a gradebook from Canvas or Blackboard. It is kept for later exports."""

import dataclasses
import json
import re
from dataclasses import dataclass
from pathlib import Path

from robolib.course import files
from robolib.course.directory import Course
from robolib.course.records import ledger, people, sheets
from robolib.errors import InputError

FORMAT = 1


@dataclass(frozen=True)
class Column:
    """``header`` ends in the platform's number for it. ``rows`` hold each student's details and mark."""

    header: str
    maximum: float | None
    rows: list[tuple[dict[str, str], str]]

    def fits(self, name: str | None) -> bool:
        """Whether ``--column``, if it is given, means this one."""
        return not name or bool(_matching([self.header], [name]))


def read(path: Path, wanted: list[str], encoding: str | None = None) -> Column:
    """The one column whose title is among ``wanted``, or else contains one of them."""
    rows = [row for sheet in sheets.read(path, encoding) for row in sheet.rows.values()]
    header = next((row for row in rows if people.columns(row).keys() & {"canvas", "login"}), [])
    if not header:
        raise InputError(f"{path} is not a gradebook export: it has no column of Canvas ids or usernames")
    chosen = _matching(header, wanted)
    if len(chosen) != 1:
        titles = [_title(cell) for cell in header if _title(cell) != cell]
        raise InputError(f"say which column of {path} to fill with --column; it has {titles}")
    index, found, entries = chosen[0], people.columns(header), []
    stated = re.search(r"\[[^\d\]]*([\d.,]+)", header[index])
    maximum = sheets.number(stated[1]) if stated else None
    for row in (row for row in rows if len(row) == len(header) and row is not header):
        if "pointspossible" in map(sheets.squeezed, row):
            maximum = sheets.number(row[index])
        else:
            entries.append((people.details(row, found), row[index]))
    return Column(header[index], maximum, entries)


def keep(course: Course, assignment: str, platform: str, column: Column) -> None:
    text = json.dumps({"format": FORMAT, **dataclasses.asdict(column)}, indent=1)
    files.write(_path(course, assignment, platform), text)


def kept(course: Course, assignment: str, platform: str) -> Column | None:
    data = files.read_stored(_path(course, assignment, platform), FORMAT)
    if data is None:
        return None
    return Column(data["header"], data["maximum"], [(details, mark) for details, mark in data["rows"]])


def _path(course: Course, assignment: str, platform: str) -> Path:
    return ledger.folder(course, assignment) / f"{platform}-column.json"


def _title(cell: str) -> str:
    return re.sub(r" ?(\(\d+\)|\[.*\] ?\|\d+)$", "", cell)


def _matching(header: sheets.Row, wanted: list[str]) -> list[int]:
    titles = {i: sheets.squeezed(_title(cell)) for i, cell in enumerate(header) if _title(cell) != cell}
    keys = [sheets.squeezed(name) for name in wanted]
    exact = [i for i, title in titles.items() if title in keys or header[i] in wanted]
    return exact or [i for i, title in titles.items() if any(key in title for key in keys)]
