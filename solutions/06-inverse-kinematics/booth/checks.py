"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import model, viz
from robolib.checks import Draw, Drawing, Function, array, once, part, require

from ..shared import inside, tip


def given(draw: Draw) -> dict[str, object]:
    return {}


def cramped(draw: Draw):
    limits = [[-2.8, 2.8], [-draw.uniform(0.3, 0.6), 2.2], [-1.2, draw.uniform(0.8, 1.2)]]
    return model.from_dh([[a, 0, 0, 0] for a in (0.5, 0.4, 0.3)], limits=limits)


@part("Reachable points", weight=3)
def reachable_points(draw: Draw, reach: Function) -> None:
    robot = cramped(draw)
    for waist in (-2.6, -2.4, -1, 0.5, 2.4, 2.6):
        p = tip(robot, [waist, draw.uniform(0.8, 2), draw.uniform(-0.5, 0.7)])
        found = reach(robot, p)
        require(found is not None, "You gave up on a point that can be reached. Restart from other guesses.")
        q = array(found, (3,), "The result")
        require(inside(robot, q), "A joint is outside its limits. Bring it back after every step.")
        require(
            np.linalg.norm(tip(robot, q) - p) < 1.01e-4,
            "The result misses the point. Test the error before you return, and restart if it has stalled.",
        )


@part("A point that only the limits forbid")
def point_that_only_limits_forbid(draw: Draw, reach: Function) -> None:
    robot = cramped(draw)
    require(
        reach(robot, tip(robot, [0.3, 1.5, 0])) is not None,
        "You gave up on a point that can be reached. Restart from other guesses.",
    )
    require(
        reach(robot, np.array([0.03, 0.02, 0])) is None,
        "The arm cannot fold this far within its limits. Return None.",
    )


@once
def ring(draw: Draw, reach: Function):
    robot = cramped(draw)
    points = tip(robot, [[waist, 1.2, 0.3] for waist in (-2.6, -1, 0.6, 2.5)])
    return robot, points, [reach(robot, p.copy()) for p in points]


def picture(ring) -> Drawing:
    (robot, points, found), scene = ring, viz.Scene2D("Your postures for four reachable points")
    for q in found:
        if q is not None:
            q = array(q, (3,), "The result")
            scene.robot(robot, q, color="blue" if inside(robot, q) else "orange", tool=False)
    return scene.points(points[:, :2], color="red", size=5).figure(size=(4.4, 4))
