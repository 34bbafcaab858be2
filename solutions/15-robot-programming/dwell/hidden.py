"""Random guards on random signals, compared with the definition of a firing."""

import numpy as np

from robolib.checks import Array, Draw, Function, part

from .checks import Firing, Guards, require_firing

SAMPLES = 25


def first_firing(guards: Guards, signals: Array) -> Firing:
    for sample in range(SAMPLES):
        for index, (column, threshold, count) in enumerate(guards):
            start = sample - count + 1
            if start >= 0 and np.all(signals[column, start : sample + 1] > threshold):
                return sample, index
    return -1, -1


@part("Noisy signals")
def noisy_signals(draw: Draw, first_exit: Function) -> None:
    for trial in range(24):
        signals = draw.uniform(0, 9, (3, SAMPLES), step=1)
        guards = [(draw.integer(0, 2), draw.integer(3, 7), draw.integer(1, 4)) for _ in range(trial % 5)]
        require_firing(first_exit, guards, signals, first_firing(guards, signals), {})
