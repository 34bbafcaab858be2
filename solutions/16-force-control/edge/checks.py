"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib.checks import Draw, Given, number, part, require

from ..shared import near, positive


def given(draw: Draw) -> dict[str, object]:
    return {
        "kp": 100 * draw.integer(4, 12),
        "kd": 5 * draw.integer(8, 14),
        "kf": draw.integer(4, 12) / 1e5,
        "k_pad": 1000 * draw.integer(15, 30),
        "k_range": [1000 * draw.integer(4, 8), 5000 * draw.integer(6, 12)],
    }


def poles(given: Given, ki, piece):
    k = given.k_pad * piece / (given.k_pad + piece)
    return np.roots([1, given.kd, given.kp * (1 + k * given.kf), given.kp * k * ki])


@part("The limit")
def checks_limit(given: Given, ki_limit: object) -> None:
    ki = positive(ki_limit, "ki_limit")

    def safe(ki):
        return all(poles(given, ki, piece).real.max() < 0 for piece in given.k_range)

    require(
        safe(0.995 * ki),
        "Some workpiece is already unstable below this gain. Which one gives the highest loop gain?",
    )
    require(
        not safe(1.005 * ki),
        "Every workpiece is still stable above this gain. Remember that the pad is a spring in series.",
    )


@part("The frequency")
def checks_frequency(given: Given, ki_limit: object, omega_ring: object) -> None:
    ringing = poles(given, positive(ki_limit, "ki_limit"), given.k_range[1]).imag.max()
    require(
        near(number(omega_ring, "omega_ring"), ringing),
        "That is not the frequency of the poles at your gain. Put s = jω in the characteristic polynomial.",
    )
