"""The cube, and the poses of the hand that hold it."""

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array
from robolib.errors import InputError
from robolib.geometry import se3, so3
from robolib.geometry._validate import as_transform
from robolib.mobile._manipulator import chassis_transform

CUBE_EDGE = 0.05
NEAR = 0.01  # How far, in metres, a grasp or a placing may be off.
_SKEW = np.radians(10)
_STEEPEST = np.radians(75)


def cube_pose(place: ArrayLike) -> Array:
    """Return T_sc (..., 4, 4), the frame at the centre of a cube that lies on the floor at (φ, x, y)."""
    return chassis_transform(as_array(place, "the cube's place", (3,))) @ se3.make(p=[0, 0, CUBE_EDGE / 2])


def grasp(tilt: float = np.pi / 4, face: int = 0) -> Array:
    """Return T_ce, a hand at the cube's centre whose fingers lean ``tilt`` radians from straight down.

    They lean towards the cube's +x, +y, −x or −y for ``face`` 0, 1, 2 or 3.

    >>> grasp(np.pi / 6)[:3, 2].round(3)
    array([ 0.5  ,  0.   , -0.866])
    """
    if not isinstance(face, int | np.integer) or not 0 <= face <= 3:
        raise InputError(f"face must be 0, 1, 2 or 3; got {face!r:.60}")
    if abs(as_array(tilt, "tilt", (), batch=False)) > _STEEPEST + 1e-9:
        raise InputError(f"tilt must be in radians, and at most 75° ({_STEEPEST:.4f}); got {tilt:g}")
    return se3.make(so3.rot_z(face * np.pi / 2) @ so3.rot_y(np.pi - tilt))


def holds(T_se: ArrayLike, T_sc: ArrayLike) -> bool:
    """Whether fingers that finish closing at ``T_se`` hold the cube at ``T_sc``.

    The hand's origin must be within 1 cm of the cube's centre, its y axis within 10° of the normal of a
    side face, and its z axis within 75° of the cube's −z.

    >>> holds(grasp(), np.eye(4)), holds(se3.make(p=[0.02, 0, 0]) @ grasp(), np.eye(4))
    (True, False)
    """
    return not grasp_fault(as_transform(T_se, "T_se", batch=False), as_transform(T_sc, "T_sc", batch=False))


def grasp_fault(T_se: Array, T_sc: Array) -> str:
    """Return why the grasp fails, or nothing."""
    T = np.linalg.solve(T_sc, T_se)
    distance, skew = np.linalg.norm(T[:3, 3]), np.arccos(min(np.abs(T[:2, 1]).max(), 1))
    if distance > NEAR:
        return f"{1000 * distance:.0f} mm from the cube's centre"
    if skew > _SKEW:
        return f"{np.degrees(skew):.0f}° askew to the cube's faces"
    return "too flat, with the palm at the floor" if -T[2, 2] < np.cos(_STEEPEST) - 1e-9 else ""
