"""The same specification on a belt whose velocity the student was not told, with noisy pictures."""

import numpy as np

from robolib.checks import Draw, Function, Given, part

from ..servoing import run_trial
from .checks import DURATION, require_catches_up, require_stays_near


@part("Another belt, with noise", weight=2)
def follows_another_belt(given: Given, draw: Draw, make_tracker: Function) -> None:
    velocity = given.velocity * [draw.uniform(0.5, 1), -draw.uniform(0.7, 1), 0]
    trial = run_trial(
        make_tracker,
        given,
        np.zeros(4),
        DURATION,
        box_velocity=velocity,
        delay=given.delay,
        noise=0.1,
        seed=draw.integer(0, 9999),
    )
    require_stays_near(trial)
    require_catches_up(trial)
