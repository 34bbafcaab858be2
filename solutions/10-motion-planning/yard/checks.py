"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import planning, viz
from robolib.checks import Draw, Drawing, Given, part, require
from robolib.planning import rectangle

from ..shared import ROOM, floor_plan, joins, stays_free, waypoints


def given(draw: Draw) -> dict[str, object]:
    x, low, top = (
        draw.uniform(2.5, 3.2, step=0.1),
        draw.uniform(0.6, 0.9, step=0.1),
        draw.uniform(4, 4.4, step=0.1),
    )
    tip = draw.uniform(1.8, 2.2, step=0.1)
    obstacles = [
        rectangle([x, x + 1], [low, top]),
        np.array([[6, 6.5], [draw.uniform(6.6, 7.2, step=0.1), tip], [8, 6.5]]),
    ]
    return {
        "obstacles": obstacles,
        "start": np.array([1, draw.uniform(1.2, 2, step=0.1)]),
        "goal": np.array([9, draw.uniform(3, 4.5, step=0.1)]),
        "berth": 0.65,
    }


def drawing(given: Given, title=None):
    return (
        floor_plan(given.obstacles, title)
        .point(given.start, "start", color="green")
        .point(given.goal, "goal", color="blue")
    )


def figure(given: Given) -> Drawing:
    return drawing(given).figure((5.5, 3.6))


def spaces(given: Given):
    """Each allows a millimetre or two for rounding."""
    cores = [
        p + 0.002 * np.sign(p.mean(axis=0) - p) * [0.1 if len(p) == 3 else 1, 1] for p in given.obstacles
    ]
    berth = given.berth - 0.001
    return planning.point_space(cores, ROOM), planning.point_space(
        given.obstacles, np.add(ROOM, [berth, -berth]), berth
    )


@part("The short path")
def checks_short_path(given: Given, short_path: object) -> None:
    space = spaces(given)[0]
    path = waypoints(short_path, space, "short_path")
    joins(space, path, given.start, given.goal)
    stays_free(space, path, "The short path enters an obstacle or leaves the yard.")
    best = planning.visibility_plan(given.obstacles, ROOM, given.start, given.goal).length
    require(
        space.length(path) <= 1.01 * best,
        "The path is free but too long. Bend only at corners, and compare both sides of the box.",
    )


@part("The wide path")
def checks_wide_path(given: Given, wide_path: object) -> None:
    space = spaces(given)[1]
    path = waypoints(wide_path, space, "wide_path")
    joins(space, path, given.start, given.goal)
    stays_free(
        space, path, "The wide path comes too close to an obstacle or a side. Which gaps are wide enough?"
    )


def picture(given: Given, short_path: object, wide_path: object) -> Drawing:
    panels = []
    for title, space, answer in zip(["short_path", "wide_path"], spaces(given), [short_path, wide_path]):
        path = waypoints(answer, space, title)
        panels.append(drawing(given, title).line(path, color="purple"))
        if (contact := space.first_contact(path)) is not None:
            panels[-1].point(contact, "fails here", color="red")
    return viz.figure(*panels, size=(8, 3))
