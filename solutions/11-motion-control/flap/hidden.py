"""The parts that only grading runs."""

import numpy as np

from robolib.checks import Draw, Function, Given, part, require

from ..shared import near, positive
from .checks import knocked, smooth, swing


@part("The bound is the least that is safe", weight=2)
def bound_is_least_that_is_safe(given: Given, rho: object) -> None:
    q, _, qdd = swing(given, np.linspace(0, 2, 401))
    mismatch = (np.ptp(given.I) * np.abs(qdd) + np.ptp(given.w) * np.abs(np.cos(q))).max() / 2
    rho = positive(rho, "rho")
    require(
        not near(rho, given.knock + 2 * mismatch),
        "The model is in the middle of each range, so it is wrong by at most half the range.",
    )
    require(
        near(rho, given.knock + mismatch),
        "Add the worst that inertia, weight and parcels can each contribute, and see whether they can do so at one instant.",
    )


@part("Other flaps, and other parcels", weight=2)
def other_flaps_and_other_parcels(given: Given, draw: Draw, flap_torque: Function) -> None:
    for inertia, weight in (given.I[0], given.w[0]), (given.I[1], given.w[1]):
        smooth(
            given,
            knocked(
                given,
                flap_torque,
                inertia,
                weight,
                draw.sign() * np.resize([1, -1], 8) * draw.uniform(0.8, 1, 8),
            ),
        )
