"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import control, dynamics
from robolib.checks import Draw, Drawing, Given, array, once, part, require

from ..shared import against, record, stable


def given(draw: Draw) -> dict[str, object]:
    period, speed = draw.choice([0.01, 0.016, 0.025, 0.04, 0.06]), draw.uniform(0.2, 0.5, step=0.02)
    step = speed * period
    return {
        "period": period,
        "speed": speed,
        "max_error": round(5 * step, 4),
        "catch_time": round(40 * period, 2),
        "tolerance": round(0.2 * step, 5),
    }


def follow(given: Given, belt_gains, obedience=1, later=None):
    """The error over the 100 frames after the belt starts, or after it then changes to the speed `later`."""
    law, seen = control.velocity_control([0], *array(belt_gains, (2,), "belt_gains")), [np.zeros(1)] * 2

    def late(t, x):
        seen.append(x)
        return obedience * law(t, seen[-3]) - (given.speed if later is None or len(seen) <= 102 else later)

    frames = 100 if later is None else 200
    run = dynamics.simulate_system(
        lambda t, x, u: u, late, [0], duration=frames * given.period, dt=given.period, method="euler"
    )
    e = -run.x[-101:, 0]
    return {
        **record(run, e, e.min() >= 0 or np.abs(e[-30:]).max() < 1.05 * np.abs(e[:40]).max()),
        "t": run.t[: len(e)],
    }


@once
def chase(given: Given, belt_gains: object):
    return follow(given, belt_gains)


def in_view(given: Given, chase):
    worst = np.abs(stable(chase)[1]).max()
    require(
        worst <= given.max_error,
        "The box gets too far ahead. The first rise of the error is limited mainly by kp.",
        f"The error reaches {worst:.4f} m.",
    )


def catches_up(given: Given, chase):
    t, e = stable(chase)
    late = e[t >= given.catch_time]
    require(
        np.abs(late).max() <= given.tolerance,
        "The error is still ringing. The delay takes damping away, so the gains must be lower than the ideal model suggests."
        if late.min() < -given.tolerance / 10
        else "The gantry still trails the box. Only the integral can supply the belt's speed.",
        f"The error after catch_time reaches {np.abs(late).max():.5f} m.",
    )


@part("The box stays in view")
def box_stays_in_view(given: Given, chase) -> None:
    in_view(given, chase)


@part("The gantry catches up", weight=1.5)
def gantry_catches_up(given: Given, chase) -> None:
    catches_up(given, chase)


def picture(given: Given, chase) -> Drawing:
    wide, narrow = given.max_error, given.tolerance
    boxes = (0, given.catch_time, -wide, wide), (given.catch_time, 100 * given.period, -narrow, narrow)
    return against(chase, "error (mm)", *boxes, ylim=(-1200 * wide, 1500 * wide), scale=1000).figure((5.5, 3))
