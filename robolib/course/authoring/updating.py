"""Offering a course robolib's corrections to the exercises that it has copied."""

import dataclasses
import tempfile
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from robolib.checks import plain
from robolib.checks.exercise import Variant
from robolib.course import files
from robolib.course.authoring import copies, entry
from robolib.course.authoring.bank import Bank
from robolib.course.authoring.master import Written
from robolib.course.content import COURSE_BANK, exercises_in
from robolib.course.spelling import known
from robolib.errors import InputError

_STUDENTS_COMPARED = 20


@dataclass(frozen=True)
class Offer:
    """``warnings`` are the reasons not to take the correction without thought."""

    id: str
    correction: copies.Correction
    warnings: tuple[str, ...]


def offers(course: Path) -> dict[str, Offer]:
    """By id, the copies whose exercise robolib has changed since."""
    upstream = Bank().folders()
    found = {}
    for exercise_id, copy in sorted(exercises_in(course / COURSE_BANK).items()):
        correction = copies.correction(upstream[exercise_id], copy) if exercise_id in upstream else None
        if correction is None:
            continue
        warnings = [f"It replaces {name}, which you have edited." for name in correction.conflicts]
        if _changes_numbers(correction):
            warnings.append("It changes the students' numbers, or the variables that they answer in.")
        found[exercise_id] = Offer(exercise_id, correction, tuple(warnings))
    return found


def chosen(offered: Mapping[str, Offer], ids: Sequence[str], *, force: bool) -> list[Offer]:
    """The offers to take. If one of them needs ``force``, none is taken without it."""
    wanted = [offered[known(each, offered, "correction to")] for each in dict.fromkeys(ids)]
    for offer in wanted:
        if offer.warnings and not force:
            raise InputError(
                f"nothing was updated. {offer.id}: {' '.join(offer.warnings)} To take it, add --force."
            )
    return wanted


def take(offer: Offer) -> Path:
    """Returns the folder that keeps the earlier copy."""
    return copies.take(offer.correction)


def _changes_numbers(correction: copies.Correction) -> bool:
    if all(name.endswith(".md") for name in correction.changed):
        return False
    with tempfile.TemporaryDirectory() as scratch:
        updated = Path(scratch) / correction.copy.parent.name / correction.copy.name
        for name, content in correction.upstream.items():
            files.write(updated / name, content)
        try:
            return _numbers(correction.copy) != _numbers(updated)
        except Exception:  # A copy that no longer runs cannot be shown to keep its numbers.
            return True


def _numbers(folder: Path) -> list[object]:
    item = entry.load(folder).item
    if isinstance(item, Written):
        return []
    found: list[object] = []
    for number in range(_STUDENTS_COMPARED):
        variant = Variant(dataclasses.replace(item.code, hidden=""), f"s{number:03}")
        found.append(plain.encode(vars(variant.given(private=True)), lambda function: 0))
        found.append(sorted(variant.answer_names()))
    return found
