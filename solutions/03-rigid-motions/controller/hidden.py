"""The parts that only grading runs."""

import numpy as np

from robolib.checks import Draw, Function, Given, array, close, part, require
from robolib.geometry import euler


@part("At gimbal lock")
def at_gimbal_lock(given: Given, draw: Draw, both_branches: Function) -> None:
    for locked in (0, np.pi) if given.sequence[0] == given.sequence[2] else (np.pi / 2, -np.pi / 2):
        R = euler.to_rotation([draw.uniform(0.4, 1.2), locked, draw.uniform(1.5, 1.8)], given.sequence).round(
            14
        )
        found = euler.to_rotation(array(both_branches(R), (2, 3), "The result"), given.sequence)
        require(
            close(found, [R, R], 1e-6),
            "At gimbal lock the usual entries are all zero. Choose one outer angle and read the other elsewhere.",
        )
