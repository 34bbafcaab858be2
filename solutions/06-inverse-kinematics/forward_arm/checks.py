"""The branches of an elbow arm. Each must reach the point, and the library says how many there are."""

from collections.abc import Iterable

import numpy as np

from robolib import kinematics, model, viz
from robolib.checks import (
    Array,
    Draw,
    Drawing,
    Function,
    Given,
    call_text,
    close,
    expect,
    once,
    part,
    require,
)
from robolib.geometry import se3
from robolib.model import Robot

from ..shared import count_distinct, read_branches, tip

#: The targets are this far above or below the shoulder.
RISE = 0.45


def given(draw: Draw) -> dict[str, object]:
    """`_size` is the shoulder's height and forward offset, then the upper arm and the forearm."""
    return {"_size": [draw.uniform(low, low + 0.15, step=0.05) for low in (0.4, 0.25, 0.7, 0.5)]}


def drawn_arm(given: Given) -> Robot:
    height, ahead, upper, fore = given._size
    arm = model.from_dh([[ahead, np.pi / 2, height, 0], [upper, 0, 0, 0], [fore, 0, 0, 0]])
    return model.from_screws(arm.screws, se3.make(p=arm.home[:3, 3]))


def figure(given: Given) -> Drawing:
    height, ahead, upper, _ = given._size
    joints = [[0, 0, height], [ahead, 0, height], [ahead + upper, 0, height]]
    scene = viz.Scene(azimuth=-70, elevation=16)
    scene.mechanism(drawn_arm(given), points=joints, dimensions=True)
    return scene.figure(size=(7, 3.6))


def require_every_branch(robot: Robot, arm_branches: Function, p: Array) -> None:
    case = f"Try {call_text(arm_branches, p)}"
    branches = read_branches(arm_branches(p), case)
    count = len(kinematics.closed_form_inverse(robot, p, position_only=True))
    if count == 0:
        require(len(branches) == 0, "This point is out of reach, so the list should be empty.", case)

    def all_reach(branches: Array) -> bool:
        return all(close(tip(robot, q), p, 1e-5) for q in branches)

    expect(
        branches,
        all_reach,
        {"Joints 2 and 3 have the wrong sign: positive angles raise the arm.": lambda q: q * [1, -1, -1]},
        otherwise="A solution misses the point. For each waist angle, sketch the arm's plane, "
        "and find where the target lies in it as seen from the shoulder.",
        detail=case,
    )
    require(
        count_distinct(branches) >= count,
        "Some branches are missing. There are two waist angles to try, and two elbows for each.",
        case,
    )


def try_distances(given: Given, draw: Draw, arm_branches: Function, distances: Iterable[float]) -> None:
    """Try one target at each of these distances from axis 1."""
    robot = drawn_arm(given)
    for distance in distances:
        bearing = draw.uniform(-3, 3)
        z = given._size[0] + draw.sign() * RISE
        p = np.array([distance * np.cos(bearing), distance * np.sin(bearing), z])
        require_every_branch(robot, arm_branches, p)


@part("Points near the base", weight=2)
def near_points(given: Given, draw: Draw, arm_branches: Function) -> None:
    try_distances(given, draw, arm_branches, draw.uniform(0.2, 0.6, 3))


@part("Points far from the base")
def far_points(given: Given, draw: Draw, arm_branches: Function) -> None:
    full_stretch = sum(given._size[1:])
    try_distances(given, draw, arm_branches, [full_stretch - 0.2, 3.0])


@once
def example(given: Given, arm_branches: Function) -> tuple[Array, Array]:
    p = np.array([0.5, 0, given._size[0] + RISE])
    return p, read_branches(arm_branches(p))


def picture(given: Given, example: tuple[Array, Array]) -> Drawing:
    p, branches = example
    scene = viz.Scene("Your solutions for the red point", azimuth=-80, elevation=12)
    scene.grid(1.2, 4)
    for q, color in zip(branches, ["blue", "sky", "orange", "yellow"], strict=False):
        scene.robot(drawn_arm(given), q, color=color, tool=False, radius=0.02)
    scene.point(p, color="red", size=6)
    return scene.figure(size=(5, 4))
