"""The parts that only grading runs."""

import numpy as np

from robolib import contact
from robolib.checks import Given, part, require


@part("The grip is as gentle as it can be", weight=3)
def grip_is_as_gentle_as_it(given: Given, grips) -> None:
    from scipy.optimize import linprog

    F = contact.wrenches(given.points, given.normals, given.mu)
    for load, _, pressing in zip(*grips):
        best = linprog(np.ones(6), -np.kron(np.eye(3), [1, 1]), np.full(3, -given.least), F.T, -load).fun
        require(
            pressing.sum() < 1.0101 * best,
            "The fingers squeeze harder than they need. Minimise the sum of the normal forces.",
        )
        require(pressing.sum() > 0.99 * best, "Forces this small cannot meet all the conditions.")
