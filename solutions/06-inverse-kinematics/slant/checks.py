"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import viz
from robolib.checks import Draw, Drawing, Function, Given, close, once, part, require
from robolib.geometry import so3

from ..shared import distinct, solutions


def given(draw: Draw) -> dict[str, object]:
    lean = np.radians(draw.integer(45, 70))
    return {"axes": np.array([[0, 0, 1], [np.sin(lean), 0, np.cos(lean)], [0, 0, 1]]) @ draw.rotation()}


def turned(given: Given, q):
    return np.linalg.multi_dot(list(so3.exp(given.axes * np.array(q)[:, None])))


@part("Both branches of a reachable rotation", weight=2)
def both_branches_of_reachable_rotation(given: Given, draw: Draw, wrist_branches: Function) -> None:
    for _ in range(3):
        R = turned(given, draw.sign(3) * draw.uniform(0.5, 2.5, 3))
        found = solutions(wrist_branches(R), 3)
        require(
            all(close(turned(given, q), R, 1e-6) for q in found),
            "A solution does not give R. Find the last angle from a point off its axis.",
        )
        require(distinct(found) == 2, "There are two branches: the circles of subproblem 2 cross twice.")


@part("A rotation out of reach")
def rotation_out_of_reach(given: Given, wrist_branches: Function) -> None:
    across = np.cross(given.axes[0], given.axes[1])
    R = so3.exp(3 * across / np.linalg.norm(across))
    require(
        len(solutions(wrist_branches(R), 3)) == 0,
        "The wrist cannot fold back this far, so the list should be empty.",
    )
    require(
        len(solutions(wrist_branches(turned(given, [0.4, 2, -1])), 3)) > 0,
        "The list is also empty for a rotation that the wrist can make.",
    )


@once
def example(given: Given, wrist_branches: Function):
    R = turned(given, [0.9, 1.6, -2.1])
    return R, solutions(wrist_branches(R), 3)[:4]


def picture(given: Given, example) -> Drawing:
    (R, found), panels = example, []
    for count, q in enumerate(found if len(found) else [None], 1):
        title = "No solution returned for R (faint)" if q is None else f"Solution {count}, and R (faint)"
        panels.append(viz.Scene(title, azimuth=28, elevation=20, center=[0, 0, 0], radius=1.45))
        panels[-1].at(R).frame(None, 1.25, labels=["$x$", "$y$", "$z$"], opacity=0.3)
        if q is not None:
            panels[-1].at(turned(given, q)).frame(None, 0.8, labels=False)
            axes = [
                given.axes[0],
                turned(given, q * [1, 0, 0]) @ given.axes[1],
                turned(given, q) @ given.axes[2],
            ]
            for joint, axis in enumerate(axes, 1):
                panels[-1].line([[0, 0, 0], axis], color="gray", dash=True, width=1).label(
                    f"axis {joint}", axis, color="gray", away=[0, 0, 0]
                )
    return viz.figure(
        *panels, columns=min(len(panels), 2), size=(3.7 * min(len(panels), 2), 3.7 if len(panels) < 3 else 7)
    )
