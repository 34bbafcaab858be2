"""Noticing that the sheets under ``reports`` no longer agree with the marks."""

import contextlib
import csv
import sys
from collections.abc import Iterator
from pathlib import Path

from robolib.errors import RobolibError

_SHEETS = ("grades", "canvas", "moodle", "blackboard", "brightspace")


@contextlib.contextmanager
def watched(root: Path, assignment: str) -> Iterator[None]:
    """However the command inside ends, name the sheets that it leaves out of date."""
    paths = [root / "reports" / f"{assignment}-{name}.csv" for name in _SHEETS]
    before = {path: _version(path) for path in paths}
    exported = _read(paths[0])
    try:
        yield
    finally:
        untouched = [path for path in paths if before[path] and _version(path) == before[path]]
        if exported and untouched and _disagrees(root, assignment, exported):
            print(
                f"The marks have changed since these were written: {', '.join(map(str, untouched))}. "
                f"Run `robolib course export {assignment}` before you upload.",
                file=sys.stderr,
            )


def _version(path: Path) -> tuple[int, int] | None:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_ino, status.st_mtime_ns


def _read(path: Path) -> list[dict[str, str]]:
    try:
        with path.open(encoding="utf-8-sig", errors="replace", newline="") as file:
            return list(csv.DictReader(file, restval=""))
    except (OSError, csv.Error):
        return []


def _disagrees(root: Path, assignment: str, exported: list[dict[str, str]]) -> bool:
    from robolib.course.directory import Course
    from robolib.course.records import marks, sheets

    try:
        course = Course.open(root)
        with course.locked():
            results = marks.results(course, assignment)
    except (RobolibError, OSError):
        return False  # The marks cannot be read, which `export` says for itself.
    rows = {row.get("student_id", ""): row for row in exported}
    for standing in results.standings:
        row = rows.get(sheets.guarded(standing.person.id), {})
        score = sheets.number(row.get("score", ""))
        if standing.total is None:
            was_given_zero = standing.status == "missing" and score == 0
            if score is not None and not was_given_zero:
                return True
        elif (score, sheets.number(row.get("max_score", ""))) != (standing.total, results.master.points):
            return True
    return False
