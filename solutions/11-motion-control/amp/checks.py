"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib.checks import Draw, Given, expect, number, part

from ..shared import near, positive


def given(draw: Draw) -> dict[str, object]:
    return {
        "I": draw.uniform(0.4, 0.9, step=0.05),
        "b": draw.integer(4, 8),
        "T": draw.uniform(0.02, 0.05, step=0.002),
        "kd": draw.integer(10, 25),
    }


def modes(given: Given, kp):
    """Eigenvalues of the loop, whose state is the angle, the speed and the torque."""
    return np.linalg.eigvals(
        [[0, 1, 0], [0, -given.b / given.I, 1 / given.I], np.array([-kp, -given.kd, -1]) / given.T]
    )


def marginal(given: Given, kp):
    return modes(given, 0.99 * kp).real.max() < 0 < modes(given, 1.01 * kp).real.max()


@part("The loop is on the edge")
def loop_is_on_edge(given: Given, kp_max: object) -> None:
    expect(
        positive(kp_max, "kp_max"),
        lambda kp: marginal(given, kp),
        {
            "Friction enters two coefficients of the cubic, and you kept only one.": lambda kp: (
                kp * (1 + given.T * given.b / given.I)
            )
        },
        otherwise="The loop is not on the edge of stability there. Multiply the two transfer functions, close the loop, and test the cubic.",
    )


@part("It oscillates at that frequency")
def it_oscillates_at_that_frequency(given: Given, hum: object) -> None:
    from scipy.optimize import brentq

    edge = modes(given, brentq(lambda kp: modes(given, kp).real.max(), 1, 1e6)).imag.max()
    expect(
        number(hum, "hum"),
        lambda hum: near(hum, edge),
        {
            "This is in hertz; give rad/s.": lambda f: 2 * np.pi * f,
            "This is the square of the frequency.": np.sqrt,
        },
        otherwise="On the edge, s = jω is a root. Look at the imaginary part of the characteristic equation.",
    )
