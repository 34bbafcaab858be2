"""Two paths across a yard. Both are proved free, one with a wide berth, and the other must be short."""

import numpy as np

from robolib import planning, viz
from robolib.checks import Draw, Drawing, Given, part, require

from ..shared import ROOM, floor_plan, forgiving, require_free, require_joins, waypoints


def given(draw: Draw) -> dict[str, object]:
    left = draw.uniform(2.5, 3.2, step=0.1)
    bottom = draw.uniform(0.6, 0.9, step=0.1)
    top = draw.uniform(4, 4.4, step=0.1)
    tip_y = draw.uniform(1.8, 2.2, step=0.1)
    tip_x = draw.uniform(6.6, 7.2, step=0.1)
    box = planning.rectangle([left, left + 1], [bottom, top])
    wedge = np.array([[6, 6.5], [tip_x, tip_y], [8, 6.5]])
    return {
        "obstacles": [box, wedge],
        "start": np.array([1, draw.uniform(1.2, 2, step=0.1)]),
        "goal": np.array([9, draw.uniform(3, 4.5, step=0.1)]),
        "berth": 0.65,
    }


def yard_plan(given: Given, title: str | None = None) -> viz.Scene2D:
    scene = floor_plan(given.obstacles, title)
    scene.point(given.start, "start", color="green")
    scene.point(given.goal, "goal", color="blue")
    return scene


def figure(given: Given) -> Drawing:
    return yard_plan(given).figure((5.5, 3.6))


def touching_space(given: Given) -> planning.Space:
    """Where the short path may go."""
    return forgiving(planning.point_space(given.obstacles, ROOM), 0.002)


def wide_space(given: Given) -> planning.Space:
    """Where the wide path may go, with a millimetre allowed for rounding."""
    berth = given.berth - 0.001
    return planning.point_space(given.obstacles, ROOM + np.array([berth, -berth]), berth)


@part("The short path")
def is_short(given: Given, short_path: object) -> None:
    space = touching_space(given)
    path = waypoints(short_path, space, "short_path")
    require_joins(space, path, given.start, given.goal)
    require_free(space, path, "The short path enters an obstacle or leaves the yard.")
    length = space.length(path)
    shortest = planning.visibility_plan(given.obstacles, ROOM, given.start, given.goal).length
    require(
        length <= 1.01 * shortest,
        "The path is free but too long. A shortest path bends only at corners of obstacles.",
        f"It is {length / shortest - 1:.1%} longer than the shortest.",
    )


@part("The wide path")
def is_wide(given: Given, wide_path: object) -> None:
    space = wide_space(given)
    path = waypoints(wide_path, space, "wide_path")
    require_joins(space, path, given.start, given.goal)
    require_free(space, path, "The wide path comes too close to an obstacle or a side of the yard.")


def path_panel(given: Given, space: planning.Space, answer: object, name: str) -> viz.Scene2D:
    path = waypoints(answer, space, name)
    scene = yard_plan(given, name)
    scene.line(path, color="purple")
    contact = space.first_contact(path)
    if contact is not None:
        scene.point(contact, "fails here", color="red")
    return scene


def picture(given: Given, short_path: object, wide_path: object) -> Drawing:
    short = path_panel(given, touching_space(given), short_path, "short_path")
    wide = path_panel(given, wide_space(given), wide_path, "wide_path")
    return viz.figure(short, wide, size=(8, 3))
