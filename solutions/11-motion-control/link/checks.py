"""A sampled PD loop with a delay. At the answer, its largest pole must be leaving the unit circle."""

from functools import partial

import numpy as np

from robolib import control
from robolib.checks import Draw, Given, Hint, part, require

from ...reading import positive
from ...responses import rises_through_zero

#: Every variant is far past its limit at this period, in seconds.
HOPELESS_PERIOD = 1.0


def given(draw: Draw) -> dict[str, object]:
    I = draw.uniform(0.5, 3, step=0.1)
    zeta = draw.uniform(0.7, 1)
    omega = draw.uniform(10, 40)
    kp, kd = control.pd_gains(I, zeta, omega)
    return {"I": I, "kp": round(kp), "kd": round(kd), "delay": draw.integer(2, 4)}


def growth_per_sample(given: Given, delay: int, period: float) -> float:
    """The largest |z|, less 1. The loop is stable where this is negative."""
    poles = control.sampled_poles(given.I, given.kp, given.kd, min(period, HOPELESS_PERIOD), delay=delay)
    return float(np.abs(poles).max() - 1)


def is_the_limit(given: Given, delay: int, period: float) -> bool:
    return rises_through_zero(partial(growth_per_sample, given, delay), period, 0.0102)


@part("The loop is on the edge")
def is_on_the_edge(given: Given, longest: object) -> None:
    period = positive(longest, "longest")
    if is_the_limit(given, given.delay, period):
        return
    require(not is_the_limit(given, 0, period), "This is the limit with no delay.")
    require(not is_the_limit(given, given.delay, period / 1000), "Give seconds, not milliseconds.")
    if growth_per_sample(given, given.delay, period) < 0:
        raise Hint("The loop is still stable at a longer period.")
    raise Hint("The loop is already unstable at a shorter period.")
