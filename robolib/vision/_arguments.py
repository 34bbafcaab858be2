"""Argument checks that the vision functions share."""

from typing import Any

import numpy as np

from robolib._arrays import Array, above_zero, as_each


def as_depths(value: Any, n: int) -> Array:
    """Return n positive depths from one number or n."""
    return above_zero(as_each(value, "depth", (n,)), "depth").copy()


def homogeneous(points: Array) -> Array:
    """Return the points (n, k) with a 1 appended to each."""
    return np.column_stack([points, np.ones(len(points))])
