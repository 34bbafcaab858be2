"""A numerical solver, tested on arms with tight joint limits by where its results put the tip."""

from dataclasses import dataclass

import numpy as np

from robolib import model, viz
from robolib.checks import Array, Draw, Drawing, Function, array, call_text, once, part, require
from robolib.model import Robot

from ..shared import Code, tip

DH_TABLE = [[0.5, 0, 0, 0], [0.4, 0, 0, 0], [0.3, 0, 0, 0]]
#: A result in single precision may lie this far past a limit or the tolerance.
SLACK = 1e-6


def cramped_arm(draw: Draw) -> Robot:
    waist = [-2.8, 2.8]
    elbow = [-draw.uniform(0.3, 0.6), 2.2]
    wrist = [-1.2, draw.uniform(0.8, 1.2)]
    return model.from_dh(DH_TABLE, limits=np.round([waist, elbow, wrist], 3))


def is_within_limits(robot: Robot, q: Array) -> bool:
    lower, upper = robot.limits.T
    return bool(np.all(q >= lower - SLACK) and np.all(q <= upper + SLACK))


def failing_call(reach: Function, robot: Robot, p: Array) -> str:
    arm = Code(f"model.from_dh({DH_TABLE}, limits={robot.limits.tolist()})")
    return f"Try {call_text(reach, arm, p)}"


def require_reaches(reach: Function, robot: Robot, p: Array) -> None:
    case = failing_call(reach, robot, p)
    result = reach(robot, p)
    require(
        result is not None,
        "You gave up on a point that can be reached. One search may stall, so a solver needs many guesses.",
        case,
    )
    q = array(result, (3,), "The result")
    require(is_within_limits(robot, q), "A joint of the result is outside its limits.", case)
    require(
        np.linalg.norm(tip(robot, q) - p) < 1e-4 + SLACK,
        "The result misses the point. Return joint values only when you have tested their error.",
        case,
    )


@part("Reachable points", weight=3)
def reachable_points(draw: Draw, reach: Function) -> None:
    robot = cramped_arm(draw)
    for waist in (-2.6, -2.4, -1, 0.5, 2.4, 2.6):
        q = [waist, draw.uniform(0.8, 2), draw.uniform(-0.5, 0.7)]
        require_reaches(reach, robot, tip(robot, q))


@part("A point that only the limits forbid")
def forbidden_point(draw: Draw, reach: Function) -> None:
    robot = cramped_arm(draw)
    # Giving up is right only for a solver that does not always give up.
    allowed = tip(robot, [0.3, 1.5, 0])
    require(
        reach(robot, allowed) is not None,
        "You gave up on a point that can be reached, so giving up on the forbidden one shows nothing.",
        failing_call(reach, robot, allowed),
    )
    near_the_base = np.array([0.03, 0.02, 0])
    require(
        reach(robot, near_the_base) is None,
        "The arm cannot fold this far within its limits, so the result should be None.",
        failing_call(reach, robot, near_the_base),
    )


@dataclass(frozen=True)
class Example:
    robot: Robot
    points: Array
    postures: list[Array]


@once
def example(draw: Draw, reach: Function) -> Example:
    robot = cramped_arm(draw)
    points = tip(robot, [[waist, 1.2, 0.3] for waist in (-2.6, -1, 0.6, 2.5)])
    results = [reach(robot, p) for p in points]
    postures = [array(result, (3,), "The result") for result in results if result is not None]
    return Example(robot, points, postures)


def picture(example: Example) -> Drawing:
    scene = viz.Scene2D("Your postures for four reachable points")
    for q in example.postures:
        color = "blue" if is_within_limits(example.robot, q) else "orange"
        scene.robot(example.robot, q, color=color, tool=False)
    scene.points(example.points[:, :2], color="red", size=5)
    return scene.figure(size=(4.4, 4))
