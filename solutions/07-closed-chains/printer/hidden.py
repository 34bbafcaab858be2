"""The parts that only grading runs."""

import numpy as np

from robolib.checks import Draw, Function, Given, part, require


@part("Out of reach")
def out_of_reach(given: Given, draw: Draw, carriages: Function, nozzle: Function) -> None:
    require(carriages(np.zeros(3)) is not None, "The middle of the bed can be reached.")
    for rail in given.rails:
        require(
            carriages(np.r_[-draw.uniform(1.5, 1.7) * rail, 0]) is None,
            "Return None if even one rod cannot reach.",
        )
    require(nozzle(np.full(3, 0.4)) is not None, "The rods can meet when the carriages are level.")
    for raised in np.eye(3):
        require(
            nozzle(0.3 + draw.uniform(0.7, 0.9) * raised) is None,
            "Return None if the carriages are too far apart for the rods to meet.",
        )
