"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import devices
from robolib.checks import Draw, Function, Given, number, part, require


def given(draw: Draw) -> dict[str, object]:
    lines, dt = 50 * draw.integer(4, 24), draw.choice([0.0005, 0.001, 0.002, 0.004])
    unit = np.pi / (2 * lines * dt)
    return {
        "lines": lines,
        "dt": dt,
        "max_acceleration": float(f"{0.15 * unit / dt:.2g}"),
        "max_error": float(f"{0.07 * unit:.2g}"),
    }


def accurate(given: Given, draw: Draw, speed_now, acceleration, hint):
    t = np.arange(-39, 1) * given.dt
    speeds = draw.sign(80) * draw.uniform(3, 20, 80) * np.pi / (2 * given.lines * given.dt)
    angles = (
        draw.uniform(-3, 3, (80, 1))
        + np.outer(speeds, t)
        + np.outer(draw.uniform(-1, 1, 80), acceleration * t**2 / 2)
    )
    found = np.array(
        [number(speed_now(c), "The result") for c in devices.encoder_counts(angles, 4 * given.lines)]
    )
    scale = found @ speeds / (speeds @ speeds)
    require(abs(scale - 4) > 0.4, "The speeds are four times too large: each line gives four counts.")
    error = np.sqrt(np.mean((found - speeds) ** 2))
    require(
        error < given.max_error,
        hint
        if abs(scale - 1) < 0.1
        else "The scale or the sign is wrong. Return rad/s; the last count is the newest.",
        f"The error is {error:.3g} rad/s.",
    )


@part("At constant speed")
def at_constant_speed(given: Given, draw: Draw, speed_now: Function) -> None:
    accurate(given, draw, speed_now, 0, "The estimate is too coarse. Use counts from further back.")


@part("While accelerating", weight=2)
def while_accelerating(given: Given, draw: Draw, speed_now: Function) -> None:
    accurate(
        given,
        draw,
        speed_now,
        given.max_acceleration,
        "The estimate lags or is coarse. What curve do the counts follow, and what is its slope at the end?",
    )
