"""A force loop with an integral. The answers must put two poles of the worst case on the imaginary axis."""

from functools import partial

import numpy as np

from robolib import control
from robolib.checks import Array, Draw, Given, Hint, part, require

from ...reading import positive, within
from ...responses import Loop, becomes_unstable_at, growth_rate, oscillates_at
from ..shared import wall

TOLERANCE = 0.005


def given(draw: Draw) -> dict[str, object]:
    return {
        "kp": 100 * draw.integer(4, 12),
        "kd": 5 * draw.integer(8, 14),
        "kf": draw.integer(4, 12) / 1e5,
        "k_pad": 1000 * draw.integer(15, 30),
        "k_range": [1000 * draw.integer(4, 8), 5000 * draw.integer(6, 12)],
    }


def state_matrix(given: Given, stiffness: float, ki: float) -> Array:
    """The loop's state is the position, the speed and the integral of the force's error."""
    position, speed, integral = np.eye(3)
    force_error = -stiffness * position
    offset = given.kf * force_error + ki * integral
    acceleration = given.kp * (offset - position) - given.kd * speed
    return np.array([speed, acceleration, force_error])


def loop_on(given: Given, workpiece: float) -> Loop:
    """The loop when the pad touches a workpiece of this stiffness."""
    _, force_per_metre = control.contact_equilibrium(given.k_pad, [1, 0], wall(workpiece))
    return partial(state_matrix, given, force_per_metre[0])


@part("The limit")
def is_the_limit(given: Given, ki_limit: object) -> None:
    ki = positive(ki_limit, "ki_limit")
    softest = loop_on(given, min(given.k_range))
    stiffest = loop_on(given, max(given.k_range))
    if becomes_unstable_at(stiffest, ki, TOLERANCE):
        return
    require(
        not becomes_unstable_at(softest, ki, TOLERANCE),
        "This is the limit on the softest workpiece. Which one gives the highest loop gain?",
    )
    without_pad = partial(state_matrix, given, max(given.k_range))
    require(
        not becomes_unstable_at(without_pad, ki, TOLERANCE),
        "This is the limit without the pad, which is a spring in series.",
    )
    if growth_rate(stiffest, ki) < 0:
        raise Hint("Every workpiece is still stable above this gain.")
    raise Hint("Some workpiece is already unstable below this gain.")


@part("The frequency")
def is_the_frequency(given: Given, ki_limit: object, omega_ring: object) -> None:
    omega = positive(omega_ring, "omega_ring")
    stiffest = loop_on(given, max(given.k_range))
    if oscillates_at(stiffest, omega, TOLERANCE):
        return
    # A frequency that follows from the student's own gain earns this part too.
    poles = np.linalg.eigvals(stiffest(positive(ki_limit, "ki_limit")))
    require(
        within(omega, poles.imag.max(), TOLERANCE),
        "The worst workpiece does not oscillate at this frequency. "
        "On the edge of stability, s = jω is a root of the characteristic polynomial.",
    )
