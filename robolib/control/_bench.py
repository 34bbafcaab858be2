"""A test bench: one joint to control, imperfect sensors, and measurements of a response."""

import math
from collections import deque
from dataclasses import dataclass
from typing import Any

import numpy as np

from robolib import dynamics, model
from robolib._arrays import Array, as_array, as_nonnegative_number, as_number, as_positive
from robolib.control._arguments import Clock, Controller
from robolib.control._linear import as_delay
from robolib.errors import InputError


@dataclass(frozen=True)
class StepMetrics:
    """What `step_metrics` measured. Times are in s from the first sample, and infinite if never reached.

    Attributes:
        overshoot: How far the response passes the target, as a fraction of the step; 0 if it never does.
        peak_time: When it is furthest past the target.
        rise_time: From 10% to 90% of the step.
        settling_time: When it enters the band round the target for the last time. It is also infinite if
            the record ends inside the band, but too soon to show that the response will stay there.
        final_error: The target less the last sample.
    """

    overshoot: float
    peak_time: float
    rise_time: float
    settling_time: float
    final_error: float


def step_metrics(t: Any, y: Any, target: float, band: float = 0.02) -> StepMetrics:
    """Measure a response ``y``, (k,) or (k, 1), that steps from ``y[0]`` towards ``target``.

    The times ``t`` must increase. ``band`` is a fraction of the step. Times are good to one sample.

    A response has settled once it has stayed in the band for as long as its rise, and as long as its longest
    swing. A shorter stay counts only if the response ends too slowly to leave the band in that time.

    >>> step_metrics([0, 1, 2, 3, 4], [0, 1, 2.5, 2, 2], target=2)
    StepMetrics(overshoot=0.25, peak_time=2.0, rise_time=1.0, settling_time=3.0, final_error=0.0)
    """
    t, y = as_array(t, "t", (None,), batch=False), as_array(y, "y", (None,))
    if y.shape not in (t.shape, (len(t), 1)) or len(t) < 2:
        raise InputError(
            f"y must hold one joint's value at each of two or more times; got {y.shape} for {len(t)}"
        )
    if (np.diff(t) <= 0).any():
        k = int(np.argmax(np.diff(t) <= 0))
        raise InputError(f"t must increase; got {t[k]:g} followed by {t[k + 1]:g}")
    y, target = y.ravel(), as_number(target, "target")
    if target == y[0]:
        raise InputError("the response starts at its target, so there is no step to measure")
    progress, times = (y - y[0]) / (target - y[0]), [*(t - t[0]).tolist(), math.inf]
    low, high = (times[np.append(progress >= level, True).argmax()] for level in (0.1, 0.9))
    rise_time = high - low if high < math.inf else math.inf
    overshoot = max(float(progress.max()) - 1, 0.0)
    return StepMetrics(
        overshoot,
        times[progress.argmax()] if overshoot else math.inf,
        rise_time,
        _settling_time(t - t[0], progress - 1, as_positive(band, "band")),
        float(target - y[-1]),
    )


def _settling_time(t: Array, error: Array, band: float) -> float:
    """Return when ``error``, which starts at −1 at t = 0, enters ±``band`` for good, or infinity."""
    side = np.where(np.abs(error) > band, np.sign(error), 0)
    if side[-1] != 0:
        return math.inf
    # The response arrives whenever it leaves one side, into the band or straight across it.
    arrivals = t[1:][(side[:-1] != 0) & (side[1:] != side[:-1])]
    if len(arrivals) == 0:
        return 0.0

    # It would take about one more swing to leave again. Before the first swing, go by the rise.
    rise = t[np.argmax(error >= -0.1)] - t[np.argmax(error >= -0.9)]
    longest_swing = np.diff(arrivals).max(initial=0)
    unseen = max(rise, longest_swing) - (t[-1] - arrivals[-1])
    if unseen > 0:
        # A response that has just turned is still gathering speed, so allow twice its final speed.
        speed = (error[-1] - error[-2]) / (t[-1] - t[-2])
        if abs(error[-1] + 2 * speed * unseen) > band:
            return math.inf
    return float(arrivals[-1])


def single_joint(inertia: float, damping: float = 0.0, weight: float = 0.0, **options: Any) -> dynamics.Plant:
    """Return the plant I q̈ + b q̇ + w cos q = τ: a link 1 m long, level at q = 0, in a vertical xy plane.

    ``weight`` w is the torque that holds it level, in N m. ``options`` are other fields of `dynamics.Plant`.

    >>> float(dynamics.simulate(single_joint(2), lambda t, q, qd: 4, [0], duration=1).q[-1, 0].round(9))
    1.0
    """
    inertia, damping = as_positive(inertia, "inertia"), as_nonnegative_number(damping, "damping")
    link = dynamics.with_bodies(model.from_dh([[1, 0, 0, 0]]), [dynamics.point_mass(inertia, (1, 0, 0))])
    gravity = (0, -as_number(weight, "weight") / inertia, 0)
    if options.get("payload"):
        raise InputError("a single joint takes no payload: add it to the inertia and the weight")
    return dynamics.Plant(link, gravity, viscous=damping, **options)


def digital(
    controller: Controller, *, delay: int = 0, resolution: float | None = None, smoothing: float = 0.0
) -> Controller:
    """Return ``controller`` as it would run on real hardware.

    Args:
        delay: Samples between a measurement and its torque. The first torque is also held until then.
        resolution: Positions are rounded to multiples of this, in rad or m, and velocities are estimated from
            their differences, starting from zero. With None, both are measured exactly.
        smoothing: The time constant of a low-pass filter on the velocity, in s.
    """
    if not callable(controller):
        raise InputError(f"controller must be a function of (t, q, qd); got {controller!r:.60}")
    count = None if resolution is None else as_positive(resolution, "resolution")
    lag, clock = as_nonnegative_number(smoothing, "smoothing"), Clock()
    queue: deque[Array] = deque(maxlen=as_delay(delay) + 1)
    before = speed = np.empty(0)

    def control(t: float, q: Array, qd: Array) -> Array:
        nonlocal before, speed
        dt = clock.tick(t)
        if count is not None:
            q = count * np.round(q / count)
            qd = (q - before) / dt if dt else np.zeros(len(q))
        before, speed = q, speed + dt / (dt + lag) * (qd - speed) if dt else qd
        if not dt:
            queue.clear()
        queue.append(np.array(controller(t, q.copy(), speed.copy())))
        return queue[0]

    return control
