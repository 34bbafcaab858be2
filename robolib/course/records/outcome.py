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
    """``reports`` is empty if the submission could not be graded, and ``attention`` then says why.

    ``repairs`` lists what was mended and ``attention`` what a person should look at. ``fingerprint``
    covers everything that the marks depend on, so an equal one means that nothing need be redone.
    """

    student_id: str
    reports: Mapping[str, Report] = field(default_factory=dict)
    repairs: tuple[str, ...] = ()
    attention: tuple[str, ...] = ()
    fingerprint: str = ""

    def to_json(self) -> str:
        return json.dumps({"format": FORMAT, **dataclasses.asdict(self)})

    @classmethod
    def from_json(cls, text: str) -> "Outcome":
        data = json.loads(text)
        if data["format"] > FORMAT:
            raise InputError("these results were written by a newer robolib; upgrade to read them")
        reports = {name: _report(entry) for name, entry in data["reports"].items()}
        return cls(
            data["student_id"], reports, tuple(data["repairs"]), tuple(data["attention"]), data["fingerprint"]
        )


def read(folder: Path) -> Outcome | None:
    """The outcome in a student's autograded folder; None if robolib has not graded it."""
    path = folder / FILE
    return Outcome.from_json(path.read_text(encoding="utf-8")) if path.exists() else None


def _report(entry: dict[str, Any]) -> Report:
    return Report(entry["points"], tuple(Verdict(**part) for part in entry["parts"]), entry["seen"])
