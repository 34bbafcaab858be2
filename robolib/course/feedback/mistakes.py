"""Counting a class's mistakes by the hints that were given."""

import re
from collections import defaultdict
from dataclasses import dataclass

from robolib.course.records.marks import Results

_NUMBER = r"(?<![\w.])[-−+]?\d+(?:\.\d+)?(?:e[-+]?\d+)?"
#: After one of these words a whole number says which thing is wrong, where others say by how much.
_NUMBERED_THINGS = (
    "joint|link|leg|wheel|finger|contact|axis|axes|frame|row|column|entry|entries|component|element|"
    "marker|camera|sensor|motor|mechanism|solution|segment|edge|node|line|arrow|case|part|statement"
)
_LABEL = rf"\b(?:{_NUMBERED_THINGS})s? [`{{(\[]?\d+(?:(?:,|,? and|,? or| to) \d+)*(?!\.?\d)"
_LABEL_OR_QUANTITY = re.compile(rf"(?:{_LABEL}|\w\[[\d, :]+\])|(?P<quantity>{_NUMBER})", re.IGNORECASE)


@dataclass(frozen=True)
class Mistake:
    """A hint that is true of all its ``students``, and the parts it was given on."""

    hint: str
    parts: list[str]
    students: list[str]


@dataclass(frozen=True)
class _Failure:
    hint: str
    part: str
    student: str


def commonest(results: Results, exercise: str) -> list[Mistake]:
    """The commonest first. Hints that differ only in a quantity are one mistake; a student counts once."""
    groups: dict[str, list[_Failure]] = defaultdict(list)
    for standing in results.graded:
        report = standing.found.reports.get(exercise) if standing.found else None
        for part in report.parts if report else ():
            if part.status != "right":
                hint = "Not answered." if part.status == "blank" else part.hint
                groups[kind_of(hint)].append(_Failure(hint, part.title, standing.person.id))
    found = []
    for failures in groups.values():
        hint = shared_wording([failure.hint for failure in failures])
        parts = dict.fromkeys(failure.part for failure in failures)
        students = dict.fromkeys(failure.student for failure in failures)
        found.append(Mistake(hint, list(parts), list(students)))
    return sorted(found, key=lambda mistake: -len(mistake.students))


def kind_of(hint: str) -> str:
    """A hint without its quantities.

    >>> kind_of("Joint 3 is off by -0.25 rad.")
    'Joint 3 is off by # rad.'
    """
    return _LABEL_OR_QUANTITY.sub(lambda match: "#" if match["quantity"] else match[0], hint)


def shared_wording(hints: list[str]) -> str:
    """Hints of one kind as one, with dots for each number that they do not share.

    >>> shared_wording(["You gave 9, not 6.", "You gave 12, not 6."])
    'You gave …, not 6.'
    """
    pieces = [re.split(f"({_NUMBER})", hint) for hint in hints]
    return "".join(column[0] if len(set(column)) == 1 else "…" for column in zip(*pieces, strict=False))
