"""A PD loop with a lagging amplifier. The answers must put two of its poles on the imaginary axis."""

from functools import partial

import numpy as np

from robolib.checks import Array, Draw, Function, Given, expect, part

from ...reading import positive
from ...responses import becomes_unstable_at, growth_rate, oscillates_at


def given(draw: Draw) -> dict[str, object]:
    return {
        "I": draw.uniform(0.4, 0.9, step=0.05),
        "b": draw.integer(4, 8),
        "T": draw.uniform(0.02, 0.05, step=0.002),
        "kd": draw.integer(10, 25),
    }


def state_matrix(given: Given, kp: float) -> Array:
    """The loop's state is the angle, the speed and the torque."""
    angle, speed, torque = np.eye(3)
    acceleration = (torque - given.b * speed) / given.I
    command = -kp * angle - given.kd * speed
    torque_rate = (command - torque) / given.T
    return np.array([speed, acceleration, torque_rate])


@part("The loop is on the edge")
def is_on_the_edge(given: Given, kp_max: object) -> None:
    loop = partial(state_matrix, given)
    gain = positive(kp_max, "kp_max")

    def with_all_friction(kp: float) -> float:
        return kp * (1 + given.T * given.b / given.I)

    if growth_rate(loop, gain) < 0:
        finding = "The loop is still stable above this gain."
    else:
        finding = "The loop is already unstable below this gain."
    expect(
        gain,
        lambda kp: becomes_unstable_at(loop, kp, 0.01),
        {"Friction enters two coefficients of the cubic, and you kept only one.": with_all_friction},
        otherwise=f"{finding} Eliminate the torque, and test the cubic that results.",
    )


@part("It oscillates at that frequency")
def has_that_frequency(given: Given, hum: object) -> None:
    loop = partial(state_matrix, given)
    mistakes: dict[str, Function] = {
        "This is in hertz; give rad/s.": lambda hertz: 2 * np.pi * hertz,
        "This is the square of the frequency.": np.sqrt,
    }
    expect(
        positive(hum, "hum"),
        lambda omega: oscillates_at(loop, omega, 0.01),
        mistakes,
        otherwise="No gain makes the loop oscillate steadily at this frequency. "
        "On the edge of stability, s = jω is a root of the characteristic polynomial.",
    )
