"""Trajectories through via points: ``times`` (m,) rising from 0, and ``points`` (m,) or (m, n)."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array, as_each, as_limits
from robolib.errors import InputError
from robolib.trajectory._core import Trajectory, hermite, piecewise
from robolib.trajectory._limits import LimitError
from robolib.trajectory._splines import clamped, mean_slopes, with_virtual_knots


def via_cubics(times: ArrayLike, points: ArrayLike, velocities: ArrayLike | None = None) -> Trajectory:
    """Return a cubic between each two points, with continuous velocity.

    By default it starts and ends at rest, and passes a point at the mean of the slopes on either side, or
    at rest if they are not of one sign.

    >>> via_cubics([0, 1, 2, 3], [0, 1, 4, 2])([1, 2]).velocity
    array([2., 0.])
    """
    t, q = _as_vias(times, points)
    return _through(t, q, _velocities(t, q, velocities))


def via_quintics(
    times: ArrayLike, points: ArrayLike, velocities: ArrayLike | None = None, accelerations: ArrayLike = 0.0
) -> Trajectory:
    """Return a quintic between each two points, with continuous acceleration. See `via_cubics`."""
    t, q = _as_vias(times, points)
    return _through(t, q, _velocities(t, q, velocities), as_each(accelerations, "accelerations", q.shape))


def spline(
    times: ArrayLike,
    points: ArrayLike,
    *,
    v0: ArrayLike = 0.0,
    v1: ArrayLike = 0.0,
    a0: ArrayLike | None = None,
    a1: ArrayLike | None = None,
    virtual: ArrayLike | None = None,
) -> Trajectory:
    """Return the cubic spline through the points, with continuous acceleration and these end velocities.

    Giving any of ``a0``, ``a1`` or ``virtual`` fixes both end accelerations too (zero by default). That
    takes two more knots, with free positions, at the two times ``virtual``: by default the middles of the
    first and last intervals, or the thirds of a single one.

    >>> spline([0, 2, 4], [0, 2, 3], virtual=[1, 3])([1, 2, 3]).acceleration
    array([ 2.25, -1.5 , -0.75])
    """
    t, q = _as_vias(times, points)
    shape = q.shape[1:]
    v0, v1 = as_each(v0, "v0", shape), as_each(v1, "v1", shape)
    if a0 is None and a1 is None and virtual is None:
        return clamped(t, q, v0, v1)
    a0 = as_each(0.0 if a0 is None else a0, "a0", shape)
    a1 = as_each(0.0 if a1 is None else a1, "a1", shape)
    if virtual is None:
        virtual = [t[1] / 2, (t[-2] + t[-1]) / 2] if len(t) > 2 else [t[1] / 3, 2 * t[1] / 3]
    early, late = as_array(virtual, "virtual", (2,), batch=False)
    if not (0 < early < t[1] and t[-2] < late < t[-1] and early < late):
        raise InputError(
            f"virtual must be two rising times, inside the first interval (0, {t[1]:g}) and the last "
            f"({t[-2]:g}, {t[-1]:g}); got {early:g} and {late:g}"
        )
    return with_virtual_knots(t, q, (early, late), (v0, a0), (v1, a1))


def blends(
    times: ArrayLike,
    points: ArrayLike,
    blend: ArrayLike | None = None,
    *,
    acceleration: ArrayLike | None = None,
) -> Trajectory:
    """Return straight segments between the points, joined by parabolas, from rest to rest.

    Give the blends' durations ``blend`` (one number, or one for each point), or a limit ``acceleration``
    (one number, or one for each coordinate) that makes each as short as it can be. A blend is centred on its
    point's time and cuts the corner by Δv · blend / 8. So that the motion starts at t = 0, all times are
    delayed by half the first blend; the duration grows by half the first and half the last.

    >>> blends([0, 2, 4], [0, 2, 3], 0.2)([0.1, 2.1, 4.1]).position
    array([0.025 , 1.9875, 2.9875])
    """
    t, q = _as_vias(times, points)
    if (blend is None) == (acceleration is None):
        raise InputError("give either blend or acceleration")
    rest = np.zeros_like(q[:1])
    slopes = np.concatenate([rest, mean_slopes(t, q), rest])
    change = np.diff(slopes, axis=0)
    if blend is None:
        limit = as_limits(acceleration, "acceleration", q.shape[1:])
        if np.isinf(limit).any():
            raise InputError("acceleration must be finite")
        width = (abs(change) / limit).reshape(len(t), -1).max(axis=1)
        width[width < 1e-12 * t[-1]] = 0  # Points in a row, up to rounding, need no blend.
    else:
        width = as_limits(as_each(blend, "blend", t.shape), "blend", t.shape)
    needed, gaps = (width[:-1] + width[1:]) / 2, np.diff(t)
    k = int((needed / gaps).argmax())
    if needed[k] > gaps[k] * (1 + 1e-12):
        cause = "acceleration is too low" if blend is None else "blend is too long"
        raise LimitError(
            f"{cause}: the blends at points {k} and {k + 1} overlap. They need {needed[k]:.6g} s "
            f"between those points, which are {gaps[k]:g} s apart"
        )
    knots, rows = [0.0], []
    for k, h in enumerate(width):
        leaves = t[k] + (h + width[0]) / 2
        if h > 0:
            rows.append([q[k] - slopes[k] * h / 2, slopes[k], change[k] / (2 * h)])
            knots.append(leaves)
        if k < len(gaps) and gaps[k] - needed[k] > 1e-12 * t[-1]:
            rows.append([q[k] + slopes[k + 1] * h / 2, slopes[k + 1], rest[0]])
            knots.append(leaves + gaps[k] - needed[k])
    return piecewise(np.maximum.accumulate(knots), rows)


def _as_vias(times: Any, points: Any) -> tuple[Array, Array]:
    t, q = as_array(times, "times", (None,), batch=False), as_array(points, "points", (None,))
    if q.ndim > 2 or len(q) != len(t) or len(t) < 2 or q.size == 0:
        raise InputError(
            f"points must have one row for each of at least two times; got shape {q.shape} for {len(t)} times"
        )
    if t[0] != 0:
        raise InputError(f"times must start at 0; got {t[0]:g}. Subtract it from them all")
    if (np.diff(t) <= 0).any():
        k = int(np.argmax(np.diff(t) <= 0))
        raise InputError(f"times must rise; times[{k + 1}] = {t[k + 1]:g} follows {t[k]:g}")
    return t, q


def _velocities(t: Array, q: Array, given: Any) -> Array:
    if given is not None:
        return as_each(given, "velocities", q.shape)
    slopes, v = mean_slopes(t, q), np.zeros_like(q)
    v[1:-1] = np.where(slopes[:-1] * slopes[1:] > 0, (slopes[:-1] + slopes[1:]) / 2, 0)
    return v


def _through(t: Array, *derivatives: Array) -> Trajectory:
    values = np.stack(derivatives, axis=1)
    return piecewise(t, [hermite(values[k], values[k + 1], h) for k, h in enumerate(np.diff(t))])
