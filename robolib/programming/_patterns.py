"""Points that a program computes: the slots of a pallet, and paths that search a plane."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array, as_positive
from robolib.errors import InputError
from robolib.programming._arguments import as_point


def pallet(first: Any, counts: ArrayLike, pitch: ArrayLike, angle: float = 0.0) -> Array:
    """Return the slots (k, 3) of a pallet in filling order: along its x, then its y, then upward.

    Args:
        first: (3,) where the tool releases the first box, in m.
        counts: Three whole numbers, of columns, rows and layers: at most 100,000 slots.
        pitch: (3,) the spacing of the slots along the pallet's axes, in m.
        angle: The pallet's turn about the vertical through ``first``.

    >>> pallet([0, 0, 1], (2, 1, 2), [3, 3, 1]).tolist()
    [[0.0, 0.0, 1.0], [3.0, 0.0, 1.0], [0.0, 0.0, 2.0], [3.0, 0.0, 2.0]]
    """
    n = as_point(counts, "counts")
    if (n < 1).any() or (n % 1).any() or n.prod() > 100_000:
        raise InputError(f"counts must be whole numbers from 1, for at most 100,000 slots; got {n.tolist()}")
    x, y, z = (np.array(list(np.ndindex(*n[::-1].astype(int))))[:, ::-1] * as_point(pitch, "pitch")).T
    turn = as_array(angle, "angle", (), batch=False)
    c, s = np.cos(turn), np.sin(turn)
    return as_point(first, "first") + np.column_stack([c * x - s * y, s * x + c * y, z])


def spiral(pitch: float, radius: float) -> Array:
    """Return offsets (k, 2) along r = pitch · θ / 2π, out to ``radius``: 48 a turn, at most 2000 turns.

    Every point within ``radius − pitch / 2`` is within about ``pitch / 2`` of the path, whose length is
    close to π radius² / pitch.
    """
    pitch, radius = as_positive(pitch, "pitch"), as_positive(radius, "radius")
    turns = np.linspace(0, radius / pitch, 1 + int(np.ceil(48 * _passes(radius, pitch))))
    return (pitch * turns * [np.cos(2 * np.pi * turns), np.sin(2 * np.pi * turns)]).T


def raster(pitch: float, width: float, height: float) -> Array:
    """Return offsets (k, 2) that sweep a centred rectangle in lines along x, at most ``pitch`` apart.

    Every point of the rectangle is within ``pitch / 2`` of a line. There are at most 2000 lines.
    """
    width, height = as_positive(width, "width"), as_positive(height, "height")
    lines = max(1, int(np.ceil(_passes(height, as_positive(pitch, "pitch")) - 1e-9)))
    return np.array(
        [
            [(-1) ** k * side * width / 2, height * ((k + 0.5) / lines - 0.5)]
            for k in range(lines)
            for side in (-1, 1)
        ]
    )


def _passes(extent: float, pitch: float) -> float:
    if extent > 2000 * pitch:
        raise InputError(f"a pitch of {pitch:g} m needs over 2000 passes to cover {extent:g} m")
    return extent / pitch
