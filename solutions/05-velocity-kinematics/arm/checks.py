"""A drawn arm, moved by quarter-turns. Each column is compared with the library's Jacobian of that arm."""

import numpy as np

from robolib import kinematics
from robolib.checks import Array, Draw, Drawing, Given, Hint, array, close, part, require

from ..shared import random_layout, sketch_of

SHAPES = [
    ("zzyxy", "RRPR", "zyxz"),
    ("zyzyx", "RPRR", "zzxz"),
    ("zzyzy", "RRRP", "zxxy"),
    ("zzyzy", "RRPR", "zxzx"),
]
#: Where each Jacobian has its angular rows and its linear rows.
HALVES = {"space": (slice(0, 3), slice(3, 6)), "geometric": (slice(3, 6), slice(0, 3))}


def given(draw: Draw) -> dict[str, object]:
    layout = random_layout(draw, SHAPES)
    kinds = str(layout["_kinds"])
    q = np.zeros(4)
    q[0] = draw.sign() * np.pi / 2
    q[kinds.index("R", 1)] = draw.sign() * np.pi / 2
    q[kinds.index("P")] = draw.uniform(0.1, 0.3, step=0.05)
    return {"q": q, **layout}


def figure(given: Given) -> Drawing:
    return sketch_of(given).figure()


def jacobian_of_four(value: object, name: str) -> Array:
    J = array(value, (None, None), name)
    require(J.shape != (4, 6), f"{name} has the joints as rows. Give each joint a column.")
    return array(J, (6, 4), name)


def halves_swapped(J: Array) -> Array:
    return np.roll(J, 3, axis=0)


def describe_wrong_column(found: Array, real: Array, frame: str) -> str:
    """How a column differs from the real one, as the end of a sentence about its joint."""
    angular, linear = HALVES[frame]
    if close(-found, real):
        return "moves against its arrow."
    if not real[angular].any():
        return "slides: it turns nothing, and moves every point along its present direction."
    if not close(found[angular], real[angular]):
        return "has the wrong direction. Find where its arrow points after the joints before it have moved."
    if close(-found[linear], real[linear]):
        return "has a linear part of the wrong sign, as if its cross product were the other way round."
    return (
        "has the right direction and the wrong linear part. Where is everything, now that the arm has moved?"
    )


def require_columns(given: Given, answer: object, frame: str, joints: list[int]) -> None:
    """Require the right columns for these joints, counted from 1, in the space or the geometric Jacobian."""
    name = f"J_{frame}"
    J = jacobian_of_four(answer, name)
    robot = sketch_of(given).robot()
    real = kinematics.jacobian(robot, given.q, frame)
    at_home = kinematics.jacobian(robot, np.zeros(4), frame)
    other = kinematics.jacobian(robot, given.q, "space" if frame == "geometric" else "geometric")
    require(
        not close(J, at_home),
        f"{name} belongs to the home position. Carry each axis to where it is in the new posture.",
    )
    require(
        not close(halves_swapped(J), other),
        f"{name} gives the velocity of the wrong point: "
        "J_space describes the point at the origin, and J_geometric the tip.",
    )
    require(not close(halves_swapped(J), real), f"The two halves of {name} are in the wrong order.")
    for joint in joints:
        found = J[:, joint - 1]
        wanted = real[:, joint - 1]
        if not close(found, wanted):
            raise Hint(f"In {name}, joint {joint} {describe_wrong_column(found, wanted, frame)}")


@part("Space Jacobian, joints 1 and 2")
def space_first_two(given: Given, J_space: object) -> None:
    require_columns(given, J_space, "space", [1, 2])


@part("Space Jacobian, joint 3")
def space_third(given: Given, J_space: object) -> None:
    require_columns(given, J_space, "space", [3])


@part("Space Jacobian, joint 4")
def space_fourth(given: Given, J_space: object) -> None:
    require_columns(given, J_space, "space", [4])


@part("Geometric Jacobian, joints 1 and 2")
def geometric_first_two(given: Given, J_geometric: object) -> None:
    require_columns(given, J_geometric, "geometric", [1, 2])


@part("Geometric Jacobian, joints 3 and 4")
def geometric_last_two(given: Given, J_geometric: object) -> None:
    require_columns(given, J_geometric, "geometric", [3, 4])


def picture(given: Given, J_space: object) -> Drawing:
    J = jacobian_of_four(J_space, "J_space")
    sketch = sketch_of(given)
    tip = kinematics.forward(sketch.robot(), given.q)[:3, 3]
    title = "The tip's velocity by each column of J_space"
    scene = sketch.scene(given.q, title, tool=None, turn=given.q[0])
    for joint, color in enumerate(["orange", "green", "blue", "red"]):
        velocity = J[3:, joint] + np.cross(J[:3, joint], tip)
        scene.vector(tip, 0.4 * velocity, f"$J_{joint + 1}$", color=color)
    return scene.figure(size=(6, 4.6))
