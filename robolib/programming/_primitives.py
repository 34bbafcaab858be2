"""What a state can ask of the arm, and the path that a move gives the tip."""

from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib import trajectory
from robolib._arrays import Array, as_array, check_fields, frozen, one_of
from robolib.errors import InputError
from robolib.geometry._validate import as_transform
from robolib.programming._arguments import as_point, as_waypoints, distinct


@dataclass(frozen=True, eq=False)
class Move:
    """Move stiffly from rest to rest. The tool keeps its orientation unless ``to`` is a pose.

    Attributes:
        to: A point (3,) or points (k, 3), in m. A "joint" move takes one point, or a pose (4, 4).
        speed, acceleration: Limits on the tip, in m/s and m/s²; for "joint", on every joint.
        path: "line" goes straight and stops at each point. "via" rounds the corners with parabolas,
            "through" passes through every point on a spline, and "joint" is straight in joint space.
        relative: The points are offsets from where the move starts, along the space axes.
    """

    to: Any
    speed: float = 0.5
    acceleration: float = 4.0
    path: str = "line"
    relative: bool = False

    def __post_init__(self) -> None:
        joint = one_of(self.path, "path", ("line", "via", "through", "joint")) == "joint"
        if joint and not self.relative and as_array(self.to, "to", ()).shape == (4, 4):
            to = frozen(as_transform(self.to, "to"))
        elif len(to := as_waypoints(self.to, "to")) > (1 if joint else 200):
            raise InputError(f"a joint move takes one point, and the others at most 200; got {len(to)}")
        check_fields(self, positive="speed acceleration", to=to)


@dataclass(frozen=True, eq=False)
class Press:
    """Push down with a steady force, while a sideways spring draws the tip along a pattern.

    The law is τ = Jᵀ (K e + D ė − force ẑ) + g(q), with no vertical spring: the surface sets the height.

    Attributes:
        force: In N. With nothing under it the tip sinks at force / damping.
        seconds: How long to go on pressing after the pattern ends.
        pattern: (k, 2) horizontal offsets from the starting point, joined by straight lines.
        speed: Along the pattern, in m/s.
        stiffness: Of the sideways spring, in N/m.
        damping: Vertical, in N s/m.
    """

    force: float
    seconds: float = 0.0
    pattern: Any = (0.0, 0.0)
    speed: float = 0.02
    stiffness: float = 1e4
    damping: float = 150.0

    def __post_init__(self) -> None:
        pattern = as_waypoints(self.pattern, "pattern", 2)
        check_fields(self, positive="speed stiffness damping", nonnegative="force seconds", pattern=pattern)


@dataclass(frozen=True)
class Grip:
    """Switch the suction cup on or off, and stand still for ``seconds``."""

    on: bool
    seconds: float = 0.1

    def __post_init__(self) -> None:
        if self.on not in (True, False):
            raise InputError(f"on must be True or False; got {self.on!r:.60}")
        check_fields(self, nonnegative="seconds")


@dataclass(frozen=True)
class Wait:
    """Stand still for ``seconds``."""

    seconds: float = 0.0

    def __post_init__(self) -> None:
        check_fields(self, nonnegative="seconds")


Primitive = Move | Press | Grip | Wait


def tip_path(move: Move, start: ArrayLike) -> trajectory.Trajectory:
    """Return the tip's position in time, for a "line", "via" or "through" move from the point ``start``.

    >>> tip_path(Move([1, 0, 0], speed=0.5, acceleration=2), [0, 0, 0]).duration
    2.25
    """
    if not isinstance(move, Move) or move.path == "joint":
        raise InputError("move must be a Move of the tip; the path of a joint move depends on the robot")
    start, v, a = as_point(start, "start"), move.speed, move.acceleration
    points = distinct(np.vstack([start, move.to + start if move.relative else move.to]))
    if len(points) == 1:
        return trajectory.hold(start, 0.0)
    lengths = np.linalg.norm(np.diff(points, axis=0), axis=1)
    if move.path == "via":
        return _blended(points, lengths / v, a)
    if move.path == "through":
        curve = trajectory.spline(np.r_[0, np.sqrt(lengths).cumsum()], points)
        _, pd, pdd = curve(np.union1d(np.linspace(0, curve.duration, 500), curve.knots))
        fastest, hardest = (np.linalg.norm(x, axis=1).max() for x in (pd, pdd))
        return trajectory.stretch(curve, curve.duration * max(fastest / v, np.sqrt(hardest / a)))
    legs = []
    for (p0, p1), length in zip(pairwise(points), lengths, strict=True):
        share = np.abs(p1 - p0).max() / length  # The limits of a trapezoid bound each coordinate.
        legs.append(trajectory.trapezoid(p0, p1, speed=v * share, acceleration=a * share))
    return legs[0] if len(legs) == 1 else trajectory.sequence(*legs)


def _blended(points: Array, gaps: Array, acceleration: float) -> trajectory.Trajectory:
    """Blend every corner at this acceleration, slowing the legs that are too short for their blends."""
    steps = np.diff(points, axis=0)
    while True:
        velocities = np.pad(steps / gaps[:, None], ((1, 1), (0, 0)))
        widths = np.maximum(np.linalg.norm(np.diff(velocities, axis=0), axis=1) / acceleration, 1e-9)
        excess = (widths[:-1] + widths[1:]) / (2 * gaps)
        if excess.max() <= 1:
            return trajectory.blends(np.r_[0, gaps.cumsum()], points, widths)
        gaps = gaps * np.where(excess > 1, np.maximum(excess**0.25, 1.01), 1)
