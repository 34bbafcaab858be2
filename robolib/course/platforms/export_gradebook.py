"""One column of marks for the gradebook of Canvas, Blackboard or Brightspace.

No other column is written, so an upload cannot put back older marks elsewhere. A student with no mark gets
no row, since a blank cell would erase what the platform holds for them.
"""

from collections import Counter
from dataclasses import dataclass

from robolib.course.platforms import column, matching
from robolib.course.platforms.entries import Entries, figure
from robolib.course.records import sheets
from robolib.course.records.people import Person, bare_id

_CANVAS_HEADER = ["Student", "ID", "SIS User ID", "SIS Login ID", "Section"]
_EXCUSED = {"ex", "excused", "exempt"}


@dataclass(frozen=True)
class _Line:
    """``stated`` is what the platform's own gradebook says about the student, if it was given."""

    person: Person
    stated: dict[str, str]
    score: str


def canvas(entries: Entries) -> list[sheets.Row]:
    header, maximum, lines = _filled(entries)
    rows = [[*_CANVAS_HEADER, header], ["    Points Possible", "", "", "", "", figure(maximum)]]
    for line in lines:
        known = {**line.person.details, **line.stated}
        if not known.keys() & {"canvas", "number", "login"}:
            known["number"] = line.person.id
        name = ", ".join(filter(None, [known.get("last"), known.get("first")])) or line.person.id
        ids = [known.get(kind, "") for kind in ("canvas", "number", "login", "section")]
        rows.append([name, *ids, line.score])
        if "canvas" not in known:
            _check_id(entries, line, known.get("number") or known["login"])
    return rows


def blackboard(entries: Entries) -> list[sheets.Row]:
    header, _, lines = _filled(entries)
    rows = [["Username", header]]
    for line in lines:
        username = line.stated.get("login") or line.person.get("login") or line.person.id
        rows.append([username, line.score])
        _check_id(entries, line, username)
    return rows


def brightspace(entries: Entries) -> list[sheets.Row]:
    """Brightspace needs a username or its "org defined" id, and ends each line with #."""
    header, maximum, lines = _filled(entries)
    ids = [line.stated or line.person.details for line in lines]
    if all("login" in known for known in ids):
        key, kind = "Username", "login"
    else:
        key, kind = "OrgDefinedId", "number"
    rows = [[key, header, "End-of-Line Indicator"]]
    for line, known in zip(lines, ids, strict=True):
        rows.append([f"#{bare_id(known.get(kind) or line.person.id)}", line.score, "#"])
    if not all(line.stated for line in lines):
        entries.remarks.append(f"The roster's ids are given as {key}; if they are not that, give --worksheet")
    if above := [line.person.id for line in lines if float(line.score) > maximum]:
        names = ", ".join(above)
        entries.remarks.append(f"Brightspace caps these at {maximum:g} unless Can Exceed is on: {names}")
    return rows


def _filled(entries: Entries) -> tuple[str, float, list[_Line]]:
    """The column's header and maximum, and a line for each student whose mark is to be uploaded."""
    chosen = _chosen(entries)
    if chosen:
        header, maximum = chosen.header, entries.name_column(chosen.header, chosen.maximum)
        listed = _listed(entries, chosen)
    else:
        header = entries.request.column or entries.master.title
        if entries.request.format == "brightspace" and not column.HEADERS["brightspace"].fullmatch(header):
            header += " Points Grade"
        maximum = entries.name_column(header, None)
        listed = {who: ({}, "") for who in entries.standings}
    lines = []
    for who, standing in entries.standings.items():
        if who not in listed:
            continue
        stated, held = listed[who]
        score = entries.score(standing, maximum)
        if held.lower() in _EXCUSED:
            if entries.request.format == "canvas":
                lines.append(_Line(standing.person, stated, "EX"))
            if score:
                entries.remarks.append(f"{who} is excused in the worksheet, and stays so")
        elif score and entries.may_replace(who, held, score):
            entries.record(who, score)
            lines.append(_Line(standing.person, stated, score))
    return header, maximum, lines


def _chosen(entries: Entries) -> column.Column | None:
    """The assignment's column in the worksheet that is given, or else in the last one."""
    request, name = entries.request, entries.master.name
    if request.worksheet:
        titles = [entries.master.title, name]
        chosen = column.read(request.worksheet, request.format, titles, request.column, request.encoding)
        column.keep(entries.course, name, request.format, chosen)
        return chosen
    kept = column.kept(entries.course, name, request.format)
    if not kept or (request.column and not column.named([kept.header], request.format, request.column)):
        return None
    entries.remarks.append(
        "The column and who is excused are from the last --worksheet; "
        "give a new one if they or the class have changed, or if you have typed marks on the platform"
    )
    return kept


def _listed(entries: Entries, chosen: column.Column) -> dict[str, tuple[dict[str, str], str]]:
    """By id, the details and the mark of each student who has exactly one row."""
    fitting = []
    for details, mark in chosen.rows:
        fits = matching.participant(details, entries.known)
        if len(fits) == 1:
            fitting.append((fits.pop(), details, mark))
    counts = Counter(who for who, _, _ in fitting)
    listed = {who: (details, mark) for who, details, mark in fitting if counts[who] == 1}
    entries.name_left_out(set(listed))
    if by_name := [who for who, (details, _) in listed.items() if not entries.known.by_details(details)]:
        entries.remarks.append(f"Found in the worksheet by name or email alone: {', '.join(by_name)}")
    return listed


def _check_id(entries: Entries, line: _Line, cell: str) -> None:
    if sheets.guarded(cell) != cell:
        entries.remarks.append(f"{line.person.id}: this id reads as a formula; enter the mark by hand")
