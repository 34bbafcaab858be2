"""Point-to-point motions. From 0 to 1, each is a time scaling.

``start`` and ``end`` are numbers or vectors (n,). A rest-to-rest motion of a vector is a straight line:
all coordinates start and stop together. A limit is one number, or one for each coordinate.
"""

from math import inf, pi, sqrt
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_each, as_limits, as_positive, one_of
from robolib.errors import InputError
from robolib.trajectory._combine import hold
from robolib.trajectory._core import Trajectory, as_ends, hermite, piecewise
from robolib.trajectory._limits import LimitError

_SLACK = 1 + 1e-12  # A request exactly on a limit survives rounding.


def cubic(
    start: ArrayLike, end: ArrayLike, duration: float, *, v0: ArrayLike = 0.0, v1: ArrayLike = 0.0
) -> Trajectory:
    """Return the cubic with velocities ``v0`` and ``v1`` at its ends. At rest, s = 3u² − 2u³, u = t/T."""
    return _polynomial(start, end, duration, v0=v0, v1=v1)


def quintic(
    start: ArrayLike,
    end: ArrayLike,
    duration: float,
    *,
    v0: ArrayLike = 0.0,
    v1: ArrayLike = 0.0,
    a0: ArrayLike = 0.0,
    a1: ArrayLike = 0.0,
) -> Trajectory:
    """Return the quintic with these velocities and accelerations at its ends.

    >>> quintic(1, 4, 2).coefficients[0, 3:]
    array([ 3.75  , -2.8125,  0.5625])
    """
    return _polynomial(start, end, duration, v0=v0, v1=v1, a0=a0, a1=a1)


def septic(start: ArrayLike, end: ArrayLike, duration: float) -> Trajectory:
    """Return the seventh-order polynomial with no velocity, acceleration or jerk at its ends."""
    return _polynomial(start, end, duration, v0=0, v1=0, a0=0, a1=0, j0=0, j1=0)


def cycloidal(start: ArrayLike, end: ArrayLike, duration: float) -> Trajectory:
    """Return s = u − sin(2πu) / 2π with u = t/T, whose acceleration is one period of a sine."""
    q0, q1 = as_ends(start, end)
    T = as_positive(duration, "duration")
    step, times = q1 - q0, np.multiply.outer

    def function(t: Any) -> tuple[Any, Any, Any]:
        sin, cos = np.sin(2 * pi * t / T), np.cos(2 * pi * t / T)
        return (
            q0 + times(t / T - sin / (2 * pi), step),
            times((1 - cos) / T, step),
            times(2 * pi * sin / T**2, step),
        )

    return Trajectory(T, function)


def bang_bang(start: ArrayLike, end: ArrayLike, duration: float) -> Trajectory:
    """Return constant acceleration for half the time and constant braking for the rest."""
    return trapezoid(start, end, duration, blend=as_positive(duration, "duration") / 2)


