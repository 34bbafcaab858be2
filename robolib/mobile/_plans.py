"""Feasible motions with their inputs: from flat outputs, and scaled in time."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array, as_positive_each, check_fields
from robolib.errors import InputError
from robolib.trajectory import Trajectory, piecewise

_SAMPLES = 2001


@dataclass(frozen=True, eq=False)
class Plan:
    """A motion of a driftless vehicle. ``plan(t)`` gives (q, u), with the axes of ``t`` leading.

    Outside 0 ≤ t ≤ ``duration`` it stands still. ``function`` gives (q, u) at an array of times inside.
    """

    duration: float
    function: Callable[[Array], tuple[Array, Array]] = field(repr=False)

    def __post_init__(self) -> None:
        check_fields(self, positive="duration")

    def __call__(self, t: ArrayLike) -> tuple[Array, Array]:
        t = as_array(t, "t", ())
        inside = np.clip(t, 0, self.duration)
        q, u = self.function(inside)
        return q, np.where((inside == t)[..., None], u, 0.0)


def cartesian_polynomial(
    start: ArrayLike, goal: ArrayLike, k: ArrayLike | None = None, *, reverse: bool = False
) -> Trajectory:
    """Return the cubic (x(s), y(s)), 0 ≤ s ≤ 1, that joins two poses (φ, x, y) along their headings.

    ``k`` is the length of the tangent at both ends, or one for each, in metres: by default the distance
    between the poses. With ``reverse`` the tangents point backwards.
    """
    a, b = as_array(start, "start", (3,), batch=False), as_array(goal, "goal", (3,), batch=False)
    gap = b[1:] - a[1:]
    if k is None and not gap.any():
        raise InputError("start and goal are at the same position, so k must be given")
    lengths = as_positive_each(np.hypot(*gap) if k is None else k, "k", 2) * (-1 if reverse else 1)
    first, last = lengths[:, None] * [[np.cos(a[0]), np.sin(a[0])], [np.cos(b[0]), np.sin(b[0])]]
    return piecewise([0, 1], [[a[1:], first, 3 * gap - 2 * first - last, first + last - 2 * gap]])


def flat_plan(curve: Trajectory, *, reverse: bool = False) -> Plan:
    """Return the unicycle's poses and inputs (v, ω) that trace ``curve``, a trajectory of (x, y).

    φ = atan2(ẏ, ẋ), v = √(ẋ² + ẏ²) and ω = (ẋÿ − ẏẍ)/v², with φ continuous. In ``reverse``, v changes sign
    and φ gains π. The curve must never stop, which is checked at 2,001 times.

    >>> q, u = flat_plan(cartesian_polynomial([0, 0, 0], [0, 2, 1], k=2))(0)
    >>> u
    array([2., 3.])
    """
    check_curve(curve)
    sign, grid = -1 if reverse else 1, np.linspace(0, curve.duration, _SAMPLES)
    tangents = sign * curve(grid).velocity @ [1, 1j]
    stops = (tangents[1:] * tangents[:-1].conj()).real <= 1e-12 * np.abs(tangents).max() ** 2
    if stops.any():
        raise InputError(
            f"the curve stops or doubles back near t = {grid[stops.argmax()]:.3g}, where it has no heading; "
            "change its shape, or plan each part alone"
        )
    headings = np.unwrap(np.angle(tangents))

    def function(t: Array) -> tuple[Array, Array]:
        position, velocity, acceleration = curve(t)
        tangent, near = velocity @ [1, 1j], np.interp(t, grid, headings)
        heading = near + np.angle(sign * tangent * np.exp(-1j * near))
        u = np.stack([sign * np.abs(tangent), (acceleration @ [1, 1j] / tangent).imag], axis=-1)
        return np.concatenate([heading[..., None], position], axis=-1), u

    return Plan(curve.duration, function)


def scale_to_limits(plan: Plan, limits: ArrayLike) -> Plan:
    """Return the same path, uniformly slowed or hastened until one input just touches its limit.

    ``limits`` bound the inputs' magnitudes. Their peaks are sought at 2,001 times, then refined.
    """
    grid = np.linspace(0, as_plan(plan).duration, _SAMPLES)
    u = plan(grid)[1]
    limits = as_positive_each(limits, "limits", u.shape[-1])
    near = grid[np.abs(u).argmax(axis=0), None] + np.linspace(-grid[1], grid[1], 201)
    factor = float((np.abs(plan(near.ravel())[1]) / limits).max())
    if factor == 0:
        raise InputError("the plan never moves, so no scaling reaches a limit")

    def function(t: Array) -> tuple[Array, Array]:
        q, inputs = plan(np.minimum(t / factor, plan.duration))
        return q, inputs / factor

    return Plan(plan.duration * factor, function)


def as_plan(value: Any) -> Plan:
    """Return ``value`` if it is a Plan."""
    if not isinstance(value, Plan):
        raise InputError(f"plan must be a Plan, such as flat_plan(curve) gives; got {value!r:.60}")
    return value


def check_curve(curve: Any) -> None:
    """Refuse anything but a trajectory of points in the plane."""
    if not isinstance(curve, Trajectory) or curve.shape != (2,):
        raise InputError(f"curve must be a Trajectory of (x, y); got {curve!r:.60}")
