"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import control
from robolib.checks import Draw, Given, expect, part

from ..shared import positive


def given(draw: Draw) -> dict[str, object]:
    I = draw.uniform(0.5, 3, step=0.1)
    kp, kd = control.pd_gains(I, draw.uniform(0.7, 1), draw.uniform(10, 40))
    return {"I": I, "kp": round(kp), "kd": round(kd), "delay": draw.integer(2, 4)}


@part("The loop is on the edge")
def loop_is_on_edge(given: Given, longest: object) -> None:
    h = positive(longest, "longest")

    def calm(h, delay):
        return h < 1 and np.abs(control.sampled_poles(given.I, given.kp, given.kd, h, delay=delay)).max() < 1

    expect(
        (h, given.delay),
        lambda case: calm(0.99 * case[0], case[1]) and not calm(1.01 * case[0], case[1]),
        {
            "This is the limit with no delay.": lambda _: (h, 0),
            "Give seconds, not milliseconds.": lambda _: (h / 1000, given.delay),
        },
        otherwise="The loop is still stable at a longer period."
        if calm(h, given.delay)
        else "The loop is already unstable at a shorter period.",
    )
