"""Image features s, and their interaction matrices: ṡ = L (ω, v) for a camera in a still scene."""

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_points
from robolib.errors import InputError
from robolib.vision._arguments import as_depths


def point_interaction(xy: ArrayLike, depth: ArrayLike) -> Array:
    """Return L (2n, 6) for s = (x₁, y₁, x₂, …), from points (n, 2) and one depth Z, or n, in metres.

    >>> point_interaction([[0, 0]], 0.5) + 0
    array([[ 0., -1.,  0., -2.,  0.,  0.],
           [ 1.,  0.,  0.,  0., -2.,  0.]])
    """
    x, y = as_points(xy, "xy", 2).T
    near, zero = 1 / as_depths(depth, len(x)), np.zeros(len(x))
    rows = [x * y, -1 - x * x, y, -near, zero, x * near, 1 + y * y, -x * y, -x, zero, -near, y * near]
    return np.array(rows).T.reshape(-1, 6)


def segment(xy: ArrayLike) -> Array:
    """Return (midpoint's x, midpoint's y, length, angle) of the segment from ``xy[0]`` to ``xy[1]``.

    >>> segment([[0, 0], [0.2, 0]])
    array([0.1, 0. , 0.2, 0. ])
    """
    a, b = as_points(xy, "xy", 2, count=2)
    dx, dy = b - a
    if not (dx or dy):
        raise InputError("the segment's two ends coincide in the image, so it has no angle")
    return np.array([*(a + b) / 2, np.hypot(dx, dy), np.arctan2(dy, dx)])


def segment_interaction(xy: ArrayLike, depth: ArrayLike) -> Array:
    """Return L (4, 6) for the features of `segment`, from its ends (2, 2) and their depths."""
    *_, length, angle = segment(xy)
    first, second = point_interaction(xy, depth).reshape(2, 2, 6)
    c, s = np.cos(angle), np.sin(angle)
    return np.vstack([(first + second) / 2, np.array([[c, s], [-s / length, c / length]]) @ (second - first)])
