"""A sampled current loop. Gains are right if the simulated current meets the specification."""

import numpy as np

from robolib import viz
from robolib.checks import Array, Draw, Drawing, Given, array, once, part, require

PERIOD = 5e-5
SUPPLY = 24
DEMAND = 2
#: The current has settled while it is this near to the demand.
BAND = 0.02 * DEMAND
KICK_SAMPLE = 120
LAST_SAMPLE = 240


def given(draw: Draw) -> dict[str, object]:
    L = round(5e-5 * 100 ** draw.uniform(0, 1), 6)
    return {
        "R": round(L / draw.uniform(0.005, 0.008), 4),
        "L": L,
        "kick": round(1800 * L, 3),
        "settling": draw.uniform(0.0017, 0.0021, step=0.0001),
    }


@once
def currents(given: Given, gains: object) -> Array:
    """The current at each sample of the test."""
    kp, ki, beta = array(gains, (3,), "gains")
    require(0 <= beta <= 1, "beta must lie between 0 and 1.")
    fade = np.exp(-PERIOD * given.R / given.L)
    current = 0.0
    integral = 0.0
    command = 0.0
    record = []
    for sample in range(LAST_SAMPLE + 1):
        record.append(current)
        # The winding gets the voltage that was computed one sample ago.
        voltage = command
        if sample >= KICK_SAMPLE:
            voltage -= given.kick
        integral += (DEMAND - current) * PERIOD
        command = kp * (beta * DEMAND - current) + ki * integral
        command = min(SUPPLY, max(-SUPPLY, command))
        # This solves the winding's equation exactly, for a voltage that is held for one period.
        current = fade * current + (1 - fade) * voltage / given.R
    return np.array(record)


def late_errors(given: Given, stretch: Array) -> Array:
    """The errors in a stretch of the run, once its settling time is over."""
    return stretch[round(given.settling / PERIOD) :] - DEMAND


def require_no_ringing(errors: Array) -> None:
    crossings = np.count_nonzero(np.diff(np.sign(errors)))
    require(
        crossings < 4 or np.ptp(errors) <= 2 * BAND,
        "The loop rings. A loop with a delay does so when both gains are high, or when ki is high beside kp.",
    )


@part("The step is quick and clean")
def follows_the_step(given: Given, currents: Array) -> None:
    before_kick = currents[: KICK_SAMPLE + 1]
    errors = late_errors(given, before_kick)
    require_no_ringing(errors)
    require(
        before_kick.max() <= 1.05 * DEMAND,
        "The current overshoots by more than 5%. Both the poles and the zero affect the overshoot.",
        f"The peak is {before_kick.max():.3f} A.",
    )
    require(
        np.abs(errors) <= BAND,
        "The step settles too late. The slowest pole decides how soon it settles.",
        f"After the settling time, the error is still up to {np.abs(errors).max():.3f} A.",
    )


@part("The kick is rejected")
def rejects_the_kick(given: Given, currents: Array) -> None:
    errors = late_errors(given, currents[KICK_SAMPLE:])
    require_no_ringing(errors)
    require(
        np.abs(errors) <= BAND,
        "The current recovers too slowly from the kick. "
        "Every pole shows here, even one that a zero hides from the demand.",
        f"After the settling time, the error is still up to {np.abs(errors).max():.3f} A.",
    )


def picture(given: Given, currents: Array) -> Drawing:
    milliseconds = 1000 * PERIOD * np.arange(len(currents))
    plot = viz.Plot("time (ms)", "current (A)")
    plot.hspan(DEMAND - BAND, DEMAND + BAND, "within 2%", color="green")
    for start in (0, milliseconds[KICK_SAMPLE]):
        plot.vline(start + 1000 * given.settling, color="gray", dash=True)
    plot.curve(milliseconds, currents)
    return plot.figure(size=(6, 3))
