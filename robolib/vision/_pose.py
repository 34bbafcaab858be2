"""The pose of a known object, from points in space or from their image."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_points, frozen
from robolib.errors import InputError
from robolib.geometry import se3, so3
from robolib.geometry._validate import as_transform
from robolib.vision._features import point_interaction
from robolib.vision._homography import homography

_MOST_STEPS = 100


@dataclass(frozen=True, eq=False)
class PoseFit:
    """The result of `refine_pose`.

    Attributes:
        T: (4, 4) the object seen from the camera.
        residual: The root-mean-square distance from measured to predicted points, in normalised units.
        iterations: The steps taken.
        success: Whether they ended at a minimum. It may be a local one: look at the residual too.
    """

    T: Array
    residual: float
    iterations: int
    success: bool

    @property
    def reason(self) -> str:
        """One of "converged", "out of iterations" and "the points do not fix the pose"."""
        if self.success:
            return "converged"
        if self.iterations == _MOST_STEPS:
            return "out of iterations"
        return "the points do not fix the pose"


def register(points_b: ArrayLike, points_a: ArrayLike) -> Array:
    """Return the T_ab that carries n ≥ 3 points (n, 3) in {b} to their partners in {a}, by least squares.

    >>> register(np.eye(3), np.eye(3) + [1, 2, 3])[:3, 3].round(9)
    array([1., 2., 3.])
    """
    b = as_points(points_b, "points_b", 3, 3)
    a = as_points(points_a, "points_a", 3, count=len(b))
    covariance = (a - a.mean(axis=0)).T @ (b - b.mean(axis=0))
    sizes = np.linalg.svd(covariance, compute_uv=False)
    if sizes[1] <= 1e-12 * sizes[0]:
        raise InputError("the points are in line, so a turn about that line cannot be seen")
    R = so3.nearest(covariance)
    return se3.make(R, a.mean(axis=0) - R @ b.mean(axis=0))


def planar_pose(points: ArrayLike, xy: ArrayLike) -> Array:
    """Return T_co from n ≥ 4 coplanar ``points`` (n, 3) of an object {o} and their image ``xy`` (n, 2).

    It is exact for exact data. With noise, follow it by `refine_pose`.

    >>> square = np.array([[0, 0, 0], [1, 0, 0], [1, 1, 0], [0, 1, 0]])
    >>> planar_pose(square, square[:, :2] / 4)[:3, 3].round(9) + 0
    array([0., 0., 4.])
    """
    points = as_points(points, "points", 3, 4)
    centre = points.mean(axis=0)
    _, sizes, axes = np.linalg.svd(points - centre, full_matrices=False)
    if sizes[2] > 0.01 * sizes[1] + 1e-12 * sizes[0]:
        raise InputError("points must lie in one plane; for a solid object use refine_pose")
    H = homography((points - centre) @ axes[:2].T, as_points(xy, "xy", 2, count=len(points)))
    U, scales, Vt = np.linalg.svd(H[:, :2], full_matrices=False)
    R = so3.nearest(U @ Vt @ axes[:2])
    return se3.make(R, H[:, 2] / scales.mean() - R @ centre)


def refine_pose(points: ArrayLike, xy: ArrayLike, T0: ArrayLike) -> PoseFit:
    """Return the T_co near ``T0`` that projects n ≥ 3 ``points`` (n, 3) closest to ``xy`` (n, 2).

    Each of at most 100 Gauss-Newton steps moves an imagined camera by the twist L⁺ (xy − predicted), halved
    until the error falls. The points need not be coplanar.
    """
    points = as_points(points, "points", 3, 3)
    xy = as_points(xy, "xy", 2, count=len(points))
    T0 = as_transform(T0, "T0", batch=False)
    T = se3.make(so3.nearest(T0[:3, :3]), T0[:3, 3])

    def residual(T: Array) -> float:
        p = se3.apply(T, points)
        if p[:, 2].min() <= 0:
            return np.inf
        return float(np.linalg.norm(xy - p[:, :2] / p[:, 2:]) / np.sqrt(len(p)))

    least = residual(T)
    if least == np.inf:
        raise InputError("T0 must put every point in front of the camera")
    for steps in range(_MOST_STEPS):
        p = se3.apply(T, points)
        predicted = p[:, :2] / p[:, 2:]
        L = point_interaction(predicted, p[:, 2])
        V, _, rank, _ = np.linalg.lstsq(L, (xy - predicted).ravel(), rcond=1e-12)
        while np.abs(L @ V).max() > 1e-12 and residual(se3.exp(-V) @ T) >= least:
            V /= 2
        if np.abs(L @ V).max() <= 1e-12:
            return PoseFit(frozen(T), least, steps, bool(rank == 6))
        T = se3.exp(-V) @ T
        least = residual(T)
    return PoseFit(frozen(T), least, _MOST_STEPS, False)
