"""Screws: a twist (ω, v) read as a turn about a line together with a slide along it."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array, frozen
from robolib.geometry._entries import common_batch
from robolib.geometry._validate import unit

__all__ = ["Screw", "from_twist", "to_twist"]

# A turn this small beside the slide is rounding error: its axis would be 10¹² m away.
_NO_TURN = 1e-12


@dataclass(frozen=True, eq=False)
class Screw:
    """The geometry of a twist V = ``axis * magnitude``. Leading axes of the fields are a batch."""

    point: Array
    """The point of the line nearest the origin, in metres; zero for a pure translation."""
    direction: Array
    """The unit vector along the line."""
    pitch: Array
    """Metres of slide per radian: zero for a hinge, infinite for a pure translation."""
    magnitude: Array
    """|ω|, or |v| for a pure translation."""
    axis: Array
    """The unit twist S, of shape (..., 6)."""


def to_twist(point: ArrayLike, direction: ArrayLike, pitch: ArrayLike = 0.0) -> Array:
    """Return the unit twist (s, q × s + h s) about the line through ``point`` q along ``direction`` s.

    The direction is scaled to unit length. A ``pitch`` h of ``np.inf`` gives the translation (0, s).

    >>> to_twist([2, 0, 0], [0, 0, 1], pitch=0.1)
    array([ 0. ,  0. ,  1. ,  0. , -2. ,  0.1])
    """
    q, s = as_array(point, "point", (3,)), unit(as_array(direction, "direction", (3,)), "direction")
    slides = np.asarray(pitch, dtype=object) == np.inf
    h = as_array(np.where(slides, 1.0, pitch) if np.any(slides) else pitch, "pitch", ())
    common_batch(point=q.shape[:-1], direction=s.shape[:-1], pitch=h.shape)
    w = s * np.logical_not(slides)[..., None]
    return np.concatenate(np.broadcast_arrays(w, np.cross(q, w) + h[..., None] * s), axis=-1) + 0


def from_twist(V: ArrayLike) -> Screw:
    """Return the line, pitch and magnitude of a twist, which must not be zero.

    For a wrench (m, f), pass (f, m): the line is then the force's line of action.

    >>> found = from_twist([0, 0, 2, 0, -4, 1])
    >>> found.point, float(found.pitch), float(found.magnitude)
    (array([2., 0., 0.]), 0.5, 2.0)
    """
    V = as_array(V, "V", (6,))
    unit(V, "V")
    turn, slide = np.hypot.reduce(V[..., :3], axis=-1), np.hypot.reduce(V[..., 3:], axis=-1)
    turns = np.asarray(turn > _NO_TURN * slide)
    magnitude = np.asarray(np.where(turns, turn, slide))
    w = np.where(turns[..., None], V[..., :3], 0.0) / magnitude[..., None]
    v = V[..., 3:] / magnitude[..., None]
    return Screw(
        point=frozen(np.cross(w, v) + 0),
        direction=frozen(np.where(turns[..., None], w, v)),
        pitch=frozen(np.where(turns, (w * v).sum(-1), np.inf)),
        magnitude=frozen(magnitude),
        axis=frozen(np.concatenate([w, v], axis=-1)),
    )
