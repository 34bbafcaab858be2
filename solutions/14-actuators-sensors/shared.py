"""Helpers for the exercises on actuators and sensors, whose answers can be tiny in SI units."""

import itertools

import numpy as np

from robolib.checks import Function, close

#: A range of values stops here, since no device has a size of zero.
SMALLEST = 1e-12


def stands_for(typed: float) -> list[float]:
    """The least number that rounds to a typed one, that one itself, and the greatest.

    It counts as having four decimals or more. So 0.0012 stands for 0.00115 to 0.00125.
    """
    for decimals in range(4, 12):
        if np.isclose(typed, round(typed, decimals), rtol=1e-6, atol=0):
            half_a_digit = 0.5 * 10.0**-decimals
            return [max(value, SMALLEST) for value in (typed - half_a_digit, typed, typed + half_a_digit)]
    return [typed]


def nearest_to(target: float, effect: Function, *typed: float) -> float:
    """How near `effect` comes to the target, for arguments that round to the typed ones."""
    cases = itertools.product(*[stands_for(value) for value in typed])
    effects = [effect(*case) for case in cases]
    return float(np.clip(target, min(effects), max(effects)))


def produces(target: float, effect: Function, *typed: float) -> bool:
    """Whether the typed numbers give the target to 0.3%, once their rounding is allowed for."""
    return close(nearest_to(target, effect, *typed) / target, 1, 3e-3)
