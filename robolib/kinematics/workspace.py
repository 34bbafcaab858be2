"""Workspaces of planar arms with revolute joints.

The base is at the origin, and each joint angle is measured from the link before, the first from the x axis.
"""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array, as_positive
from robolib.errors import InputError

__all__ = ["annulus", "area", "arm_points", "dexterous_rings"]

_RINGS = 1000
_SAMPLES = 250_000


def arm_points(lengths: ArrayLike, q: ArrayLike) -> Array:
    """Return the base, the further joints and the tip, shape (..., n + 1, 2), for angles (..., n).

    >>> arm_points([2, 1], [0, np.pi / 2])[-1].round(9)
    array([2., 1.])
    """
    lengths = _lengths(lengths)
    heading = np.cumsum(as_array(q, "q", (len(lengths),)), axis=-1)
    links = lengths[:, None] * np.stack([np.cos(heading), np.sin(heading)], axis=-1)
    return np.cumsum(np.insert(links, 0, 0, axis=-2), axis=-2)


def annulus(lengths: ArrayLike) -> tuple[float, float]:
    """Return the least and the greatest distance of the tip from the base, if every joint turns fully.

    >>> annulus([5, 2, 1])
    (2.0, 8.0)
    """
    lengths = _lengths(lengths)
    return float(max(0, 2 * lengths.max() - lengths.sum())), float(lengths.sum())


def dexterous_rings(lengths: ArrayLike) -> list[tuple[float, float]]:
    """Return the (inner, outer) radii of the rings in which the last link can point in every direction.

    Every joint turns fully. There are at most two rings, the innermost first.

    >>> dexterous_rings([5, 2, 1])
    [(4.0, 6.0)]
    """
    *arm, hand = _lengths(lengths).tolist()
    if not arm:
        return []
    near, far = annulus(arm)
    # The wrist's circle about the tip either surrounds the hole of the wrist's annulus or passes it by.
    rings = [(0.0, min(far - hand, hand - near)), (hand + near, far - hand)] if near else [(0.0, far - hand)]
    return [(inner, outer) for inner, outer in rings if inner <= outer]


def area(lengths: ArrayLike, limits: ArrayLike | None = None) -> float:
    """Return the area that the tip can reach, with ``limits`` as a row (low, high) for each joint.

    Without limits it is exact. With them the arm may have up to three joints, and the area is summed
    over thin rings: expect an error below 1% if each joint has a range of 30° or more.

    >>> round(area([5, 2, 1]) / np.pi, 9)
    60.0
    """
    lengths = _lengths(lengths)
    if limits is None:
        inner, outer = annulus(lengths)
        return np.pi * (outer**2 - inner**2)
    low, high = as_array(limits, "limits", (len(lengths), 2), batch=False).T
    if (low > high).any():
        raise InputError(f"joint {np.argmax(low > high) + 1} has its lower limit above its upper limit")
    if len(lengths) > 3:
        raise InputError(f"with limits, an arm may have at most three joints; got {len(lengths)}")
    spans = np.minimum(high - low, 2 * np.pi)
    moving = np.flatnonzero(spans)
    if len(moving) < 2:
        return 0.0
    if moving[0]:  # A locked first joint only shifts and turns the workspace of the rest.
        return area(lengths[1:], np.column_stack([low, high])[1:])
    stops = round(_SAMPLES ** (1 / (len(moving) - 1)))
    axes = [np.linspace(a, a + s, stops if s else 1) for a, s in zip(low[1:], spans[1:], strict=True)]
    tips = arm_points(lengths, np.stack(np.meshgrid(0.0, *axes), axis=-1))[..., -1, :].reshape(-1, 2)
    return _swept_area(tips, spans[0])


def _swept_area(points: Array, sweep: float) -> float:
    """Return the area covered when a dense set of points turns through ``sweep`` about the origin."""
    squared = np.sum(points**2, axis=1)
    spread = np.ptp(squared)
    if not spread:
        return 0.0
    ring = np.minimum((squared - squared.min()) / spread * _RINGS, _RINGS - 1).astype(int)
    bearing = np.arctan2(points[:, 1], points[:, 0])
    order = np.lexsort((bearing, ring))
    rings = np.split(bearing[order], np.flatnonzero(np.diff(ring[order])) + 1)
    # Each point covers the arc up to its neighbour in the ring, or as much of it as the sweep allows.
    arcs = [np.minimum(np.diff(angles, append=angles[0] + 2 * np.pi), sweep).sum() for angles in rings]
    return float(np.mean(arcs) * spread / 2)


def _lengths(lengths: Any) -> Array:
    array = as_array(lengths, "lengths", (None,), batch=False)
    if not len(array):
        raise InputError("lengths must hold at least one link")
    as_positive(array.min(), "every length")
    return array
