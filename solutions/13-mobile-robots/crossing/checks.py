"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import mobile
from robolib.checks import Draw, Drawing, Function, array, once, part, require
from robolib.geometry import se2

from ..shared import any_pose, floor, pointer


@once
def attempts(draw: Draw, left_straight_right: Function):
    require(callable(left_straight_right), "left_straight_right should be a function.")
    found = []
    for _ in range(10):
        start, radius = any_pose(draw, 2), draw.uniform(0.5, 2)
        goal = mobile.CarPath(start, radius, "LSR", radius * draw.uniform(0.3, 5.8, 3)).poses(99)[-1]
        goal[0] = se2.wrap(goal[0])
        lengths = left_straight_right(start, goal, radius)
        require(lengths is not None, "You returned None where a path exists.")
        lengths = array(lengths, (3,), "The result")
        require(np.abs(lengths).max() < 1000, "These lengths are far too great.")
        found.append((start, radius, lengths, goal))
    return found


def miss(start, radius, lengths, goal):
    return np.abs(
        mobile.tracking_error(mobile.CarPath(start, radius, "LSR", lengths).poses(99)[-1], goal)
    ).max()


@part("The path arrives, going forwards", weight=5)
def path_arrives_going_forwards(attempts) -> None:
    for start, radius, lengths, goal in attempts:
        require(
            miss(start, radius, lengths, goal) < 1e-4,
            "The path misses the goal. The crossing tangent is neither parallel to the line of centres nor as long.",
        )
        require(lengths.min() >= 0, "A length is negative. Reduce each arc's angle to between 0 and 2π.")
        require(lengths[::2].max() <= 2 * np.pi * radius, "An arc is longer than a full circle.")


def picture(attempts) -> Drawing:
    start, radius, lengths, goal = max(attempts, key=lambda attempt: miss(*attempt))
    path = mobile.CarPath(start, radius, "LSR", lengths)
    scene = floor().line(path.poses(0.05)[:, 1:], color="blue", legend="your worst case")
    pointer(scene, start, 0.5 * radius, "green", "start")
    pointer(scene, goal, 0.5 * radius, "red", "goal")
    return scene.figure(size=(5.5, 4))
