"""The fastest timing of a joint path, in the phase plane of s and ṡ.

Along a path every limit is linear in s̈ and x = ṡ². A backward pass over a grid finds the speeds from which
the robot can still stop at the end; a forward pass accelerates as hard as those allow. This is
reachability analysis, the idea behind TOPP-RA, and it needs no search for switching points.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import GRAVITY, Array, as_array, as_count, as_limits, frozen
from robolib.dynamics._arguments import as_gravity
from robolib.errors import InputError
from robolib.model import Robot
from robolib.trajectory._combine import along
from robolib.trajectory._core import Trajectory, as_trajectory, piecewise
from robolib.trajectory._scaling import refuse_corners, too_heavy, torque_limits

_FASTEST = 1e12  # The bound on ṡ² where nothing else bounds it, as where the path stands still.


@dataclass(frozen=True, eq=False)
class PhasePlane:
    """What the limits allow along a path. `phase_plane` makes one; s is the fraction of the path covered.

    Attributes:
        terms: s ↦ (m, c, g), each (..., dof), for which the torques are τ = m s̈ + c ṡ² + g.
    """

    terms: Callable[[Any], tuple[Array, Array, Array]] = field(repr=False)
    _rows: Callable[[Any], tuple[Array, Array, Array]] = field(repr=False)  # A s̈ + B ṡ² ≤ C

    def bounds(self, s: ArrayLike, sd: ArrayLike) -> tuple[Array, Array]:
        """Return the least and the greatest s̈ at (s, ṡ). A state that breaks a limit has least > greatest."""
        A, B, C = self._rows(s)
        return _interval(A, C - B * as_array(sd, "sd", ())[..., None] ** 2)

    def ceiling(self, s: ArrayLike) -> Array:
        """Return the velocity limit curve: the greatest ṡ at which some s̈ keeps every limit, or NaN."""
        A, B, C = (rows.reshape(-1, rows.shape[-1]) for rows in self._rows(s))
        low, high = np.transpose([_project(b, a, c) for a, b, c in zip(A, B, C, strict=True)])
        return np.sqrt(np.where(high >= np.maximum(low, 0), high, np.nan)).reshape(np.shape(s))


@dataclass(frozen=True, eq=False)
class TimeOptimal:
    """What `time_optimal` found.

    Attributes:
        trajectory: the joint motion.
        scaling: its s(t).
        s: (k,) the grid.
        sd: (k,) ṡ on the grid, in 1/s.
    """

    trajectory: Trajectory
    scaling: Trajectory
    s: Array
    sd: Array

    @property
    def duration(self) -> float:
        """The shortest time, in seconds."""
        return self.trajectory.duration


def phase_plane(
    robot: Robot,
    path: Trajectory,
    torque: ArrayLike | None = None,
    gravity: ArrayLike = GRAVITY,
    *,
    speed: ArrayLike | None = None,
    acceleration: ArrayLike | None = None,
    rotors: ArrayLike | None = None,
) -> PhasePlane:
    """Return the dynamics and the limits along a joint path.

    Each limit bounds a magnitude, and is one number or one for each joint; infinity lifts it. ``torque`` and
    ``speed`` default to the robot's own. Friction is not modelled.
    """
    from robolib import dynamics

    length = as_trajectory(path, "path").duration
    tau, gravity = torque_limits(robot, path, torque), as_gravity(gravity)
    v = as_limits(robot.velocity_limits if speed is None else speed, "speed", tau.shape)
    a = as_limits(acceleration, "acceleration", tau.shape)
    if np.isinf([tau, a]).all():
        raise InputError("give a finite torque or acceleration limit: the robot has none of its own")

    def derivatives(s: Any) -> tuple[Array, Array, Array]:
        q, first, second = path(np.clip(as_array(s, "s", ()), 0, 1) * length)
        return q, first * length, second * length**2

    def terms(s: Any) -> tuple[Array, Array, Array]:
        q, first, second = derivatives(s)
        m = dynamics.inverse(robot, q, 0 * q, first, (0, 0, 0), rotors=rotors)
        c = dynamics.inverse(robot, q, first, second, (0, 0, 0), rotors=rotors)
        return m, c, dynamics.gravity_torque(robot, q, gravity)

    def rows(s: Any) -> tuple[Array, Array, Array]:
        q, first, second = derivatives(s)
        zero = 0 * q
        m, c, g = terms(s) if np.isfinite(tau).any() else (zero, zero, zero)
        used = np.isfinite(np.concatenate([tau, tau, a, a, v]))
        A = np.concatenate([m, -m, first, -first, zero], axis=-1)
        B = np.concatenate([c, -c, second, -second, first**2], axis=-1)
        C = np.concatenate([tau - g, tau + g, zero + a, zero + a, zero + v**2], axis=-1)
        return A[..., used], B[..., used], C[..., used]

    return PhasePlane(terms, rows)


def time_optimal(
    robot: Robot,
    path: Trajectory,
    torque: ArrayLike | None = None,
    gravity: ArrayLike = GRAVITY,
    *,
    speed: ArrayLike | None = None,
    acceleration: ArrayLike | None = None,
    rotors: ArrayLike | None = None,
    steps: int = 1000,
) -> TimeOptimal:
    """Return the fastest rest-to-rest motion along a joint path, within the limits of `phase_plane`.

    s̈ is constant on each of about ``steps`` (10 to 20 000) intervals. The limits are imposed at 17 points of
    each, and hold between them to about 0.1%. The excess over the true optimum falls as 1 / steps.

    >>> from robolib.model import catalogue
    >>> from robolib.trajectory import line
    >>> round(time_optimal(catalogue.planar_2r(), line([0, 0], [1, 0]), acceleration=4).duration, 3)
    1.0
    """
    plane = phase_plane(robot, path, torque, gravity, speed=speed, acceleration=acceleration, rotors=rotors)
    steps = as_count(steps, "steps", 20_000, 10)
    if path.duration == 0 or not path(np.linspace(0, path.duration, 101)).velocity.any():
        raise InputError("path does not move, so there is nothing to time")
    refuse_corners(path, "torque or acceleration")
    s = _grid(path.knots / path.duration, steps)
    if len(s) * robot.dof > 150_000:
        raise InputError(
            f"{len(s) - 1} intervals for {robot.dof} joints: their product may be at most 150 000"
        )
    x = _solve(plane, s)
    if x is None:
        raise too_heavy(robot, plane.terms(s)[2], torque_limits(robot, path, torque), "s", s)
    # With s̈ constant on an interval, it is crossed at the mean of the speeds at its ends.
    ds = np.diff(s)
    sd = np.sqrt(x)
    times = np.concatenate([[0], np.cumsum(2 * ds / (sd[:-1] + sd[1:]))])
    scaling = piecewise(times, np.stack([s[:-1], sd[:-1], np.diff(x) / (4 * ds)], axis=1))
    return TimeOptimal(along(path, scaling), scaling, frozen(s), frozen(sd))


def _grid(knots: Array, steps: int) -> Array:
    """Return about ``steps`` intervals of s that straddle no knot."""
    knots = np.append(knots[:-1][np.diff(knots) > 1e-9], 1.0)
    knots[0] = 0.0
    counts = np.ceil(np.diff(knots) * steps - 1e-6).clip(2).astype(int)
    pieces = [np.linspace(knots[k], knots[k + 1], n, endpoint=False) for k, n in enumerate(counts)]
    return np.concatenate([*pieces, [1.0]])


def _solve(plane: PhasePlane, s: Array) -> Array | None:
    """Return ṡ² on the grid. Limits bind at the ends of an interval, and inside it once they break there."""
    # A fraction f of the way from ṡ² = x to ṡ² = y, ṡ² = (1 − f) x + f y and s̈ = (y − x) / 2Δs.
    # So a limit A s̈ + B ṡ² ≤ R becomes P x + Q y ≤ R.
    f = np.linspace(0, 1, 17)[:, None]
    ds = np.diff(s)[:, None, None]
    inside = s[:-1, None, None] + ds * np.clip(f, 1e-7, 1 - 1e-7)
    A, B, R = plane._rows(inside[..., 0])
    P = B * (1 - f) - A / (2 * ds)
    Q = B * f + A / (2 * ds)
    active = np.zeros(R.shape, dtype=bool)
    active[:, [0, -1]] = True
    allowed = R + 1e-4 * abs(R).mean(axis=(0, 1))
    while (x := _sweep(*(rows.reshape(len(ds), -1) for rows in (P, Q, R, active)))) is not None:
        broken = (P * x[:-1, None, None] + Q * x[1:, None, None] > allowed) & ~active
        if not broken.any():
            break
        active |= broken.any(axis=1, keepdims=True)
    return x


def _sweep(P: Array, Q: Array, R: Array, active: Any) -> Array | None:
    """Return x from 0 to 0 with P[k] x[k] + Q[k] x[k + 1] ≤ R[k] in the active rows, or None."""
    count = len(P)
    low, high, x = np.zeros((3, count + 1))
    P, Q, R = (np.pad(rows, ((0, 0), (0, 2))) for rows in (P, Q, R))
    active = np.pad(active, ((0, 0), (0, 2)), constant_values=True)
    Q[:, -2:] = 1, -1  # Two more rows keep x[k + 1] among the speeds that can still stop.
    # Backward pass: the range of x[k] from which the robot can still stop at the end.
    for k in reversed(range(count)):
        R[k, -2:] = high[k + 1], -low[k + 1]
        least, most = _project(P[k, active[k]], Q[k, active[k]], R[k, active[k]])
        low[k], high[k] = max(float(least), 0.0), min(float(most), _FASTEST)
        if low[k] > high[k]:
            return None
    if low[0] > 0:
        return None
    # Forward pass: from rest, take the greatest x[k + 1] that every row allows.
    for k in range(count):
        up = active[k] & (Q[k] > 0)
        caps = (R[k, up] - P[k, up] * x[k]) / Q[k, up]
        x[k + 1] = max(caps.min(), low[k + 1])
    return x if (x[:-1] + x[1:] > 0).all() else None


def _project(P: Array, Q: Array, R: Array) -> tuple[Array, Array]:
    """Return the interval of x for which some y has P x + Q y ≤ R: no floor on y may pass a cap."""
    caps, floors = Q > 0, Q <= 0
    weight, other = Q[caps, None], -Q[floors]
    slopes = weight * P[floors] + other * P[caps, None]
    room = weight * R[floors] + other * R[caps, None]
    free = Q == 0
    return _interval(np.append(slopes, P[free]), np.append(room, R[free]))


def _interval(slopes: Array, room: Array) -> tuple[Array, Array]:
    """Return the ends of the interval of z with slopes · z ≤ room, over the last axis."""
    ratio = room / np.where(slopes == 0, 1.0, slopes)
    never = (slopes == 0) & (room < 0)
    low = np.where(slopes < 0, ratio, -np.inf).max(axis=-1, initial=-np.inf)
    high = np.where(slopes > 0, ratio, np.where(never, -np.inf, np.inf)).min(axis=-1, initial=np.inf)
    return np.where(never.any(axis=-1), np.inf, low)[()], high
