"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import trajectory
from robolib.checks import Draw, Given, Hint, close, part, require

from ..shared import positive


def given(draw: Draw) -> dict[str, object]:
    return {
        "step": np.array([draw.uniform(1.5, 2, step=0.05), -draw.uniform(0.7, 0.95, step=0.05)]),
        "speed": np.array([draw.uniform(0.7, 1, step=0.05), draw.uniform(0.8, 1, step=0.05)]),
        "acceleration": np.array([draw.uniform(4, 6, step=0.5), draw.uniform(0.6, 0.9, step=0.05)]),
    }


def shortest(given: Given, profile, answer, name):
    T = positive(answer, name)

    def duration(axes):
        limits = {"speed": given.speed[axes], "acceleration": given.acceleration[axes]}
        return trajectory.fastest(0 * given.step[axes], given.step[axes], profile, **limits).duration

    if not close(T, duration([0, 1])):
        require(
            not (close(T, duration([0])) or close(T, duration([1]))),
            f"{name} suits one axis alone. On a straight line both share one s(t), and each may set a different limit on it.",
        )
        raise Hint(
            f"{name} is too short: an axis breaks a limit."
            if T < duration([0, 1])
            else f"{name} is longer than it need be."
        )


@part("The quintic")
def checks_quintic(given: Given, T_quintic: object) -> None:
    shortest(given, "quintic", T_quintic, "T_quintic")


@part("The trapezoid")
def checks_trapezoid(given: Given, T_trapezoid: object) -> None:
    shortest(given, "trapezoid", T_trapezoid, "T_trapezoid")
