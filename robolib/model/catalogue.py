"""Ready-made robots: the classic arm geometries, and real arms from their published parameters.

Each robot's ``source`` says where its numbers come from. All have joint limits; the planar arms, SCARA,
PUMA 560, UR5 and Panda also have inertias.

>>> ur5()
<Robot 'UR5': RRRRRR, 6 degrees of freedom>
"""

from typing import Any

import numpy as np
from numpy import pi
from numpy.typing import ArrayLike

from robolib._arrays import Array, above_zero, as_array, as_number, as_positive
from robolib.geometry import se3
from robolib.model._dh import from_dh
from robolib.model._inertia import spatial_inertia
from robolib.model._real_arms import TOOLBOX, panda, puma560, stanford, ur5, wam
from robolib.model._robot import Robot
from robolib.model._screws import joint_screw

__all__ = [
    "anthropomorphic",
    "cylindrical",
    "panda",
    "planar_2r",
    "planar_3r",
    "puma560",
    "scara",
    "spherical",
    "stanford",
    "torso_with_arms",
    "ur5",
    "wam",
]

_TEACHING = "A standard geometry, with dimensions and limits chosen for teaching"
_TURN = (-pi, pi)


def planar_2r(
    lengths: ArrayLike = (1, 1), masses: ArrayLike = (1, 1), *, point_masses: bool = False
) -> Robot:
    """Return a two-link arm in the xy plane, lying along x at zero.

    Each link is a thin uniform rod or, with ``point_masses``, has all its mass at its far end. For an arm
    in a vertical plane, give the dynamics ``gravity=(0, -9.81, 0)``.
    """
    return _planar(2, lengths, masses, point_masses)


def planar_3r(
    lengths: ArrayLike = (1, 1, 1), masses: ArrayLike = (1, 1, 1), *, point_masses: bool = False
) -> Robot:
    """Return a three-link arm in the xy plane, made like :func:`planar_2r`."""
    return _planar(3, lengths, masses, point_masses)


def scara(lengths: ArrayLike = (0.325, 0.275), height: float = 0.387) -> Robot:
    """Return an RRPR SCARA. The quill slides down from ``height``, and the tool's z axis points down.

    Default sizes and the first three limits are the Adept Cobra 600's. The masses are ours: rods of 6 and
    4 kg, a 1 kg quill 0.3 m long and a 0.5 kg disc of radius 0.05 m.
    """
    a1, a2 = _positives(lengths, "lengths", 2)
    return from_dh(
        [[a1, 0, as_positive(height, "height"), 0], [a2, pi, 0, 0], [0, 0, 0, 0], [0, 0, 0, 0]],
        "RRPR",
        inertias=[_rod(6, a1), _rod(4, a2), _rod(1, 0.3, axis=2), _disc(0.5, 0.05)],
        limits=[np.radians([-50, 50]), np.radians([-88, 88]), (0, 0.21), _TURN],
        joint_names=("shoulder", "elbow", "quill", "roll"),
        name="SCARA",
        source=f"Adept Cobra 600, {TOOLBOX}; inertias of simple solids",
    )


def cylindrical(height: float = 0.3) -> Robot:
    """Return an RPP arm whose tip is at (−q₃ sin q₁, q₃ cos q₁, height + q₂)."""
    return from_dh(
        [[0, 0, as_positive(height, "height"), 0], [0, -pi / 2, 0, 0], [0, 0, 0, 0]],
        "RPP",
        limits=[_TURN, (0, 0.6), (0.1, 0.7)],
        joint_names=("turn", "lift", "reach"),
        name="cylindrical arm",
        source=_TEACHING,
    )


def spherical(height: float = 0.4, offset: float = 0.15) -> Robot:
    """Return an RRP arm whose boom points up at zero, ``offset`` to the side of the first axis."""
    offset = as_number(offset, "offset")
    return from_dh(
        [[0, -pi / 2, as_positive(height, "height"), 0], [0, pi / 2, offset, 0], [0, 0, 0, 0]],
        "RRP",
        limits=[_TURN, (-3 * pi / 4, 3 * pi / 4), (0.1, 0.8)],
        joint_names=("turn", "tilt", "reach"),
        name="spherical arm",
        source=_TEACHING,
    )


