"""A speed from encoder counts, judged by its root-mean-square error over many known motions."""

import numpy as np

from robolib import devices
from robolib.checks import Array, Draw, Function, Given, Hint, call_text, number, part, require

MOTIONS = 80
SAMPLES = 40


def one_count_per_sample(lines: int, dt: float) -> float:
    """That speed, in rad/s."""
    return np.pi / (2 * lines * dt)


def given(draw: Draw) -> dict[str, object]:
    lines = 50 * draw.integer(4, 24)
    dt = draw.choice([0.0005, 0.001, 0.002, 0.004])
    unit = one_count_per_sample(lines, dt)
    return {
        "lines": lines,
        "dt": dt,
        "max_acceleration": float(f"{0.15 * unit / dt:.2g}"),
        "max_error": float(f"{0.07 * unit:.2g}"),
    }


def rms(values: Array) -> float:
    return float(np.sqrt(np.mean(values**2)))


def is_lag(errors: Array, accelerations: Array) -> bool:
    """Whether most of the error is that of reporting an earlier speed."""
    if not accelerations.any():
        return False
    delay = -(errors @ accelerations) / (accelerations @ accelerations)
    return bool(delay > 0 and rms(errors + delay * accelerations) < 0.5 * rms(errors))


def require_accurate(given: Given, draw: Draw, speed_now: Function, greatest_acceleration: float) -> None:
    t = np.arange(1 - SAMPLES, 1) * given.dt
    speeds = draw.sign(MOTIONS) * draw.uniform(3, 20, MOTIONS) * one_count_per_sample(given.lines, given.dt)
    last_angles = draw.uniform(-3, 3, (MOTIONS, 1))
    accelerations = greatest_acceleration * draw.uniform(-1, 1, MOTIONS)
    angles = last_angles + np.outer(speeds, t) + np.outer(accelerations, t**2 / 2)
    records = devices.encoder_counts(angles, 4 * given.lines)
    found = np.array([number(speed_now(counts), "The result") for counts in records])
    errors = found - speeds
    if rms(errors) < given.max_error:
        return

    worst = np.argmax(np.abs(errors))
    case = (
        f"The RMS error is {rms(errors):.3g} rad/s. "
        f"The true speed is {speeds[worst]:.5g} rad/s for {call_text(speed_now, records[worst])}"
    )
    scale = found @ speeds / (speeds @ speeds)
    require(abs(scale - 4) > 0.4, "The speeds are four times too large: each line gives four counts.", case)
    require(abs(scale + 1) > 0.1, "The speeds have the wrong sign. The last count is the newest.", case)
    require(abs(scale - 1) < 0.1, "The speeds have the wrong size. They should be in rad/s.", case)
    require(
        not is_lag(errors, accelerations),
        "The estimate lags: it gives the speed of an earlier moment. Think what curve the counts follow.",
        case,
    )
    raise Hint(
        "The error is too large. Each count is rounded, "
        "and that matters less in an estimate that uses counts from further back.",
        case,
    )


@part("At constant speed")
def at_constant_speed(given: Given, draw: Draw, speed_now: Function) -> None:
    require_accurate(given, draw, speed_now, 0)


@part("While accelerating", weight=2)
def while_accelerating(given: Given, draw: Draw, speed_now: Function) -> None:
    require_accurate(given, draw, speed_now, given.max_acceleration)
