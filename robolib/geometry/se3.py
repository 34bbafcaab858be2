"""Rigid motions in space, as homogeneous matrices [[R, p], [0, 1]] of shape (..., 4, 4).

A twist V is (ω, v) and a wrench F is (m, f), each of shape (..., 6). ``T_ab`` is frame b seen from a.
"""

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, Pose, Twist, Wrench, as_array, as_positive, one_of
from robolib.errors import InputError
from robolib.geometry import _formulas, so3
from robolib.geometry._entries import common_batch, cross, matrix, split, times, vector
from robolib.geometry._validate import TOLERANCE, as_rotation, as_transform

__all__ = [
    "ad",
    "adjoint",
    "apply",
    "distance",
    "exp",
    "hat",
    "interpolate",
    "inverse",
    "left_jacobian",
    "left_jacobian_inverse",
    "log",
    "make",
    "transform_twist",
    "transform_wrench",
    "vee",
]


def make(R: ArrayLike | None = None, p: ArrayLike | None = None) -> Pose:
    """Return the transform with rotation R (the identity if omitted) and origin p (zero if omitted)."""
    R = np.eye(3) if R is None else as_rotation(R, "R")
    p = np.zeros(3) if p is None else as_array(p, "p", (3,))
    T = np.zeros((*common_batch(R=R.shape[:-2], p=p.shape[:-1]), 4, 4))
    T[..., :3, :3], T[..., :3, 3], T[..., 3, 3] = R, p, 1
    return T


def inverse(T: ArrayLike) -> Pose:
    """Return T⁻¹ = [[Rᵀ, −Rᵀ p], [0, 1]], which turns T_ab into T_ba."""
    (a, b, c, x), (d, e, f, y), (g, h, i, z), _ = split(as_transform(T, "T"), 2)
    columns = (a, d, g), (b, e, h), (c, f, i)
    return matrix(*((u, v, w, 0 - u * x - v * y - w * z) for u, v, w in columns), (0, 0, 0, 1))


def apply(T: ArrayLike, points: ArrayLike) -> Array:
    """Return R x + p for points x of shape (..., 3). A free vector takes R alone.

    >>> apply(make(so3.rot_z(np.pi / 2), [1, 0, 0]), [[0, 0, 0], [2, 0, 0]]).round(6)
    array([[1., 0., 0.],
           [1., 2., 0.]])
    """
    T, points = as_transform(T, "T"), as_array(points, "points", (3,))
    if T.ndim == 2:
        return points @ T[:3, :3].T + T[:3, 3]
    common_batch(T=T.shape[:-2], points=points.shape[:-1])
    return times(T[..., :3, :3], points) + T[..., :3, 3]


def hat(V: ArrayLike) -> Array:
    """Return the matrix [V] = [[[ω], v], [0, 0]] of a twist, of shape (..., 4, 4)."""
    V = as_array(V, "V", (6,))
    M = np.zeros((*V.shape[:-1], 4, 4))
    M[..., :3, :3], M[..., :3, 3] = so3.hat(V[..., :3]), V[..., 3:]
    return M


def vee(M: ArrayLike) -> Twist:
    """Return the twist (ω, v) of a matrix M = [V]."""
    M = as_array(M, "M", (4, 4))
    if (np.abs(M[..., 3, :]) > TOLERANCE).any():
        raise InputError("M must be the matrix of a twist, with last row zero; for a transform, use se3.log")
    return np.concatenate([so3.vee(M[..., :3, :3]), M[..., :3, 3]], axis=-1)


def exp(V: ArrayLike) -> Pose:
    """Return the transform reached by following the twist V = (ω, v) for unit time.

    Its rotation is ``so3.exp(ω)`` and its origin ``so3.left_jacobian(ω) @ v``.

    >>> exp([0, 0, np.pi, 0, -np.pi, 0])[:3, 3].round(6) + 0  # a half-turn about the line x = 1, y = 0
    array([2., 0., 0.])
    """
    entries = split(as_array(V, "V", (6,)), 1)
    w, v = entries[:3], entries[3:]
    a, b, c = _formulas.exp_coefficients(w)
    R, p = _formulas.quadratic(w, a, b), _formulas.quadratic_times(w, b, c, v)
    return matrix((*R[0], p[0]), (*R[1], p[1]), (*R[2], p[2]), (0, 0, 0, 1))


def log(T: ArrayLike) -> Twist:
    """Return the twist (ω, v), with |ω| ≤ π, whose exponential is T. Half-turns follow ``so3.log``.

    >>> log(make(p=[1, 2, 3]))
    array([0., 0., 0., 1., 2., 3.])
    """
    return _log(as_transform(T, "T"))


def adjoint(T: ArrayLike) -> Array:
    """Return Ad_T = [[R, 0], [[p] R, R]], (..., 6, 6), for which V_a = Ad(T_ab) V_b."""
    (a, b, c, x), (d, e, f, y), (g, h, i, z), _ = split(as_transform(T, "T"), 2)
    R = (a, b, c), (d, e, f), (g, h, i)
    pR = zip(*(cross((x, y, z), column) for column in zip(*R, strict=True)), strict=True)
    return matrix(*((*row, 0, 0, 0) for row in R), *(left + row for left, row in zip(pR, R, strict=True)))


