"""The parts that only grading runs."""

import numpy as np

from robolib.checks import Draw, Function, Given, part

from .checks import same_step


@part("Without turning")
def without_turning(given: Given, draw: Draw, advance: Function) -> None:
    a, b = draw.uniform(2, 9, 2)
    for wheels in [a, a, a, a], [a, -b, a, -b], [0, 0, 0, 0]:
        same_step(
            given,
            draw,
            advance,
            np.r_[wheels, np.zeros(5)],
            0.5,
            "A chassis that does not turn should move in a straight line.",
            "The joints should stay still.",
        )
