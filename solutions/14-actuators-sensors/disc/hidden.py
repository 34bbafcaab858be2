"""The parts that only grading runs."""

import numpy as np

from robolib.checks import Draw, Function, part

from .checks import trial, wander


@part("Backwards, other discs, and a single reading")
def backwards_other_discs_and_single_reading(draw: Draw, follow: Function) -> None:
    for bits in 3, 10, 16:
        trial(follow, wander(draw, bits, -1), bits)
    trial(follow, np.array([27]), 5)
