"""What the self-checks showed when a notebook was saved. That can be edited, so it only ever flags."""

import re
from collections.abc import Mapping, Sequence

from robolib.checks.report import Report
from robolib.course.grading.cells import Cell

_CHECK = re.compile(r"""^hw\.check\(\s*["'](\w+)["']""", re.MULTILINE)


def disagreements(
    cells: Sequence[Cell], reports: Mapping[str, Report], visible_parts: Mapping[str, int]
) -> list[str]:
    """A note on each exercise of which the student saw more parts pass than pass in grading.

    ``visible_parts`` counts the parts that the self-check runs. Failing a hidden one is no disagreement.
    """
    notes = []
    for name, cell in _latest_checks(cells).items():
        if name not in reports or reports[name].passed:
            continue
        report = reports[name]
        visible = visible_parts[name]
        passed_then = _parts_passed(cell.shown, visible, report.points)
        passed_now = Report(report.points, report.parts[:visible]).parts_right
        if passed_then > passed_now:
            notes.append(
                f"{name}: the saved notebook shows {passed_then} of {visible} checks passing, but "
                f"{passed_now} of them pass in grading. The answer may rest on a deleted or changed cell, "
                "or fail on other cases."
            )
    return notes


def _latest_checks(cells: Sequence[Cell]) -> dict[str, Cell]:
    """By exercise, the cell that showed its check last."""
    latest = {}
    for cell in sorted(cells, key=lambda cell: cell.execution_count):
        names = _CHECK.findall(cell.source)
        if names and cell.shown:
            latest[names[-1]] = cell
    return latest


def _parts_passed(shown: str, visible: int, points: float) -> int:
    if "All checks pass" in shown:
        return visible
    if counted := re.search(r"\b(\d{1,3}) of \d{1,3} checks pass", shown):
        return min(int(counted[1]), visible)
    is_score = re.fullmatch(r"\d{1,6}(\.\d{1,20})?", shown)  # What is left when an editor drops the HTML.
    return visible if is_score and 0 < points <= float(shown) else 0
