"""Singular configurations, and the geometry of the joint axes that causes them."""

from dataclasses import dataclass
from itertools import combinations

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array, as_positive
from robolib.errors import InputError
from robolib.geometry import se3
from robolib.kinematics._jacobian import jacobian, joint_twists
from robolib.kinematics._joint import axes_of, common_point
from robolib.model._robot import Robot, as_robot

_MOST_JOINTS = 12  # Every set of up to six joints is examined.


@dataclass(frozen=True)
class Singularity:
    """What :func:`singularity` found.

    Attributes:
        rank: of the Jacobian here.
        full_rank: the highest rank that this robot's Jacobian reaches.
        causes: (geometry, joints) for each smallest set of joints, counted from 0, whose screws are
            dependent. A redundant robot can have some without being singular.
        parts: "arm", "wrist", both or neither: which of the two blocks of the Jacobian has lost rank.
            None unless the robot has six joints and a spherical wrist.
    """

    rank: int
    full_rank: int
    causes: tuple[tuple[str, tuple[int, ...]], ...]
    parts: tuple[str, ...] | None

    @property
    def singular(self) -> bool:
        """Whether the tip has lost a direction of motion that it has elsewhere."""
        return self.rank < self.full_rank


def singularity(robot: Robot, q: ArrayLike, tolerance: float = 1e-6) -> Singularity:
    """Say whether one configuration ``q`` (dof,) is singular, and why, for a robot of up to 12 joints.

    Singular values below ``tolerance`` count as zero. The geometry of a cause is one of "collinear axes",
    "parallel coplanar axes", "concurrent coplanar axes", "concurrent axes", "parallel axes", "coplanar axes",
    "axes parallel to one plane", "axes meeting one line", "parallel slides", "coplanar slides",
    "slide normal to the plane of parallel axes" and, for anything else, "dependent screws".

    >>> from robolib.model import catalogue
    >>> found = singularity(catalogue.puma560(), [0.1, 0.2, 0.3, 0.4, 0, 0.6])
    >>> found.singular, found.causes, found.parts
    (True, (('collinear axes', (3, 5)),), ('wrist',))
    """
    q = as_array(q, "q", (as_robot(robot).dof,), batch=False)
    tolerance, n = as_positive(tolerance, "tolerance"), len(robot.screws)
    if n > _MOST_JOINTS:
        raise InputError(f"robot may have at most {_MOST_JOINTS} joints here; got {n}. See manipulability")
    rank = _rank(jacobian(robot, q, "body"), tolerance)
    full_rank = max(rank, generic_rank(robot))

    screws, causes = joint_twists(robot, q, "body"), []
    dependent: list[set[int]] = []
    for size in range(2, min(n, 6) + 1):
        for joints in combinations(range(n), size):
            chosen = screws[list(joints)]
            if not any(known <= set(joints) for known in dependent) and _rank(chosen, tolerance) < size:
                dependent.append(set(joints))
                kinds = "".join(sorted(robot.joint_types[i] for i in joints))
                causes.append((_geometry(chosen, kinds, tolerance), joints))

    parts = None
    if n == 6 and (centre := _centre(robot)) is not None:
        J = jacobian(robot, q, "geometric", point=centre)
        blocks = {"arm": J[:3, :3], "wrist": J[3:, 3:]}
        parts = tuple(name for name, block in blocks.items() if _rank(block, tolerance) < 3)
    return Singularity(rank, full_rank, tuple(causes), parts)


def wrist_centre(robot: Robot) -> Array:
    """Return the point (3,), in the tip's frame, where the last three axes meet.

    There the Jacobian decouples: ``jacobian(robot, q, "geometric", point=wrist_centre(robot))`` has a zero
    upper right block, so its determinant is that of the arm's block times that of the wrist's.
    """
    centre = _centre(as_robot(robot))
    if centre is None:
        raise InputError(
            f"robot {robot.name!r} has no spherical wrist: its last three joints must be independent and "
            "revolute, with axes that meet in one point"
        )
    return centre


def generic_rank(robot: Robot, rows: int = 6) -> int:
    """Return the rank that the first rows of the geometric Jacobian have almost everywhere."""
    anywhere = np.random.default_rng(0).uniform(-2, 2, (8, robot.dof))
    return max(_rank(J[:rows], 1e-9) for J in jacobian(robot, anywhere, "geometric"))


def _centre(robot: Robot) -> Array | None:
    if robot.coupling is not None or not robot.joint_types.endswith("RRR"):
        return None
    point = common_point(axes_of(robot.screws[-3:]))
    return None if point is None else se3.apply(se3.inverse(robot.home), point)


def _rank(matrix: Array, tolerance: float) -> int:
    return int((np.linalg.svd(matrix, compute_uv=False) > tolerance).sum())


def _geometry(screws: Array, kinds: str, tolerance: float) -> str:
    """Name a smallest dependent set of screws, whose joint types in alphabetical order are ``kinds``."""
    size, loose = len(screws), 10 * tolerance
    directions = _rank(screws[:, :3], loose)
    if kinds != "R" * size:
        names = {"PP": "parallel slides", "PPP": "coplanar slides"}
        if directions == 1:
            names["PRR"] = "slide normal to the plane of parallel axes"
        return names.get(kinds, "dependent screws")
    if size == 2:
        return "collinear axes"
    if size == 3:
        return "parallel coplanar axes" if directions == 1 else "concurrent coplanar axes"
    if directions == 1:
        return "parallel axes"
    moments = screws[:, :3] @ screws[:, 3:].T
    if np.abs(moments + moments.T).max() < loose:  # Lines that all meet each other share a point or a plane.
        return "concurrent axes" if directions == 3 else "coplanar axes"
    if directions == 2:
        return "axes parallel to one plane"
    # A pure force that no joint feels acts along a line that meets every axis.
    unfelt = np.linalg.svd(screws)[2][size - 1 :]
    products = unfelt[:, :3] @ unfelt[:, 3:].T
    pitches = np.linalg.eigvalsh(products + products.T)
    return "axes meeting one line" if pitches[0] < loose and pitches[-1] > -loose else "dependent screws"