def anthropomorphic(
    lengths: ArrayLike = (0.5, 0.4), height: float = 0.4, *, hand: float | None = None
) -> Robot:
    """Return a 3R elbow arm, stretched along x at zero.

    With ``hand``, the distance from the wrist's centre to the tip, it ends in a spherical wrist: 6R.
    """
    upper, fore = _positives(lengths, "lengths", 2)
    rows = [[0, pi / 2, as_positive(height, "height"), 0], [upper, 0, 0, 0]]
    if hand is None:
        rows += [[fore, 0, 0, 0]]
    else:
        hand = as_number(hand, "hand")
        rows += [[0, pi / 2, 0, pi / 2], [0, -pi / 2, fore, 0], [0, pi / 2, 0, 0], [0, 0, hand, 0]]
    return from_dh(
        rows,
        limits=[_TURN] * len(rows),
        joint_names=("waist", "shoulder", "elbow", "wrist1", "wrist2", "wrist3")[: len(rows)],
        name="anthropomorphic arm",
        source=_TEACHING,
    )


def torso_with_arms() -> tuple[Robot, Robot]:
    """Return the (left, right) chains of a torso with two 4R arms, facing along x with its arms hanging.

    Both start with the same two joints, "waist_yaw" and "waist_pitch". Equal arm angles give mirror poses.
    """
    return _torso_chain("left", 1), _torso_chain("right", -1)


def _torso_chain(side: str, sign: int) -> Robot:
    shoulder, elbow, hand = ((0, 0.2 * sign, z) for z in (0.7, 0.4, 0.15))
    joints = {  # a point on the axis, its direction, and limits in degrees
        "waist_yaw": ((0, 0, 0.1), (0, 0, 1), (-90, 90)),
        "waist_pitch": ((0, 0, 0.25), (0, 1, 0), (-20, 60)),
        f"{side}_shoulder_pitch": (shoulder, (0, -1, 0), (-60, 180)),
        f"{side}_shoulder_roll": (shoulder, (sign, 0, 0), (-20, 150)),
        f"{side}_shoulder_yaw": (shoulder, (0, 0, sign), (-90, 90)),
        f"{side}_elbow": (elbow, (0, -1, 0), (0, 150)),
    }
    points, axes, limits = zip(*joints.values(), strict=True)
    frames = se3.make(p=points)
    return Robot(
        np.array([joint_screw(frame, axis, "R") for frame, axis in zip(frames, axes, strict=True)]),
        se3.make(p=hand),
        frames,
        joint_names=tuple(joints),
        limits=np.radians(limits),
        name=f"torso and {side} arm",
        source=_TEACHING,
    )


def _planar(n: int, lengths: Any, masses: Any, point_masses: bool) -> Robot:
    lengths, masses = _positives(lengths, "lengths", n), _positives(masses, "masses", n)
    return from_dh(
        [[length, 0, 0, 0] for length in lengths],
        inertias=[
            spatial_inertia(m) if point_masses else _rod(m, a) for m, a in zip(masses, lengths, strict=True)
        ],
        limits=[_TURN] * n,
        name=f"planar {n}R",
        source=_TEACHING,
    )


def _rod(mass: float, length: float, axis: int = 0) -> Array:
    """Return the inertia of a thin rod that comes along an axis and ends at the frame's origin."""
    along = np.eye(3)[axis]
    return spatial_inertia(mass, -along * length / 2, (1 - along) * mass * length**2 / 12)


def _disc(mass: float, radius: float) -> Array:
    return spatial_inertia(mass, inertia=np.array([0.25, 0.25, 0.5]) * mass * radius**2)


def _positives(value: Any, name: str, n: int) -> Array:
    return above_zero(as_array(value, name, (n,), batch=False), name)
