"""What a servo drives to zero. A law maps a picture xy (n, 2) to an error e and to L, with ė = L (ω, v).

Each is made from ``goal``, the picture (n, 2) taken at the goal {d}, in normalised coordinates.
"""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array, as_points, as_positive, frozen
from robolib.errors import InputError
from robolib.geometry import se2, se3, so3
from robolib.vision import _features
from robolib.vision._arguments import as_depths
from robolib.vision._homography import decompose_homography, homography
from robolib.vision._pose import planar_pose

Law = Callable[[ArrayLike], tuple[Array, Array]]


def position_based(goal: ArrayLike, points: ArrayLike) -> Law:
    """Return the law e = (log R_dc, p_dc), with poses found from the object's coplanar ``points`` (n, 3)."""
    model = frozen(as_points(points, "points", 3, 4))
    T_do = planar_pose(model, as_points(goal, "goal", 2, count=len(model)))

    def law(xy: ArrayLike) -> tuple[Array, Array]:
        T_dc = T_do @ se3.inverse(planar_pose(model, xy))
        return _with_rotation(T_dc[:3, :3], T_dc[:3, 3], np.hstack([np.zeros((3, 3)), T_dc[:3, :3]]))

    return law


def image_based(goal: ArrayLike, depth: ArrayLike, *, segment: tuple[int, int] | None = None) -> Law:
    """Return the law e = s − s*, where s is all 2n coordinates, or the four features of one segment.

    Args:
        depth: The depth to assume, in m: one number, one for each point, or a function of xy giving these.
        segment: The indices of its two ends. The error of its angle is taken the short way round.

    >>> e, L = image_based([[0, 0], [0.2, 0]], 0.5, segment=(0, 1))([[0, 0], [0.4, 0]])
    >>> e
    array([0.1, 0. , 0.2, 0. ])
    """
    wanted = frozen(as_points(goal, "goal", 2))
    n = len(wanted)
    fixed = None if callable(depth) else as_depths(depth, n)
    if segment is not None:
        given = as_array(segment, "segment", (2,), batch=False)
        if len(set(given) & set(range(n))) < 2:
            raise InputError(f"segment must be two different indices from 0 to {n - 1}; got {segment}")
        ends = given.astype(int)
        wanted = _features.segment(wanted[ends])

    def law(xy: ArrayLike) -> tuple[Array, Array]:
        xy = as_points(xy, "xy", 2, count=n)
        Z = as_depths(depth(xy), n) if fixed is None else fixed
        if segment is None:
            return (xy - wanted).ravel(), _features.point_interaction(xy, Z)
        e = _features.segment(xy[ends]) - wanted
        e[3] = se2.wrap(e[3])
        return e, _features.segment_interaction(xy[ends], Z[ends])

    return law


def hybrid(goal: ArrayLike, depth: float, normal: ArrayLike = (0, 0, 1)) -> Law:
    """Return the 2½-D law e = (log R_dc, x − x*, y − y*, ln Z/Z*), for n ≥ 4 coplanar points of any layout.

    (x, y, Z) belong to the point of the plane that appears at the centroid of ``goal``.

    Args:
        depth: A guess at Z*, in m. It scales the speed of translation and leaves e alone.
        normal: Roughly the plane's normal in {d}, pointing away. It picks between the homography's readings.
    """
    wanted = frozen(as_points(goal, "goal", 2, 4))
    depth, facing = as_positive(depth, "depth"), frozen(as_array(normal, "normal", (3,), batch=False))
    centre = np.append(wanted.mean(axis=0), 1)

    def law(xy: ArrayLike) -> tuple[Array, Array]:
        H = homography(wanted, as_points(xy, "xy", 2, count=len(wanted)))
        if np.linalg.det(H) < 0:
            raise InputError("xy is a mirror image of goal: are the points in the same order?")
        motion = max(decompose_homography(H, [centre[:2]]), key=lambda motion: motion.normal @ facing)
        ray = motion.R @ centre + motion.t * np.nan_to_num(motion.normal @ centre)
        (x, y), Z = ray[:2] / ray[2], ray[2] * depth
        rows = np.vstack([_features.point_interaction([[x, y]], Z), [-y, x, 0, 0, 0, -1 / Z]])
        return _with_rotation(motion.R.T, np.array([x - centre[0], y - centre[1], np.log(ray[2])]), rows)

    return law


def _with_rotation(R_dc: Array, error: Array, rows: Array) -> tuple[Array, Array]:
    """Put the rotation vector of R_dc, and its rows of L, above three other errors and theirs."""
    r, L = so3.log(R_dc), np.zeros((6, 6))
    L[:3, :3], L[3:] = so3.left_jacobian_inverse(-r), rows
    return np.concatenate([r, error]), L
