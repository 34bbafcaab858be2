"""The points of an assignment's exercises in one course."""

import dataclasses

from robolib.course.authoring.master import Master, Text
from robolib.course.settings import AssignmentSettings


def scaled(master: Master, chosen: AssignmentSettings) -> Master:
    """With the exercises rescaled to be worth ``chosen.points`` together."""
    factor = chosen.points / master.points if chosen.points else 1.0
    items, exact, given = [], 0.0, 0.0
    for item in master.items:
        if not isinstance(item, Text):
            exact += item.points * factor
            item = dataclasses.replace(item, points=round(exact - given, 2))
            given += item.points
        items.append(item)
    return dataclasses.replace(master, items=tuple(items))