def ad(V: ArrayLike) -> Array:
    """Return ad_V = [[[ω], 0], [[v], [ω]]], (..., 6, 6): ``ad(V1) @ V2`` is the Lie bracket of V1 and V2."""
    V = as_array(V, "V", (6,))
    return _lower_triangle(so3.hat(V[..., :3]), so3.hat(V[..., 3:]))


def transform_twist(T_ab: ArrayLike, V_b: ArrayLike) -> Twist:
    """Return V_a = Ad(T_ab) V_b: the same motion, written in frame a."""
    T_ab, V_b = as_transform(T_ab, "T_ab"), as_array(V_b, "V_b", (6,))
    common_batch(T_ab=T_ab.shape[:-2], V_b=V_b.shape[:-1])
    return times(adjoint(T_ab), V_b)


def transform_wrench(T_ab: ArrayLike, F_b: ArrayLike) -> Wrench:
    """Return F_a = Ad(T_ba)ᵀ F_b: the same load (m, f), in a's axes with its moment about a's origin.

    >>> transform_wrench(make(p=[2, 0, 0]), [0, 0, 0, 0, 0, -10])  # a weight at the end of a 2 m arm
    array([  0.,  20.,   0.,   0.,   0., -10.])
    """
    T_ab, F_b = as_transform(T_ab, "T_ab"), as_array(F_b, "F_b", (6,))
    common_batch(T_ab=T_ab.shape[:-2], F_b=F_b.shape[:-1])
    # Force transforms as angular velocity does, and moment as linear velocity.
    swap = [3, 4, 5, 0, 1, 2]
    return times(adjoint(T_ab), F_b[..., swap])[..., swap]


def left_jacobian(V: ArrayLike) -> Array:
    """Return J = Σ ad_Vᵏ / (k + 1)!, (..., 6, 6), for which T = exp(V) has the space twist J V̇.

    The body twist is J(−V) V̇.
    """
    V = as_array(V, "V", (6,))
    return _lower_triangle(so3.left_jacobian(V[..., :3]), _coupling(V))


def left_jacobian_inverse(V: ArrayLike) -> Array:
    """Return the inverse of ``left_jacobian(V)``. It grows without bound as |ω| nears 2π."""
    V = as_array(V, "V", (6,))
    G = so3.left_jacobian_inverse(V[..., :3])
    return _lower_triangle(G, -G @ _coupling(V) @ G)


def distance(T0: ArrayLike, T1: ArrayLike, length: float = 1.0) -> Array:
    """Return √((length · θ)² + |p1 − p0|²), in metres, where θ is the angle between the orientations.

    ``length`` is how many metres one radian counts for; the size of the body is a good choice. The result
    does not depend on the fixed frame. It does depend on where the body's origin is put.
    """
    T0, T1, length = as_transform(T0, "T0"), as_transform(T1, "T1"), as_positive(length, "length")
    common_batch(T0=T0.shape[:-2], T1=T1.shape[:-2])
    angle = so3.distance(T0[..., :3, :3], T1[..., :3, :3])
    return np.hypot(length * angle, np.linalg.norm(T1[..., :3, 3] - T0[..., :3, 3], axis=-1))


def interpolate(T0: ArrayLike, T1: ArrayLike, s: ArrayLike, path: str = "screw") -> Pose:
    """Return the pose a fraction s of the way from T0 to T1.

    The "screw" path is T0 exp(s log(T0⁻¹ T1)), on which the origin follows a helix. The "straight" path
    turns in the same way while the origin follows a line.
    """
    T0, T1, s = as_transform(T0, "T0"), as_transform(T1, "T1"), as_array(s, "s", ())
    one_of(path, "path", ("screw", "straight"))
    common_batch(T0=T0.shape[:-2], T1=T1.shape[:-2], s=s.shape)
    t = s[..., None]
    T = T0 @ exp(t * _log(np.linalg.solve(T0, T1).astype(float)))
    if path == "straight":
        T[..., :3, 3] = (1 - t) * T0[..., :3, 3] + t * T1[..., :3, 3]
    return T


def _log(T: Array) -> Array:
    rows = split(T, 2)
    w = _formulas.rotation_vector_of(_formulas.quaternion_of(rows))
    p = rows[0][3], rows[1][3], rows[2][3]
    return vector(*w, *_formulas.quadratic_times(w, -0.5, _formulas.log_coefficient(w), p))


def _lower_triangle(diagonal: Array, below: Array) -> Array:
    M = np.zeros((*diagonal.shape[:-2], 6, 6))
    M[..., :3, :3] = M[..., 3:, 3:] = diagonal
    M[..., 3:, :3] = below
    return M


def _coupling(V: Array) -> Array:
    """Return the lower left block of the left Jacobian: the derivative of I + b [ω] + c [ω]² along v."""
    w, v = V[..., :3], V[..., 3:]
    a, b, c = (np.asarray(k)[..., None, None] for k in _formulas.exp_coefficients(split(w, 1)))
    square, along = (w * w).sum(-1)[..., None, None], (w * v).sum(-1)[..., None, None]
    small = square < _formulas.SMALL_ANGLE**2
    # db/dθ and dc/dθ, each divided by θ.
    db = np.where(small, -1 / 12 + square / 180 - square**2 / 6720, (a - 2 * b) / (square + small))
    dc = np.where(small, -1 / 60 + square / 1260 - square**2 / 60480, (b - 3 * c) / (square + small))
    W, dW = so3.hat(w), so3.hat(v)
    return b * dW + c * (W @ dW + dW @ W) + along * (db * W + dc * W @ W)
