"""The bound's exact value, which a visible check would give away."""

import numpy as np

from robolib.checks import Function, Given, expect, part

from ...reading import positive, within
from .checks import DURATION, desired


@part("The bound is the least that is safe", weight=2)
def bound_is_least(given: Given, rho: object) -> None:
    angle, _, acceleration = desired(given, np.linspace(0, DURATION, 401))
    inertia_error = np.ptp(given.I) / 2 * np.abs(acceleration)
    weight_error = np.ptp(given.w) / 2 * np.abs(np.cos(angle))
    model_error = (inertia_error + weight_error).max()
    whole_range = "The model is in the middle of each range, so it is wrong by at most half the range."
    mistakes: dict[str, Function] = {
        whole_range: lambda bound: bound - model_error,
        "The bound leaves out the parcels.": lambda bound: bound + given.knock,
    }
    expect(
        positive(rho, "rho"),
        lambda bound: within(bound, given.knock + model_error, 0.01),
        mistakes,
        otherwise="This is not the least safe bound. Find the worst that inertia, weight and parcels "
        "can each contribute, and see whether they can do so at one instant.",
    )
