"""Dropped exercises and full marks, for an autograder that works with no gradebook, as Gradescope's does."""

import dataclasses

from robolib.checks.code import ExerciseCode
from robolib.course.authoring import scaling
from robolib.course.authoring.master import Exercise, Item, Master, Text

_ALWAYS_PASSES = "@part({title!r})\ndef _():\n    pass"


def built_in(master: Master) -> Master:
    """A master that itself gives the marks that count.

    A waived exercise keeps its cells, so that students' notebooks are recognised, but has one check that
    always passes. A dropped one is worth nothing.
    """
    points = {item.name: item.points for item in scaling.counted(master).exercises}
    items: list[Item] = []
    for item in master.items:
        if isinstance(item, Exercise) and item.name not in points:
            item = _passing(item, "This exercise was dropped, and counts for nobody")
        elif isinstance(item, Exercise) and item.name in master.full_marks:
            item = _passing(item, "Everyone gets full marks for this exercise")
        if not isinstance(item, Text):
            item = dataclasses.replace(item, points=points.get(item.name, 0.0))
        items.append(item)
    return dataclasses.replace(master, items=tuple(items))


def _passing(item: Exercise, title: str) -> Exercise:
    source = _ALWAYS_PASSES.format(title=title)
    code = ExerciseCode(item.code.assignment, item.name, source, item.code.helpers)
    return dataclasses.replace(item, code=code)