def trapezoid(
    start: ArrayLike,
    end: ArrayLike,
    duration: float | None = None,
    *,
    speed: ArrayLike | None = None,
    acceleration: ArrayLike | None = None,
    blend: float | None = None,
) -> Trajectory:
    """Return a motion that accelerates for ``blend`` seconds, cruises at ``speed``, and brakes as long.

    Give any two of the four. The coordinate that is hardest pressed has the given speed or acceleration,
    and the others stay below theirs. With ``speed`` and ``acceleration`` a short move never cruises.
    With ``duration`` as well as these two, ``speed`` is only an upper bound.

    >>> trapezoid(0, 3, speed=1, acceleration=2).knots
    array([0. , 0.5, 3. , 3.5])
    """
    q0, q1 = as_ends(start, end)
    given = [x is not None for x in (duration, speed, acceleration, blend)]
    if given.count(True) != 2 and given != [True, True, True, False]:
        raise InputError("give two of duration, speed, acceleration and blend, or the first three")
    T = 0.0 if duration is None else as_positive(duration, "duration")
    ramp = 0.0 if blend is None else as_positive(blend, "blend")
    v, a = _Bound("speed", speed, q1 - q0), _Bound("acceleration", acceleration, q1 - q0)
    if (q0 == q1).all():
        return hold(q0, T)
    if acceleration is not None and a.rate == inf:
        raise InputError("acceleration must be finite for a coordinate that moves")
    # Find whichever of the duration T and the blend time is missing, for a move of s from 0 to 1.
    if duration is not None and blend is not None:
        if 2 * ramp > T * _SLACK:
            raise LimitError(f"blend {ramp:g} s is more than half the duration of {T:g} s")
    elif duration is not None and acceleration is not None:
        a.require(4 / T**2, f"to arrive in {T:g} s")
        ramp = 2 / (
            a.rate * (T + sqrt(max(T**2 - 4 / a.rate, 0)))
        )  # the smaller root of a ramp (T − ramp) = 1
        v.require(a.rate * ramp, f"to arrive in {T:g} s with this acceleration")
    elif duration is not None:  # and the speed
        if v.rate * T <= 1:
            raise v.error("low", f"to arrive in {T:g} s: it must exceed", 1 / T)
        v.forbid(2 / T, f"to be reached in a move of {T:g} s")
        ramp = T - 1 / v.rate
    elif blend is not None and speed is not None:
        v.forbid(1 / ramp, f"for blends of {ramp:g} s, which would overshoot")
        T = 1 / v.rate + ramp
    elif blend is not None:  # and the acceleration
        a.forbid(1 / ramp**2, f"for blends of {ramp:g} s, which would overshoot")
        T = 1 / (a.rate * ramp) + ramp
    else:  # the speed and the acceleration
        ramp = min(v.rate / a.rate, 1 / sqrt(a.rate))
        T = 1 / (a.rate * ramp) + ramp
    peak = 1 / (ramp * (T - ramp))
    return _phases(q0, q1, [(ramp, peak, 0), (T - 2 * ramp, 0, 0), (ramp, -peak, 0)], T)


def s_curve(
    start: ArrayLike,
    end: ArrayLike,
    *,
    speed: ArrayLike | None,
    acceleration: ArrayLike | None,
    jerk: ArrayLike | None,
) -> Trajectory:
    """Return the fastest rest-to-rest motion within all three limits: up to seven phases of constant jerk.

    The phases at the acceleration limit, the cruise, or both are left out when they cannot be reached.

    >>> s_curve(0, 4, speed=1, acceleration=1, jerk=2).duration
    5.5
    """
    q0, q1 = as_ends(start, end)
    v, a, j = _rates(q1 - q0, speed, acceleration, jerk)
    if (q0 == q1).all():
        return hold(q0, 0.0)
    if j == inf:
        raise InputError("an S-curve needs a finite jerk; with none, use trapezoid")
    rise = min(a / j, sqrt(v / j), (2 * j) ** (-1 / 3))  # Whichever of a, v and the distance runs out first.
    peak = j * rise
    flat = max(0.0, min(v / peak - rise, (sqrt(rise**2 + 4 / peak) - 3 * rise) / 2))
    cruise = max(0.0, 1 / (peak * (rise + flat)) - 2 * rise - flat)
    up = [(rise, 0, j), (flat, peak, 0), (rise, peak, -j)]
    down = [(time, -acc, -jrk) for time, acc, jrk in up]
    return _phases(q0, q1, [*up, (cruise, 0, 0), *down], 4 * rise + 2 * flat + cruise)


# Peak speed, acceleration and jerk of a unit move in unit time. A step in acceleration is an infinite jerk.
_PEAKS: dict[str, tuple[Any, float, float, float]] = {
    "cubic": (cubic, 3 / 2, 6, inf),
    "quintic": (quintic, 15 / 8, 10 / sqrt(3), 60),
    "septic": (septic, 35 / 16, 84 / (5 * sqrt(5)), 105 / 2),
    "cycloidal": (cycloidal, 2, 2 * pi, 4 * pi**2),
    "bang_bang": (bang_bang, 2, 4, inf),
}


