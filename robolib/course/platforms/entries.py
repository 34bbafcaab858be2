"""The number that goes into a platform's column for each student, and what the instructor must be told."""

import json
from dataclasses import dataclass
from pathlib import Path

from robolib.course import files
from robolib.course.directory import Course
from robolib.course.records import ledger, sheets
from robolib.course.records.marks import Results, Standing
from robolib.course.records.people import Directory
from robolib.errors import InputError

FORMAT = 1


@dataclass(frozen=True)
class Request:
    """``worksheet`` is the platform's own table to fill in, and ``column`` the assignment's header in it."""

    format: str = "plain"
    output: Path | None = None
    worksheet: Path | None = None
    column: str | None = None
    zero_missing: bool = False
    encoding: str | None = None
    overwrite: bool = False


def figure(value: float | None) -> str:
    """A mark to two decimals at most; nothing for no mark."""
    return "" if value is None else f"{value:.2f}".rstrip("0").rstrip(".")


class Entries:
    """One export's marks. It remembers every mark ever exported, to tell them from those typed by hand."""

    def __init__(self, course: Course, results: Results, request: Request) -> None:
        self.course, self.master, self.request = course, results.master, request
        self.standings = {standing.person.id: standing for standing in results.standings}
        self.known = Directory(standing.person for standing in results.standings)
        self.ledger = ledger.load(course, self.master.name)
        self.remarks: list[str] = []
        self._path = ledger.folder(course, self.master.name) / f"{request.format}-exported.json"
        stored = files.read_stored(self._path, FORMAT)
        self._exported: dict[str, list[str]] = stored["marks"] if stored else {}
        self.is_repeat = bool(self._exported)
        if request.zero_missing and self.ledger.waiting:
            raise InputError("some uploads have no owner yet; --assign them before using --zero-missing")
        if request.zero_missing and any(r.team for r in self.ledger.latest().values()):
            raise InputError("--zero-missing would give 0 to students whose team handed in; leave it out")

    def score(self, standing: Standing, maximum: float | None = None) -> str:
        """A student's mark, scaled to the ``maximum``; nothing if they have none."""
        if standing.total is None:
            return "0" if self.request.zero_missing and standing.status == "missing" else ""
        return figure(standing.total * maximum / self.master.points if maximum else standing.total)

    def may_replace(self, who: str, held: str, score: str) -> bool:
        """Whether a mark may take the place of the one that the platform holds. If not, say so."""
        is_mark = held[:1].isdigit()  # Not a blank, nor Blackboard's "Needs Grading".
        if not is_mark or figure(sheets.number(held)) in (score, *self._exported.get(who, ())):
            return True
        if self.request.overwrite:
            self.remarks.append(f"{who}: {score} replaces the {held} in the worksheet")
        else:
            self.remarks.append(
                f"{who}: the worksheet's {held} is not from robolib, so it stays; --overwrite gives {score}"
            )
        return self.request.overwrite

    def record(self, who: str, score: str) -> None:
        earlier = self._exported.setdefault(who, [])
        if score not in earlier:
            earlier.append(score)

    def save(self) -> None:
        if self._exported:
            files.write(self._path, json.dumps({"format": FORMAT, "marks": self._exported}, indent=1))

    def name_column(self, header: str, maximum: float | None) -> float:
        """Say where the marks go, and return what they are out of."""
        points = self.master.points
        if not maximum:
            scale = f"out of {points:g}; see that its maximum on the platform is the same"
        elif maximum == points:
            scale = f"out of {points:g}"
        else:
            scale = f"scaled from {points:g} to the worksheet's {maximum:g}"
        self.remarks.append(f"The marks are in the column {header!r}, {scale}")
        return maximum or points

    def name_left_out(self, placed: set[str]) -> None:
        lost = [who for who, standing in self.standings.items() if self.score(standing) and who not in placed]
        if lost:
            self.remarks.append(f"No row is clearly theirs, so enter these marks by hand: {', '.join(lost)}")
