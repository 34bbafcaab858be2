"""Counting freedoms: by Grübler's formula, and by the rank of a framework's constraints."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array, as_count, one_of
from robolib.errors import InputError
from robolib.kinematics.constraints import admissible_velocities

__all__ = ["Mobility", "bar_jacobian", "body_freedoms", "first_order", "grubler"]

_BODY = {"planar": 3, "spherical": 3, "spatial": 6}
_JOINTS = {
    "planar": {"R": 1, "P": 1},
    "spherical": {"R": 1, "U": 2},
    "spatial": {"R": 1, "P": 1, "H": 1, "C": 2, "U": 2, "S": 3},
}
_MOST_POINTS = 500


def body_freedoms(dimension: int) -> int:
    """Return n(n + 1)/2, the freedoms of a rigid body in a space of n dimensions.

    >>> body_freedoms(2), body_freedoms(3)
    (3, 6)
    """
    n = as_count(dimension, "dimension", least=1)
    return n * (n + 1) // 2


def grubler(links: int, joints: Iterable[str | int], space: str = "spatial") -> int:
    """Return m(N − 1 − J) + Σ fᵢ for N ``links``, the ground among them, and J ``joints``.

    A joint is a letter of RPHCUS or its number of freedoms, and joins exactly two links. ``space`` is
    "planar" or "spherical" (m = 3) or "spatial" (m = 6). Constraints that repeat each other make the
    true number larger than this count, which can be negative.

    >>> grubler(4, "RRRR", "planar"), grubler(14, 6 * "UPS"), grubler(2, [5])
    (1, 6, 5)
    """
    m = _BODY[one_of(space, "space", _BODY)]
    links = as_count(links, "links", least=1)
    if not isinstance(joints, Iterable) or isinstance(joints, dict):
        raise InputError(f'joints must list every joint, as in "RRRP" or [1, 1, 3]; got {joints!r:.60}')
    freedoms = [
        _JOINTS[space][one_of(joint, f"a {space} joint", _JOINTS[space])]
        if isinstance(joint, str)
        else as_count(joint, "a joint's number of freedoms", least=1)
        for joint in joints
    ]
    if max(freedoms, default=0) > m:
        raise InputError(f"a {space} joint has at most {m} freedoms; got {max(freedoms)}")
    return m * (links - 1 - len(freedoms)) + sum(freedoms)


def bar_jacobian(points: ArrayLike, bars: Any, fixed: Any = ()) -> Array:
    """Return the Jacobian of the constraints ½(‖pᵢ − pⱼ‖² − L²) = 0, one row for each bar (i, j).

    ``points`` are up to 500 pins, shape (n, 2), or ball joints, shape (n, 3). The columns are the
    coordinates, point by point, of those whose indices are not in ``fixed``.

    >>> bar_jacobian([[0, 0], [3, 4]], [(0, 1)], fixed=[0])
    array([[3., 4.]])
    """
    points = as_array(points, "points", (None, None), batch=False)
    count, dimension = points.shape
    if dimension not in (2, 3) or not 0 < count <= _MOST_POINTS:
        raise InputError(f"points must be 1 to {_MOST_POINTS} rows of 2 or 3 numbers; got {points.shape}")
    ends = _indices(bars, "bars", (None, 2), count)
    moving = np.setdiff1d(np.arange(count), _indices(fixed, "fixed", (None,), count))
    matrix = np.zeros((len(ends), count, dimension))
    for row, (i, j) in zip(matrix, ends, strict=True):
        row[i], row[j] = points[i] - points[j], points[j] - points[i]
        if not row.any():
            raise InputError(f"the bar ({i}, {j}) has no length")
    return matrix[:, moving].reshape(len(ends), len(moving) * dimension)


@dataclass(frozen=True)
class Mobility:
    """``count`` is coordinates less bars; ``freedoms`` is coordinates less the rank of the constraints."""

    count: int
    freedoms: int

    @property
    def redundant(self) -> int:
        """How many constraints repeat what the others say."""
        return self.freedoms - self.count


def first_order(points: ArrayLike, bars: Any, fixed: Any = ()) -> Mobility:
    """Count the independent velocities that stretch no bar. The arguments are those of `bar_jacobian`.

    At a singular configuration some of these velocities begin no real motion. A bar's spin about its
    own line is not counted. Give a rigid plate as triangles of bars, none of them flat.

    >>> first_order([[0, 0], [0, 1], [2, 2], [3, 0]], [(0, 1), (1, 2), (2, 3)], fixed=[0, 3])
    Mobility(count=1, freedoms=1)
    """
    matrix = bar_jacobian(points, bars, fixed)
    return Mobility(matrix.shape[1] - matrix.shape[0], admissible_velocities(matrix).shape[1])


def _indices(value: Any, name: str, shape: tuple[int | None, ...], count: int) -> Any:
    if isinstance(value, list | tuple | range) and not value:
        return np.zeros([length or 0 for length in shape], dtype=int)
    array = as_array(value, name, shape, batch=False)
    if not np.isin(array, np.arange(count)).all():
        raise InputError(f"{name} must hold indices of points, from 0 to {count - 1}")
    return array.astype(int)
