"""Paths of a point: trajectories of duration 1, covered at a steady rate, so |p′| is their length."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array, as_number
from robolib.errors import InputError
from robolib.geometry._validate import unit
from robolib.trajectory._core import Trajectory, as_ends, piecewise


def line(start: ArrayLike, end: ArrayLike) -> Trajectory:
    """Return the straight path between two numbers or vectors, in joint space or in the workspace."""
    p0, p1 = as_ends(start, end)
    return piecewise([0, 1], [[p0, p1 - p0]])


def arc(start: ArrayLike, centre: ArrayLike, angle: float, axis: ArrayLike = (0, 0, 1)) -> Trajectory:
    """Return the path of ``start`` turned by ``angle`` radians about ``axis`` through ``centre``.

    Points are (3,), or (2,) in the plane, where a positive angle is anticlockwise.

    >>> arc([2, 0], [1, 0], np.pi)(0.5).position
    array([1., 1.])
    """
    p, c = _points(start=start, centre=centre)
    size = np.shape(start)[0]
    if size == 2 and as_array(axis, "axis", (3,), batch=False)[:2].any():
        raise InputError("axis must be along z for points in the plane")
    return _coil(p, c, angle, axis, 0.0, size)


def arc_through(start: ArrayLike, via: ArrayLike, end: ArrayLike) -> Trajectory:
    """Return the circular arc from ``start`` through ``via`` to ``end``, each (2,) or (3,)."""
    p0, p1, p2 = _points(start=start, via=via, end=end)
    a, b = p1 - p0, p2 - p0
    normal = np.cross(a, b)
    area = np.linalg.norm(normal)
    if area <= 1e-9 * max(a @ a, b @ b):
        raise InputError("start, via and end lie on one line, so no circle passes through them; use line")
    centre = p0 + np.cross((a @ a) * b - (b @ b) * a, normal) / (2 * area**2)
    angle = 2 * np.arctan2(area, a @ (p2 - p1))  # Twice the turn between the two chords.
    return _coil(p0, centre, angle, normal, 0.0, np.shape(start)[0])


def helix(
    start: ArrayLike, centre: ArrayLike, angle: float, pitch: float, axis: ArrayLike = (0, 0, 1)
) -> Trajectory:
    """Return an `arc` in space that also advances along ``axis`` by ``pitch`` metres per radian."""
    p, c = as_array(start, "start", (3,), batch=False), as_array(centre, "centre", (3,), batch=False)
    return _coil(p, c, angle, axis, as_number(pitch, "pitch"), 3)


def _points(**named: Any) -> list[Array]:
    """Return points of one size, 2 or 3, as points in space."""
    points = [as_array(value, name, (None,), batch=False) for name, value in named.items()]
    if {len(p) for p in points} not in ({2}, {3}):
        raise InputError(f"{', '.join(named)} must all have 2 coordinates or all have 3")
    return [np.pad(p, (0, 3 - len(p))) for p in points]


def _coil(start: Array, centre: Array, angle: Any, axis: Any, pitch: float, size: int) -> Trajectory:
    turn = as_number(angle, "angle")
    z = unit(as_array(axis, "axis", (3,), batch=False), "axis")
    y = np.cross(z, start - centre)
    x = np.cross(y, z)
    foot, x, y, advance = ((start - x)[:size], x[:size], y[:size], (pitch * turn * z)[:size])

    def function(s: Any) -> tuple[Any, Any, Any]:
        s = np.asarray(s)[..., None]
        cos, sin = np.cos(turn * s), np.sin(turn * s)
        radial = cos * x + sin * y
        return foot + radial + s * advance, turn * (cos * y - sin * x) + advance, -(turn**2) * radial

    return Trajectory(1.0, function)