def fastest(
    start: ArrayLike,
    end: ArrayLike,
    profile: str = "quintic",
    *,
    speed: ArrayLike | None = None,
    acceleration: ArrayLike | None = None,
    jerk: ArrayLike | None = None,
) -> Trajectory:
    """Return the shortest rest-to-rest motion of this shape within the limits.

    ``profile`` is "cubic", "quintic", "septic", "cycloidal", "bang_bang", "trapezoid" or "s_curve".

    >>> round(fastest(0, np.pi, "cubic", speed=2, acceleration=0.5).duration, 3)
    6.14
    """
    one_of(profile, "profile", [*_PEAKS, "trapezoid", "s_curve"])
    q0, q1 = as_ends(start, end)
    v, a, j = _rates(q1 - q0, speed, acceleration, jerk)
    if (q0 == q1).all():
        return hold(q0, 0.0)
    if profile == "s_curve":
        return s_curve(q0, q1, speed=speed, acceleration=acceleration, jerk=jerk)
    if j < inf and profile in ("cubic", "bang_bang", "trapezoid"):
        raise LimitError(
            f"a {profile} has steps in acceleration, which break any jerk limit; "
            "use quintic, septic, cycloidal or s_curve"
        )
    if profile == "trapezoid":
        if a == inf:
            raise InputError("a trapezoid needs a finite acceleration")
        return trapezoid(q0, q1, speed=inf if speed is None else speed, acceleration=acceleration)
    # Over a duration T the peaks fall as 1/T, 1/T² and 1/T³, so each limit sets a shortest T.
    make, peak_speed, peak_acceleration, peak_jerk = _PEAKS[profile]
    duration = max(peak_speed / v, sqrt(peak_acceleration / a))
    if j < inf:
        duration = max(duration, (peak_jerk / j) ** (1 / 3))
    if duration == 0:
        raise InputError("give a finite speed, acceleration or jerk for a coordinate that moves")
    return make(q0, q1, duration)


class _Bound:
    """A limit on each coordinate, seen as the limit ``rate`` on a derivative of s."""

    def __init__(self, name: str, value: Any, step: Array) -> None:
        limits = as_limits(value, name, step.shape)
        with np.errstate(divide="ignore", over="ignore"):
            rates = np.ravel(limits / abs(step))
        i = int(rates.argmin())
        self.rate, self.distance = float(rates[i]), abs(step.flat[i])
        self.subject = f"{name}{f'[{i}]' if step.ndim else ''} = {limits.flat[i]:g}"

    def error(self, side: str, why: str, rate: float) -> LimitError:
        return LimitError(f"{self.subject} is too {side} {why} {rate * self.distance:.6g}")

    def require(self, least: float, why: str) -> None:
        if self.rate * _SLACK < least:
            raise self.error("low", f"{why}: it must be at least", least)

    def forbid(self, most: float, why: str) -> None:
        if self.rate > most * _SLACK:
            raise self.error("high", f"{why}: it must be at most", most)


def _rates(step: Array, *limits: Any) -> list[float]:
    names = ("speed", "acceleration", "jerk")
    return [_Bound(name, limit, step).rate for name, limit in zip(names, limits, strict=True)]


def _polynomial(start: Any, end: Any, duration: float, **derivatives: Any) -> Trajectory:
    """``derivatives`` alternate between the start and the end, in rising order."""
    q0, q1 = as_ends(start, end)
    T = as_positive(duration, "duration")
    values = np.array([q0, q1, *(as_each(value, name, q0.shape) for name, value in derivatives.items())])
    return piecewise([0, T], [hermite(values[::2], values[1::2], T)])


def _phases(q0: Array, q1: Array, phases: list[Any], duration: float) -> Trajectory:
    """Integrate s from rest through phases of (time, first acceleration, jerk), and go from q0 to q1."""
    knots, rows = [0.0], []
    s = v = 0.0
    shortest = 1e-9 * phases[0][0]  # A phase that is only rounding error is no phase.
    for h, a, j in phases:
        if h > shortest:
            rows.append([s, v, a / 2, j / 6])
            knots.append(min(knots[-1] + h, duration))
            s = s + v * h + a * h**2 / 2 + j * h**3 / 6
            v = v + a * h + j * h**2 / 2
    coefficients = np.multiply.outer(rows, q1 - q0)
    coefficients[:, 0] += q0
    return piecewise([*knots[:-1], duration], coefficients)
