"""The torus as a surface in space. `robolib.geometry.se2.wrap` reduces its angles to one turn."""

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array, as_positive

__all__ = ["torus_point"]


def torus_point(q: ArrayLike, major: float = 2.0, minor: float = 1.0) -> Array:
    """Return the points (..., 3) of a torus about z: q[0] goes round the hole, q[1] round the tube.

    ``major`` is the radius of the tube's centre line and ``minor`` that of the tube.

    >>> torus_point([0, 0])
    array([3., 0., 0.])
    """
    around, tube = np.moveaxis(as_array(q, "q", (2,)), -1, 0)
    minor = as_positive(minor, "minor")
    out = as_positive(major, "major") + minor * np.cos(tube)
    return np.stack([out * np.cos(around), out * np.sin(around), minor * np.sin(tube)], axis=-1)
