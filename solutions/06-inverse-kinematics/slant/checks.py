"""The branches of an oblique wrist, tested by multiplying out the three turns."""

import numpy as np
from numpy.typing import ArrayLike

from robolib import viz
from robolib.checks import Array, Draw, Drawing, Function, Given, call_text, close, once, part, require
from robolib.geometry import so3

from ..shared import count_distinct, read_branches

TOLERANCE = 1e-5


def given(draw: Draw) -> dict[str, object]:
    lean = np.radians(draw.integer(45, 70))
    upright = np.array([[0, 0, 1], [np.sin(lean), 0, np.cos(lean)], [0, 0, 1]])
    return {"axes": upright @ draw.rotation()}


def wrist_rotation(given: Given, q: ArrayLike) -> Array:
    R = np.eye(3)
    for axis, angle in zip(given.axes, np.asarray(q), strict=True):
        R = R @ so3.exp(angle * axis)
    return R


def require_last_axis(given: Given, branches: Array, R: Array, case: str) -> None:
    """Require that there is a solution, and that each points the last axis where R does."""
    require(len(branches) > 0, "The list is empty for a rotation that the wrist can make.", case)
    last_axis = given.axes[2]
    for q in branches:
        require(
            close(wrist_rotation(given, q) @ last_axis, R @ last_axis, TOLERANCE),
            "A solution does not give R, and its first two angles are already wrong. "
            "Look for a point that joint 3 cannot move.",
            case,
        )


@part("Both branches of a reachable rotation", weight=2)
def both_branches(given: Given, draw: Draw, wrist_branches: Function) -> None:
    for _ in range(3):
        R = wrist_rotation(given, draw.sign(3) * draw.uniform(0.5, 2.5, 3))
        case = f"Try {call_text(wrist_branches, R)}"
        branches = read_branches(wrist_branches(R), case)
        require_last_axis(given, branches, R, case)
        require(
            all(close(wrist_rotation(given, q), R, TOLERANCE) for q in branches),
            "The first two angles are right, but the last is not. It can be found from a point off its axis.",
            case,
        )
        require(
            count_distinct(branches) >= 2,
            "You found one solution, but there are two branches: the circles of subproblem 2 cross twice.",
            case,
        )


@part("It tells a rotation out of reach from one within reach")
def out_of_reach(given: Given, wrist_branches: Function) -> None:
    across = np.cross(given.axes[0], given.axes[1])
    folded_back = so3.exp(3 * across / np.linalg.norm(across))
    case = f"Try {call_text(wrist_branches, folded_back)}"
    require(
        len(read_branches(wrist_branches(folded_back), case)) == 0,
        "The wrist cannot fold back this far, so the list should be empty.",
        case,
    )
    reachable = wrist_rotation(given, [0.4, 2, -1])
    case = f"Try {call_text(wrist_branches, reachable)}"
    require_last_axis(given, read_branches(wrist_branches(reachable), case), reachable, case)


@once
def example(given: Given, wrist_branches: Function) -> tuple[Array, Array]:
    R = wrist_rotation(given, [0.9, 1.6, -2.1])
    return R, read_branches(wrist_branches(R))[:4]


def target_panel(title: str, R: Array) -> viz.Scene:
    scene = viz.Scene(title, azimuth=28, elevation=20, center=[0, 0, 0], radius=1.45)
    scene.at(R).frame(None, 1.25, labels=["$x$", "$y$", "$z$"], opacity=0.3)
    return scene


def draw_wrist(scene: viz.Scene, given: Given, q: Array) -> None:
    R = wrist_rotation(given, q)
    scene.at(R).frame(None, 0.8, labels=False)
    first, second, third = given.axes
    axes = [first, so3.exp(q[0] * first) @ second, R @ third]
    for joint, axis in enumerate(axes, 1):
        scene.line([[0, 0, 0], axis], color="gray", dash=True, width=1)
        scene.label(f"axis {joint}", axis, color="gray", away=[0, 0, 0])


def picture(given: Given, example: tuple[Array, Array]) -> Drawing:
    R, branches = example
    panels = []
    for number, q in enumerate(branches, 1):
        panel = target_panel(f"Solution {number}, and R (faint)", R)
        draw_wrist(panel, given, q)
        panels.append(panel)
    if not panels:
        panels.append(target_panel("No solution returned for R (faint)", R))
    columns = min(len(panels), 2)
    height = 3.7 if len(panels) <= 2 else 7
    return viz.figure(*panels, columns=columns, size=(3.7 * columns, height))
