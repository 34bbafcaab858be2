"""The points of an assignment's exercises in one course.

`scaled` gives the points that the notebook and the gradebook hold. `counted` gives those that the marks are
reported in, once exercises are dropped. Dropping thus changes nothing that is stored, and can be undone.
"""

import dataclasses
import math
from collections.abc import Mapping, Sequence

from robolib.course.authoring.master import Exercise, Item, Master, Text, Written
from robolib.course.settings import AssignmentSettings
from robolib.errors import InputError

#: Marks are kept to two decimals, so no exercise can be worth less.
LEAST_POINTS = 0.01

_MOST_RUBRIC_STEPS = 20


def scaled(master: Master, chosen: AssignmentSettings) -> Master:
    """With the exercises worth ``chosen.points`` together, and a record of those that the course waives."""
    dropped, full_marks = _waived(master, chosen)
    weights = {item.name: item.points for item in master.exercises}
    kept = {name: weight for name, weight in weights.items() if name not in dropped}
    points = _shared_out(master, weights, chosen.points)
    counts = _shared_out(master, kept, chosen.points)
    if chosen.points is None:
        counts = {name: points[name] for name in kept}
    items = tuple(item if isinstance(item, Text) else _worth(item, points) for item in master.items)
    return dataclasses.replace(master, items=items, counts=counts, full_marks=full_marks)


def counted(master: Master) -> Master:
    """Without its dropped exercises, and with the others worth what they then count."""
    if not master.counts:
        return master
    items: list[Item] = []
    for item in master.items:
        if isinstance(item, Text):
            items.append(item)
        elif item.name in master.counts:
            items.append(dataclasses.replace(item, points=master.counts[item.name]))
    return dataclasses.replace(master, items=tuple(items))


def dropped(master: Master) -> list[str]:
    """The names of the exercises that do not count."""
    return [item.name for item in master.exercises if master.counts and item.name not in master.counts]


def apportion(total: float, weights: Sequence[float]) -> list[float]:
    """Shares of ``total`` in proportion to the weights, each to two decimals, that add up to it.

    >>> apportion(10.67, [1, 1]), apportion(1, [1, 1, 1])
    ([5.33, 5.34], [0.33, 0.34, 0.33])
    """
    if not any(weights):
        weights = [1] * len(weights)
    shares: list[float] = []
    exact = 0.0
    for weight in weights:
        exact += weight * (total / sum(weights))
        # Each share makes up for the rounding of those before it.
        shares.append(max(0.0, round(exact - sum(shares), 2)))
    return shares


def _shared_out(master: Master, weights: Mapping[str, float], total: float | None) -> dict[str, float]:
    """Each exercise's points. One that would round to nothing gets the least there is."""
    if total is None:
        shares = apportion(sum(weights.values()), list(weights.values()))
        return {name: max(share, LEAST_POINTS) for name, share in zip(weights, shares, strict=True)}
    least_total = round(LEAST_POINTS * len(weights), 2)
    if total < least_total:
        raise InputError(
            f"assignments.{master.name}.points must be at least {least_total:g}, "
            f"since each of its {len(weights)} exercises is worth at least {LEAST_POINTS}"
        )
    points = dict(zip(weights, apportion(total, list(weights.values())), strict=True))
    for name in weights:
        if points[name] < LEAST_POINTS:
            largest = max(points, key=points.__getitem__)
            points[largest] = round(points[largest] - LEAST_POINTS, 2)
            points[name] = LEAST_POINTS
    return points


def _waived(master: Master, chosen: AssignmentSettings) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """The names of the exercises in ``drop``, and of those in ``full_marks``."""
    where = f"assignments.{master.name}"

    def names(setting: str, ids: Sequence[str]) -> tuple[str, ...]:
        try:
            return tuple(master.find(each).name for each in ids)
        except InputError as error:
            raise InputError(f"{where}.{setting}: {error}") from None

    dropped, full_marks = names("drop", chosen.drop), names("full_marks", chosen.full_marks)
    for item in master.exercises:
        if item.name in dropped and item.name in full_marks:
            raise InputError(f"{where} lists {item.id or item.name} in both drop and full_marks; keep one")
    if dropped and all(item.name in dropped for item in master.exercises):
        raise InputError(f"{where}.drop lists every exercise, which leaves nothing to mark")
    return dropped, full_marks


def _worth(item: Exercise | Written, points: Mapping[str, float]) -> Exercise | Written:
    worth = points[item.name]
    if isinstance(item, Written) and worth != item.points:
        model = f"{item.model}\n\n{_what_to_type(item.points, worth)}"
        return dataclasses.replace(item, points=worth, model=model, rubric_points=item.points)
    return dataclasses.replace(item, points=worth)


def _what_to_type(rubric_points: float, worth: float) -> str:
    """A rubric is prose, whose numbers cannot safely be rewritten, so the marker gets a table instead."""
    step = max(1, math.ceil(rubric_points / _MOST_RUBRIC_STEPS))
    sums = [*range(0, math.ceil(rubric_points), step), rubric_points]
    rows = [
        ["Sum by the rubric", *(f"{each:g}" for each in sums)],
        ["---"] * (len(sums) + 1),
        ["**Mark to type**", *(f"**{round(each * worth / rubric_points, 2):g}**" for each in sums)],
    ]
    table = "\n".join(f"| {' | '.join(row)} |" for row in rows)
    return (
        f"**What to type.** The rubric counts to {rubric_points:g}, but in this course the answer is worth "
        f"{worth:g}. Add up the rubric's points, and type the mark that stands under their sum. "
        f"A complete answer gets {worth:g}.\n\n{table}"
    )
