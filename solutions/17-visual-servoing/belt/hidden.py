"""The parts that only grading runs."""

import numpy as np

from robolib.checks import Draw, Function, Given, part

from ..shared import trial
from .checks import catches_up, stays_near


@part("Another belt, with noise", weight=2)
def another_belt_with_noise(given: Given, draw: Draw, make_tracker: Function) -> None:
    velocity = given.velocity * [draw.uniform(0.5, 1), -draw.uniform(0.7, 1), 0]
    result = trial(
        make_tracker,
        given,
        np.zeros(4),
        4,
        belt=velocity,
        delay=given.delay,
        noise=0.1,
        seed=int(draw.integer(0, 9999)),
    )
    stays_near(result)
    catches_up(result)
