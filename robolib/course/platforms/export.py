"""Marks as files to upload. A student with no mark is named and left out, never given a silent zero."""

from pathlib import Path

from robolib.course.directory import Course
from robolib.course.platforms import column, export_gradebook, export_moodle
from robolib.course.platforms.entries import Entries, Request, figure
from robolib.course.records import marks, people, sheets
from robolib.course.records.marks import Results
from robolib.errors import InputError


def report(course: Course, assignment: str, name: str) -> Path:
    """Where a file for the instructor goes. Its name says which assignment it is of."""
    return course.root / "reports" / f"{assignment}-{name}"


def export(course: Course, results: Results, request: Request) -> tuple[Path, list[str]]:
    """Write one table. Returns its path, and remarks that are particular to the platform."""
    name = "grades.csv" if request.format == "plain" else f"{request.format}.csv"
    path = request.output or report(course, results.master.name, name)
    if request.worksheet and path.resolve() == request.worksheet.resolve():
        raise InputError(f"{path} is the worksheet itself; choose another --output")
    entries = Entries(course, results, request)
    sheets.write(path, _TABLES[request.format](entries), mark=request.format != "canvas")
    entries.save()
    return path, entries.remarks


def platform_of(path: Path, encoding: str | None = None) -> str:
    """Whose worksheet a file is. Moodle's has no fixed header, and is known only once it is read."""
    rows = [row for sheet in sheets.read(path, encoding) for row in list(sheet.rows.values())[:30]]
    if any(map(people.is_canvas, rows)):
        return "canvas"
    if any(map(people.is_brightspace, rows)):
        return "brightspace"
    if any(column.HEADERS["blackboard"].fullmatch(cell[-300:]) for row in rows for cell in row):
        return "blackboard"
    return "moodle"


def _plain(entries: Entries) -> list[sheets.Row]:
    header = ["student_id", "last_name", "first_name", "email", "status", "score", "max_score"]
    header += ["raw_score", "late_penalty", "days_late", "handed_in"]
    header += [item.name for item in marks.exercises(entries.master)]
    rows, zone = [[*header, "notes"]], entries.course.settings.timezone
    for standing in entries.standings.values():
        person, time = standing.person, standing.handed_in
        row = [person.id, person.get("last"), person.get("first"), person.get("email")]
        row += ["partly marked" if standing.unmarked else standing.status]
        row += [entries.score(standing), figure(entries.master.points)]
        if standing.marks:
            row += [figure(standing.earned), figure(standing.penalty), str(standing.days_late)]
            row += [time.astimezone(zone).isoformat(" ", "seconds") if time else ""]
            row += [figure(mark.score) for mark in standing.marks]
        notes = [*standing.doubts, *[f"not marked yet: {title}" for title in standing.unmarked]]
        rows.append(row + [""] * (len(header) - len(row)) + ["; ".join(notes)])
    return rows


_TABLES = {
    "plain": _plain,
    "canvas": export_gradebook.canvas,
    "moodle": export_moodle.rows,
    "blackboard": export_gradebook.blackboard,
    "brightspace": export_gradebook.brightspace,
}
