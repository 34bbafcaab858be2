"""What grading found for one student, stored as ``results.json`` beside their autograded notebook.

Marks are read from the gradebook, where an instructor may have changed them; this holds the reasons.
"""

import dataclasses
import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from robolib.checks.report import Report, Verdict
from robolib.errors import InputError

FORMAT = 1
FILE = "results.json"


@dataclass(frozen=True)
class Outcome:
    """If the submission could not be graded, ``reports`` is empty and ``attention`` says why.

    ``repairs`` lists what was mended and ``attention`` what a person should look at. ``fingerprint``
    covers everything that the marks depend on, so an equal one means that nothing need be redone.

    ``unread`` says why the latest attempt could not be graded, if all the rest is of an earlier one whose
    marks stand. ``attempt`` is the digest under which the ledger knows the work that the marks are of.
    """

    student_id: str
    reports: Mapping[str, Report] = field(default_factory=dict)
    repairs: tuple[str, ...] = ()
    attention: tuple[str, ...] = ()
    fingerprint: str = ""
    unread: str = ""
    attempt: str = ""
    only_written: bool = False

    @property
    def was_graded(self) -> bool:
        """An assignment of ``only_written`` exercises has no reports, even for work that was read."""
        return bool(self.reports) or self.only_written

    @property
    def is_of_latest_attempt(self) -> bool:
        """Whether the marks are of what is under ``submitted``. Collecting anew clears the fingerprint."""
        return bool(self.was_graded and self.fingerprint and not self.unread)

    def to_json(self) -> str:
        return json.dumps({"format": FORMAT, **dataclasses.asdict(self)})

    @classmethod
    def from_json(cls, text: str) -> "Outcome":
        data = json.loads(text)
        if data["format"] > FORMAT:
            raise InputError("these results were written by a newer robolib; upgrade to read them")
        reports = {name: _report(entry) for name, entry in data["reports"].items()}
        return cls(
            data["student_id"],
            reports,
            tuple(data["repairs"]),
            tuple(data["attention"]),
            data["fingerprint"],
            data.get("unread", ""),
            data.get("attempt", ""),
            data.get("only_written", False),
        )


def read(folder: Path) -> Outcome | None:
    """The outcome in a student's autograded folder; None if robolib has not graded it."""
    path = folder / FILE
    if not path.exists():
        return None
    try:
        return Outcome.from_json(path.read_text(encoding="utf-8"))
    except InputError:
        raise
    except (ValueError, KeyError, TypeError):
        raise InputError(f"{path} is damaged; delete it and grade again") from None


def _report(entry: dict[str, Any]) -> Report:
    return Report(entry["points"], tuple(Verdict(**part) for part in entry["parts"]), entry["seen"])
