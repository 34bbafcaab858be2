"""Helpers for the exercises on inverse kinematics."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from robolib import kinematics
from robolib.checks import Array, Hint, array, same_angle
from robolib.model import Robot


@dataclass(frozen=True)
class Code:
    """Python text that stands for an argument of a failing call, such as the line that builds a robot."""

    text: str

    def __repr__(self) -> str:
        return self.text


def tip(robot: Robot, q: ArrayLike) -> Array:
    """The position of the tool, for one configuration or for each row of q."""
    return kinematics.forward(robot, q)[..., :3, 3]


def read_branches(result: object, case: str = "") -> Array:
    """A list of solutions, as an array with three angles in each row. It may be empty."""
    if not isinstance(result, list | tuple | np.ndarray):
        raise Hint("Return a list of solutions, and an empty list if there are none.", case)
    try:
        rows = [array(row, (3,), "Each solution") for row in result]
    except Hint:
        raise Hint(
            "Each solution should be three real, finite angles. Leave out a branch that does not exist.", case
        ) from None
    return np.reshape(rows, (-1, 3))


def count_distinct(branches: Array) -> int:
    """How many of the rows differ by more than whole turns."""
    distinct: list[Array] = []
    for q in branches:
        if not any(same_angle(q, other) for other in distinct):
            distinct.append(q)
    return len(distinct)
