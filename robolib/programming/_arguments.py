"""Checks that the package's frozen records share."""

from typing import Any

import numpy as np

from robolib._arrays import Array, as_array, as_points, frozen


def as_point(value: Any, name: str) -> Array:
    """Return one read-only point (3,)."""
    return frozen(as_array(value, name, (3,), batch=False))


def as_waypoints(value: Any, name: str, size: int = 3) -> Array:
    """Return read-only points (k, size). One point counts as a list of one."""
    rows = np.atleast_2d(as_array(value, name, (size,)))
    return frozen(as_points(rows, name, size, most=100_000))


def distinct(points: Array) -> Array:
    """Return a polyline without the points that repeat the one before."""
    return points[np.r_[True, np.linalg.norm(np.diff(points, axis=0), axis=1) > 1e-7]]
