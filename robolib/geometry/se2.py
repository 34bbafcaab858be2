"""Rotations and rigid motions in the plane, as matrices of shape (..., 2, 2) and (..., 3, 3).

A planar twist is (ω, vx, vy). Angles are in radians, anticlockwise.
"""

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array
from robolib.errors import InputError
from robolib.geometry._entries import common_batch, matrix, split, times, vector
from robolib.geometry._formulas import sinc
from robolib.geometry._validate import TOLERANCE, as_rotation, as_transform, check_skew

__all__ = [
    "adjoint",
    "angle",
    "apply",
    "arc",
    "exp",
    "hat",
    "inverse",
    "log",
    "make",
    "rotation",
    "to_se3",
    "vee",
    "wrap",
]


def wrap(angle: ArrayLike) -> Array:
    """Return the equal angle in (−π, π]."""
    angle = as_array(angle, "angle", ())
    angle = angle - 2 * np.pi * np.round(angle / (2 * np.pi))
    return np.minimum(np.where(angle <= -np.pi, np.pi, angle), np.pi)


def rotation(angle: ArrayLike) -> Array:
    """Return the matrix [[cos, −sin], [sin, cos]] in SO(2)."""
    angle = as_array(angle, "angle", ())
    cos, sin = np.cos(angle), np.sin(angle)
    return matrix((cos, 0 - sin), (sin, cos))


def angle(R: ArrayLike) -> Array:
    """Return the angle, in (−π, π], of a 2 × 2 rotation matrix."""
    return _heading(as_rotation(R, "R", size=2))


def make(angle: ArrayLike = 0.0, p: ArrayLike = (0.0, 0.0)) -> Array:
    """Return the transform of a frame turned by ``angle``, with its origin at p = (x, y)."""
    R, p = rotation(angle), as_array(p, "p", (2,))
    T = np.zeros((*common_batch(angle=R.shape[:-2], p=p.shape[:-1]), 3, 3))
    T[..., :2, :2], T[..., :2, 2], T[..., 2, 2] = R, p, 1
    return T


def inverse(T: ArrayLike) -> Array:
    """Return T⁻¹, which turns T_ab into T_ba."""
    (a, b, x), (c, d, y), _ = split(as_transform(T, "T", size=2), 2)
    return matrix((a, c, 0 - a * x - c * y), (b, d, 0 - b * x - d * y), (0, 0, 1))


def apply(T: ArrayLike, points: ArrayLike) -> Array:
    """Return R x + p for points x of shape (..., 2)."""
    T, points = as_transform(T, "T", size=2), as_array(points, "points", (2,))
    common_batch(T=T.shape[:-2], points=points.shape[:-1])
    return times(T[..., :2, :2], points) + T[..., :2, 2]


def hat(V: ArrayLike) -> Array:
    """Return the 3 × 3 matrix [V] of a planar twist."""
    w, x, y = split(as_array(V, "V", (3,)), 1)
    return matrix((w - w, 0 - w, x), (w, 0, y), (0, 0, 0))


def vee(M: ArrayLike) -> Array:
    """Return the planar twist of a matrix M = [V]."""
    M = as_array(M, "M", (3, 3))
    if (np.abs(M[..., 2, :]) > TOLERANCE).any():
        raise InputError("M must be the matrix of a twist, with last row zero; for a transform, use se2.log")
    check_skew(M[..., :2, :2], "M")
    return M[..., [1, 0, 1], [0, 2, 2]]


def arc(V: ArrayLike, heading: ArrayLike = 0.0) -> Array:
    """Return the change (Δφ, Δx, Δy) of a body that follows its own twist (ω, vx, vy) for unit time.

    The body starts at the angle ``heading`` and moves on an arc of a circle. The arc's chord points along
    the heading half-way round, and is shorter than the arc by the factor sin(ω/2) / (ω/2).

    >>> arc([np.pi, np.pi, 0], heading=np.pi / 2).round(4) + 0  # half of the unit circle, setting off along y
    array([ 3.1416, -2.    ,  0.    ])
    """
    V, heading = as_array(V, "V", (3,)), as_array(heading, "heading", ())
    common_batch(V=V.shape[:-1], heading=heading.shape)
    return _arc(V[..., 0], V[..., 1], V[..., 2], heading)


def exp(V: ArrayLike) -> Array:
    """Return the transform reached by following the twist (ω, vx, vy) for unit time: an arc of a circle.

    >>> exp([np.pi / 2, np.pi / 2, 0])[:2, 2]  # a quarter of the unit circle, turning left
    array([1., 1.])
    """
    turn, x, y = split(arc(V), 1)
    cos, sin = np.cos(turn), np.sin(turn)
    return matrix((cos, 0 - sin, x), (sin, cos, y), (0, 0, 1))


def log(T: ArrayLike) -> Array:
    """Return the twist (ω, vx, vy), with ω in (−π, π], whose exponential is T."""
    T = as_transform(T, "T", size=2)
    w = _heading(T)
    v = times(rotation(-w / 2), T[..., :2, 2]) / sinc(np.abs(w) / 2)[..., None]
    return vector(w, *split(v, 1))


def adjoint(T: ArrayLike) -> Array:
    """Return the 3 × 3 matrix for which V_a = Ad(T_ab) V_b."""
    (a, b, x), (c, d, y), _ = split(as_transform(T, "T", size=2), 2)
    return matrix((np.ones_like(a) + 0, 0, 0), (y, a, b), (0 - x, c, d))


def to_se3(T: ArrayLike) -> Array:
    """Return the same motion as a 4 × 4 transform in the plane z = 0."""
    (a, b, x), (c, d, y), _ = split(as_transform(T, "T", size=2), 2)
    return matrix((a, b, 0, x), (c, d, 0, y), (0, 0, 1, 0), (0, 0, 0, 1))


def _arc(turn: Array, ahead: Array, left: Array | float, heading: Array | float) -> Array:
    """Return `arc` of the twist (turn, ahead, left) with no checks, as a planner's inner loop needs it."""
    shortening = np.sinc(turn / (2 * np.pi))  # NumPy's sinc(x) is sin(πx) / πx.
    chord_ahead, chord_left = shortening * ahead, shortening * left
    halfway = heading + turn / 2
    cos, sin = np.cos(halfway), np.sin(halfway)
    change = np.empty((*halfway.shape, 3))
    change[..., 0] = turn
    change[..., 1] = chord_ahead * cos - chord_left * sin
    change[..., 2] = chord_ahead * sin + chord_left * cos
    return change


def _heading(M: Array) -> Array:
    return wrap(np.arctan2(M[..., 1, 0] - M[..., 0, 1], M[..., 0, 0] + M[..., 1, 1]))
