"""A path that turns left, goes straight and turns right. It is driven, and must arrive."""

from typing import NamedTuple

import numpy as np

from robolib import mobile
from robolib.checks import (
    Array,
    Draw,
    Drawing,
    Function,
    array,
    call_text,
    close,
    expect,
    once,
    part,
    require,
)
from robolib.geometry import se2

from ...floors import floor, pointer
from ...reading import function
from ..shared import any_pose

TOLERANCE = 1e-4


class Attempt(NamedTuple):
    start: Array
    goal: Array
    radius: float
    lengths: Array


def end_pose(start: Array, radius: float, lengths: Array) -> Array:
    path = mobile.CarPath(start, radius, "LSR", lengths)
    return mobile.integrate_twists(start, path.steps)[-1]


def miss(start: Array, goal: Array, radius: float, lengths: Array) -> float:
    return float(np.abs(mobile.tracking_error(end_pose(start, radius, lengths), goal)).max())


def solvable_case(draw: Draw) -> tuple[Array, Array, float]:
    start = any_pose(draw, 2)
    radius = draw.uniform(0.5, 2)
    goal = end_pose(start, radius, radius * draw.uniform(0.3, 5.8, 3))
    goal[0] = se2.wrap(goal[0])
    return start, goal, radius


@once
def attempts(draw: Draw, left_straight_right: Function) -> list[Attempt]:
    solve = function(left_straight_right, "left_straight_right")
    cases = [solvable_case(draw) for _ in range(10)]
    results = [solve(*case) for case in cases]
    # A function that never returns anything is not written yet, and `array` says so.
    is_written = any(result is not None for result in results)
    found = []
    for case, result in zip(cases, results, strict=True):
        call = f"Try {call_text(solve, *case)}"
        if is_written:
            require(result is not None, "You returned None where a path exists.", call)
        lengths = array(result, (3,), "The result")
        require(np.abs(lengths) < 1000, "These lengths are far too great.", call)
        found.append(Attempt(*case, lengths))
    return found


def require_arrives(attempt: Attempt, call: str) -> None:
    start, goal, radius, lengths = attempt
    left_centre = se2.apply(se2.make(start[0], start[1:]), [0, radius])
    right_centre = se2.apply(se2.make(goal[0], goal[1:]), [0, -radius])
    if close(lengths[1], np.linalg.norm(right_centre - left_centre), TOLERANCE):
        otherwise = "Your straight part is as long as the line of centres, but a crossing tangent is shorter."
    else:
        otherwise = "The path misses the goal. The picture shows your worst case."
    expect(
        lengths,
        lambda lengths: miss(start, goal, radius, lengths) < TOLERANCE,
        {"You gave the arcs' angles, not their lengths.": lambda lengths: lengths * [radius, 1, radius]},
        otherwise=otherwise,
        detail=call,
    )


@part("The path arrives, going forwards", weight=5)
def arrives_going_forwards(attempts: list[Attempt], left_straight_right: Function) -> None:
    for attempt in attempts:
        call = f"Try {call_text(left_straight_right, attempt.start, attempt.goal, attempt.radius)}"
        require_arrives(attempt, call)
        left, straight, right = attempt.lengths
        require(min(left, right) >= 0, "An arc is negative. Reduce its angle to between 0 and 2π.", call)
        require(straight >= 0, "The straight part is negative, so the car would reverse.", call)
        require(max(left, right) <= 2 * np.pi * attempt.radius, "An arc is longer than a full circle.", call)


@part("None where there is no such path")
def gives_none(draw: Draw, attempts: list[Attempt], left_straight_right: Function) -> None:
    """This asks for `attempts`, so that a function that always returns None earns nothing."""
    for _ in range(4):
        start = any_pose(draw, 2)
        radius = draw.uniform(0.5, 2)
        sidestep = [0, 0, radius * draw.uniform(0.3, 3.7)]
        goal = mobile.integrate_twists(start, [sidestep])[-1]
        require(
            left_straight_right(start, goal, radius) is None,
            "No tangent crosses between circles that overlap: return None.",
            f"Try {call_text(left_straight_right, start, goal, radius)}",
        )


def picture(attempts: list[Attempt]) -> Drawing:
    start, goal, radius, lengths = max(attempts, key=lambda attempt: miss(*attempt))
    poses = mobile.CarPath(start, radius, "LSR", lengths).poses(0.05)
    scene = floor()
    scene.line(poses[:, 1:], color="blue", legend="your worst case")
    pointer(scene, start, 0.5 * radius, "green", "start")
    pointer(scene, goal, 0.5 * radius, "red", "goal")
    return scene.figure(size=(5.5, 4))
