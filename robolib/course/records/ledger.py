"""Every attempt ever collected for an assignment, under ``collected/ASSIGNMENT``, and whose it is.

``submitted/`` is derived from this, so a wrong match can be undone and no upload is ever lost.
"""

import dataclasses
import json
import re
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path

from robolib.course import files
from robolib.course.directory import Course

FORMAT = 2


@dataclass(frozen=True)
class Receipt:
    """One attempt, as the download described it.

    ``label`` is what the download calls the sender, ``account`` the platform's id for them, and ``typed``
    the id in their notebook. ``order`` is the platform's serial number, and ``time`` ISO 8601 with a zone.
    ``reply`` is the name under which the platform takes a feedback file back. ``extension`` is the deadline
    that the platform granted this sender, in the form of ``time``. ``doubt`` is a sentence for the
    instructor, such as that the work is only a draft. ``team`` names the team whose work it is, if any.
    """

    label: str
    platform: str
    account: str = ""
    name: str = ""
    order: int = 0
    time: str = ""
    marked_late: bool = False
    reply: str = ""
    typed: str = ""
    digest: str = ""
    extension: str = ""
    doubt: str = ""
    team: str = ""

    def precedes(self, other: "Receipt") -> bool:
        """Whether the platform says that this attempt was made before the other."""
        if self.time and other.time:
            return datetime.fromisoformat(self.time) < datetime.fromisoformat(other.time)
        return 0 < self.order < other.order


@dataclass
class Ledger:
    """``receipts`` are in order of arrival. ``owners`` gives a label its id, or ``waiting`` a reason.

    ``placed`` holds the digest and time of the attempt that was put under ``submitted`` for each student,
    and nothing for one whose upload turned out to be someone else's.
    """

    receipts: list[Receipt] = field(default_factory=list)
    owners: dict[str, str] = field(default_factory=dict)
    waiting: dict[str, str] = field(default_factory=dict)
    placed: dict[str, str] = field(default_factory=dict)

    @property
    def platform(self) -> str:
        """Where marks go back to. A file that came by email later does not change it."""
        return next((r.platform for r in reversed(self.receipts) if r.platform != "plain"), "plain")

    def latest(self, platform: str | None = None) -> dict[str, Receipt]:
        """Each student's latest attempt: by the platform's word if it gives one, otherwise by arrival."""
        chosen: dict[str, Receipt] = {}
        for receipt in self.receipts:
            who = self.owners.get(receipt.label) if platform in (None, receipt.platform) else None
            if who and not (who in chosen and receipt.precedes(chosen[who])):
                chosen[who] = receipt
        return chosen


def folder(course: Course, assignment: str) -> Path:
    return course.root / "collected" / assignment


def store(course: Course, assignment: str, receipt: Receipt) -> Path:
    """The folder that holds an attempt's files."""
    name = re.sub(r"[^\w@-]", "_", receipt.label)[:50]
    return folder(course, assignment) / "attempts" / f"{name}-{receipt.digest[:12]}"


def load(course: Course, assignment: str) -> Ledger:
    data = files.read_stored(folder(course, assignment) / "ledger.json", FORMAT)
    if data is None:
        return Ledger()
    return Ledger(
        [Receipt(**entry) for entry in data["receipts"]], data["owners"], data["waiting"], data["placed"]
    )


def save(course: Course, assignment: str, ledger: Ledger) -> None:
    text = json.dumps({"format": FORMAT, **dataclasses.asdict(ledger)}, indent=1)
    files.write(folder(course, assignment) / "ledger.json", text)
