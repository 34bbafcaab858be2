"""The sum of the normal forces, compared with the optimum of a linear program."""

import numpy as np

from robolib import contact
from robolib.checks import Array, Given, part, require

from .checks import Grip


def least_total(given: Given, load: Array) -> float:
    # The library's grip_forces minimises the largest normal force, and not their sum.
    from scipy.optimize import linprog

    edges = contact.wrenches(given.points, given.normals, given.mu)
    weights_of_finger = np.repeat(np.eye(3), 2, axis=1)
    optimum = linprog(
        np.ones(6), A_ub=-weights_of_finger, b_ub=np.full(3, -given.least), A_eq=edges.T, b_eq=-load
    )
    return float(optimum.fun)


@part("The grip is as gentle as it can be", weight=3)
def is_gentle(given: Given, grips: list[Grip]) -> None:
    for grip in grips:
        ratio = grip.normal_forces.sum() / least_total(given, grip.load)
        require(
            ratio < 1.0101,
            "The fingers squeeze harder than they need: "
            "the sum of the normal forces is more than 1% above the least possible.",
        )
        require(ratio > 0.99, "Forces this small cannot meet all the conditions.")
