"""The map between two views of a plane, and the motion that it holds."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array, as_points, frozen
from robolib.errors import InputError
from robolib.vision._arguments import homogeneous

_IN_LINE = "a homography needs four points of which no three are in line, in both views"


@dataclass(frozen=True, eq=False)
class PlaneMotion:
    """One reading of a homography from view a to view b, as R + t nᵀ.

    Attributes:
        R: (3, 3) R_ba.
        t: (3,) p_ba divided by the plane's distance from a.
        normal: (3,) the plane's unit normal in a, pointing away from it. NaN if t = 0, which hides it.
    """

    R: Array
    t: Array
    normal: Array


def homography(source: ArrayLike, target: ArrayLike) -> Array:
    """Return H (3, 3) with (target, 1) ∝ H (source, 1) for n ≥ 4 pairs (n, 2), by the normalised DLT.

    H has unit norm, and the sign that gives the source's centroid a positive third coordinate.

    >>> square = np.array([[0, 0], [1, 0], [1, 1], [0, 1]])
    >>> H = homography(square, 2 * square + [3, 4])
    >>> (H / H[2, 2])[:2].round(9) + 0
    array([[2., 0., 3.],
           [0., 2., 4.]])
    """
    source = as_points(source, "source", 2, 4)
    a, from_source = _conditioned(source)
    b, from_target = _conditioned(as_points(target, "target", 2, count=len(source)))
    A = np.zeros((2 * len(a) + 1, 9))  # The spare row keeps the null vector in a thin SVD of four pairs.
    A[:-1:2, :3] = A[1::2, 3:6] = a
    A[:-1:2, 6:], A[1::2, 6:] = -b[:, :1] * a, -b[:, 1:2] * a
    _, sizes, Vt = np.linalg.svd(A, full_matrices=False)
    H = Vt[-1].reshape(3, 3)
    if sizes[7] < 1e-9 * sizes[0] or abs(np.linalg.det(H)) < 1e-12:
        raise InputError(_IN_LINE)
    H = np.linalg.solve(from_target, np.copysign(1, H[2, 2]) * H @ from_source)
    return H / np.linalg.norm(H)


def decompose_homography(H: ArrayLike, xy: ArrayLike = ((0, 0),)) -> list[PlaneMotion]:
    """Return the motions, at most two, for which H ∝ R + t nᵀ and the points ``xy`` are in front of view a.

    H maps normalised coordinates of view a to those of view b, and both see the same side of the plane.
    ``xy`` (n, 2) are points of the plane in view a. The plane that faces a most squarely comes first.

    >>> decompose_homography(np.diag([2, 2, 1]))[0].t.round(9) + 0  # Twice the size: half as far.
    array([ 0. ,  0. , -0.5])
    """
    H, rays = as_array(H, "H", (3, 3), batch=False), homogeneous(as_points(xy, "xy", 2))
    U, sizes, Vt = np.linalg.svd(H)
    if sizes[2] <= 1e-12 * sizes[0]:
        raise InputError("H must be invertible; a singular one sees the plane edge on")
    sign = np.linalg.slogdet(H)[0]
    H = sign * H / sizes[1]
    squares = np.abs((sizes / sizes[1]) ** 2 - 1)
    stretch, _, shrink = np.sqrt(np.where(squares < 1e-12, 0, squares))
    if not (stretch or shrink):
        return [PlaneMotion(frozen(sign * U @ Vt), frozen(np.zeros(3)), frozen(np.full(3, np.nan)))]
    found = []
    for side in (1, -1) if stretch and shrink else (1,):
        # H keeps the lengths of v₂ and u, so they may span the plane, on which H acts as R does.
        u = (shrink * Vt[0] + side * stretch * Vt[2]) / np.hypot(stretch, shrink)
        before, after = (np.array([a, b, np.cross(a, b)]) for a, b in [(Vt[1], u), (H @ Vt[1], H @ u)])
        R, normal = after.T @ before, before[2] * np.sign(rays[0] @ before[2])
        if (rays @ normal > 0).all():
            found.append(PlaneMotion(frozen(R), frozen((H - R) @ normal), frozen(normal)))
    return sorted(found, key=lambda motion: -motion.normal[2])


def _conditioned(points: Array) -> tuple[Array, Array]:
    """Return the homogeneous points, centred and of unit spread, and the matrix that made them so."""
    centre = points.mean(axis=0)
    spread = np.linalg.norm(points - centre) / np.sqrt(points.size)
    if spread <= 1e-12 * np.abs(centre).max():
        raise InputError(_IN_LINE)
    N = np.array([[1, 0, -centre[0]], [0, 1, -centre[1]], [0, 0, spread]]) / spread
    return homogeneous(points) @ N.T, N
