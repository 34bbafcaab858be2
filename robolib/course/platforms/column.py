"""An assignment's column in a gradebook from Canvas, Blackboard or Brightspace, kept for later exports."""

import dataclasses
import json
import re
import unicodedata
from dataclasses import dataclass
from pathlib import Path

from robolib.course import files
from robolib.course.directory import Course
from robolib.course.records import ledger, people, sheets
from robolib.errors import InputError

FORMAT = 1

#: The header of a column of marks. A title may hold brackets of its own, so only the last pair counts.
HEADERS = {
    "canvas": re.compile(r"(?P<title>.*?)\s*\(\d+\)", re.S),
    "blackboard": re.compile(r"(?P<title>.*?)\s*\[(?P<details>[^\[\]]*)\]\s*\|\d+", re.S),
    "brightspace": re.compile(r"(?P<title>.*?)\s+Points\s+Grade(\s*<(?P<details>.*)>)?", re.S | re.I),
}
#: What a title may add to the assignment's own and still name it: "HW 3: Rigid motions".
_NUMBERING = re.compile(
    r"^\d+\b|\b(homework|hw|assignment|problem set|pset|ps|week|chapter|ch)[\s.#]*\d*\b", re.IGNORECASE
)
_NOT_POINTS = re.compile(r"\b(percentage|letter|text|complete/incomplete)$", re.IGNORECASE)


@dataclass(frozen=True)
class Column:
    """``header`` is as the platform wrote it. ``rows`` hold each student's details and mark."""

    header: str
    maximum: float | None
    rows: list[tuple[dict[str, str], str]]


def read(path: Path, platform: str, titles: list[str], option: str | None, encoding: str | None) -> Column:
    """The one column that ``--column`` names, or else the one that has one of the assignment's ``titles``."""
    rows = [row for sheet in sheets.read(path, encoding) for row in sheet.rows.values()]
    header = _header(path, platform, rows)
    offered = [cell for cell in header if HEADERS[platform].fullmatch(_spaced(cell))]
    if not offered:
        raise InputError(f"{path} has no column of marks in points; export the gradebook again with one")
    if option:
        chosen = named(offered, platform, option)
    else:
        wanted = {_unnumbered(title) for title in titles} - {""}
        chosen = [cell for cell in offered if _unnumbered(_title(cell, platform)) in wanted]
    if len(chosen) != 1:
        count = "more than one column" if chosen else "no column"
        listing = "".join(f"\n  {cell}" for cell in chosen or offered)
        raise InputError(
            f"{path} has {count} called {option or titles[0]!r}. "
            f"Say which to fill with --column and its title or whole header:{listing}"
        )
    index, found, entries = header.index(chosen[0]), people.columns(header), []
    maximum = _stated_maximum(chosen[0], platform)
    for row in rows:
        if len(row) != len(header) or row == header:
            continue
        if "pointspossible" in map(sheets.squeezed, row):
            maximum = _points(row[index], chosen[0])
        else:
            entries.append((people.details(row, found), row[index]))
    return Column(chosen[0], maximum, entries)


def named(headers: list[str], platform: str, name: str) -> list[str]:
    """The headers that are ``name``; failing that, those with it as title, or as a part such as "HW 3"."""
    if name in headers:
        return [cell for cell in headers if cell == name]
    key = sheets.squeezed(name)
    titles = [(cell, _title(cell, platform)) for cell in headers]
    if whole := [cell for cell, title in titles if sheets.squeezed(title) == key]:
        return whole
    return [
        cell for cell, title in titles if key in map(sheets.squeezed, re.split(r"[:\[\]()]| [-–] ", title))
    ]


def keep(course: Course, assignment: str, platform: str, column: Column) -> None:
    text = json.dumps({"format": FORMAT, **dataclasses.asdict(column)}, indent=1)
    files.write(_path(course, assignment, platform), text)


def kept(course: Course, assignment: str, platform: str) -> Column | None:
    data = files.read_stored(_path(course, assignment, platform), FORMAT)
    if data is None:
        return None
    maximum = _stated_maximum(data["header"], platform) or data["maximum"]
    return Column(data["header"], maximum, [(details, mark) for details, mark in data["rows"]])


def _path(course: Course, assignment: str, platform: str) -> Path:
    return ledger.folder(course, assignment) / f"{platform}-column.json"


def _header(path: Path, platform: str, rows: list[sheets.Row]) -> sheets.Row:
    kinds = {"number", "login"} if platform == "brightspace" else {"canvas", "login"}
    for row in rows:
        if people.columns(row).keys() & kinds:
            return row
    raise InputError(f"{path} is not a gradebook export: it has no column of the platform's ids or usernames")


def _spaced(cell: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", cell).split())


def _title(header: str, platform: str) -> str:
    match = HEADERS[platform].fullmatch(_spaced(header))
    return match["title"] if match else header


def _unnumbered(title: str) -> str:
    return sheets.squeezed(_NUMBERING.sub(" ", title))


def _stated_maximum(header: str, platform: str) -> float | None:
    """The maximum in a header. Canvas has it in a row of its own."""
    match = HEADERS[platform].fullmatch(_spaced(header))
    details = (match.groupdict().get("details") or "") if match else ""
    if platform == "brightspace":
        stated = re.search(r"Max[ _]?Points: ?([\d.,]+)", details, re.IGNORECASE)
        return _points(stated[1], header) if stated else None
    stated = re.search(r"\d[\d.,]*", details)
    if not stated:
        return None
    is_english = details.lower().startswith("total pts")
    maximum = _points(
        stated[0].replace(",", "") if is_english and _has_thousands(stated[0]) else stated[0], header
    )
    if (display := _NOT_POINTS.search(details)) and not (
        display[1].lower() == "percentage" and maximum == 100
    ):
        raise InputError(
            f"Blackboard shows {header!r} as {display[1]}, and might not take an upload as points; "
            "set the column's primary display to Score and download the gradebook again"
        )
    return maximum


def _has_thousands(text: str) -> bool:
    return bool(re.fullmatch(r"[1-9]\d{0,2}(,\d{3})+(\.\d+)?", text))


def _points(text: str, header: str) -> float | None:
    maximum = sheets.number(text)
    if text and (maximum is None or re.fullmatch(r"[1-9]\d{0,2},\d{3}", text)):
        raise InputError(f"the maximum of {header!r}, {text!r}, is unclear; write it like 1000 or 7.5")
    return maximum
