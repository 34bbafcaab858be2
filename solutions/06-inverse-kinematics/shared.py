"""Helpers for this chapter's checks."""

import numpy as np

from robolib import kinematics
from robolib.checks import array, require, same_angle


def tip(robot, q):
    return kinematics.forward(robot, q)[..., :3, 3]


def solutions(result, width):
    """A list of solutions as an array with one in each row; it may be empty."""
    require(
        isinstance(result, (list, tuple, np.ndarray)),
        "Return a list of solutions, and an empty list if there are none.",
    )
    return np.array([array(row, (width,), "Each solution") for row in result]).reshape(-1, width)


def distinct(rows):
    return sum(not any(same_angle(row, other, 1e-4) for other in rows[:k]) for k, row in enumerate(rows))


def inside(robot, q, slack=1e-9):
    return bool(np.all((robot.limits[:, 0] - slack <= q) & (q <= robot.limits[:, 1] + slack)))
