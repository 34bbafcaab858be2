"""Denavit-Hartenberg parameters, standard and modified, to and from screws."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array, as_positive, frozen, one_of
from robolib.errors import InputError
from robolib.geometry import se3
from robolib.model._inertia import move_inertia
from robolib.model._packed import frame_along
from robolib.model._robot import Robot, as_pose, as_robot
from robolib.model._screws import joint_screw, mounted

_CONVENTIONS = ("standard", "modified")
# Axes within this angle count as parallel. Rounding in the far-off common normal of two axes grows as
# 1e-16 / angle, and the error of calling them parallel as the angle: the two balance here.
_PARALLEL = 1e-8


@dataclass(frozen=True, eq=False)
class DHTable:
    """The arguments with which :func:`from_dh` rebuilds a chain: ``from_dh(**vars(table))``."""

    rows: Array
    joints: str
    convention: str
    base: Array
    tool: Array
    pitches: Array


def dh_transform(row: ArrayLike, convention: str = "standard") -> Array:
    """Return the link transform (..., 4, 4) of ``row`` = (a, alpha, d, theta), in m and rad.

    - "standard" (Siciliano, Spong): Rz(theta) Tz(d) Tx(a) Rx(alpha)
    - "modified" (Craig): Rx(alpha) Tx(a) Rz(theta) Tz(d); row i holds a and alpha of link i − 1

    >>> dh_transform([2, 0, 1, np.pi / 2])[:3, 3].round(9).tolist()
    [0.0, 2.0, 1.0]
    """
    a, alpha, d, theta = np.moveaxis(as_array(row, "row (a, alpha, d, theta)", (4,)), -1, 0)
    along_x, along_z = _screw_motion(0, alpha, a), _screw_motion(2, theta, d)
    standard = one_of(convention, "convention", _CONVENTIONS) == "standard"
    return along_z @ along_x if standard else along_x @ along_z


def has_dh_parameters(T: ArrayLike, convention: str = "standard", *, tolerance: float = 1e-6) -> bool:
    """Return whether one DH row gives ``T``: see :func:`dh_parameters`."""
    return _fit(T, convention, tolerance)[1] is None


def dh_parameters(T: ArrayLike, convention: str = "standard", *, tolerance: float = 1e-6) -> Array:
    """Return the row (a, alpha, d, theta) whose link transform is ``T``, or say why there is none.

    A standard row exists when the new x axis is perpendicular to the old z axis and meets it; a modified
    row, when the old x axis is perpendicular to the new z axis and meets it.

    >>> dh_parameters(dh_transform([0.3, -1, 0.2, 2])).round(9).tolist()
    [0.3, -1.0, 0.2, 2.0]
    """
    row, fault = _fit(T, convention, tolerance)
    if fault:
        raise InputError(f"T has no {convention} DH parameters: {fault}")
    return row


def from_dh(
    rows: Any,
    joints: str | None = None,
    convention: str = "standard",
    *,
    base: ArrayLike | None = None,
    tool: ArrayLike | None = None,
    pitches: ArrayLike | None = None,
    **fields: Any,
) -> Robot:
    """Return the robot of a DH table: (n, 4) ``rows`` of (a, alpha, d, theta), in m and rad.

    ``joints`` has a letter for each row, all R by default. A joint's value is added to theta (R) or to d
    (P); a helical joint (H) also adds to d its value times its entry in the (n,) ``pitches``, in m/rad.
    The tip's pose is ``base @ A₁ ⋯ Aₙ @ tool``, with each A as in :func:`dh_transform`.

    Other keywords are fields of :class:`Robot`. Give ``inertias`` in the table's own frames 1 to n. A
    robot's link frames lie on their joints' axes, so a standard frame i becomes link frame i by stepping
    back along its x axis to joint i; modified frames are link frames as they are.

    >>> from_dh([[0.5, 0, 0, 0], [0.3, 0, 0, 0], [0, 0, 0, 0]], joints="RRP").screws[1].tolist()
    [0.0, 0.0, 1.0, 0.0, -0.5, 0.0]
    """
    rows = as_array(rows, "rows (a, alpha, d, theta)", (None, 4), batch=False)
    n = len(rows)
    joints = "R" * n if joints is None else joints
    if not isinstance(joints, str) or len(joints) != n or set(joints.upper()) - set("RPH"):
        raise InputError(f"joints must be a string of {n} letters R, P or H, one a row; got {joints!r:.60}")
    joints = joints.upper()
    pitches = np.zeros(n) if pitches is None else as_array(pitches, "pitches", (n,), batch=False)
    for i, (kind, pitch) in enumerate(zip(joints, pitches, strict=True), 1):
        if (kind == "H") != (pitch != 0):
            raise InputError(
                f"pitches must be non-zero just for H joints; joint {i} is {kind} with {pitch:g}"
            )

    frames = [np.eye(4)]
    for step in dh_transform(rows, convention):
        frames.append(frames[-1] @ step)
    back = _screw_motion(0, -rows[:, 1], -rows[:, 0]) if convention == "standard" else np.eye(4)
    links = np.array(frames)[1:] @ back
    screws = [joint_screw(T, (0, 0, 1), kind, h) for T, kind, h in zip(links, joints, pitches, strict=True)]
    robot = Robot(np.reshape(screws, (n, 6)), frames[-1], links, **fields)
    if robot.inertias is not None:
        robot = replace(robot, inertias=move_inertia(robot.inertias, se3.inverse(back)))
    return mounted(robot, base, tool)


def to_dh(robot: Robot, convention: str = "standard") -> DHTable:
    """Return a DH table, base and tool with the same forward kinematics as the robot's n joints.

    Where the frames are not unique, d is zero between parallel axes, theta is zero between collinear ones,
    and each x axis points the way that keeps theta within a quarter-turn, so a may be negative. Nearly
    parallel axes have a far-off common normal, and so huge values of d.

    >>> arm = from_dh([[0.4, 0, 0, 0], [0.3, 0, 0, 0]])
    >>> to_dh(arm).rows.round(9).tolist()
    [[0.4, 0.0, 0.0, 0.0], [0.3, 0.0, 0.0, 0.0]]
    """
    one_of(convention, "convention", _CONVENTIONS)
    axes, joints = as_robot(robot)._packed.joint_frames, robot.joint_types
    if not joints:
        return DHTable(frozen(np.empty((0, 4))), "", convention, frozen(np.eye(4)), robot.home, frozen([]))
    z, point = axes[0, :3, 2], axes[0, :3, 3]
    base = frame = frame_along(z, point - (point @ z) * z, np.eye(4))
    rows = np.empty((len(axes), 4))
    for i, following in enumerate([*axes[1:], robot.home]):
        seen = se3.inverse(frame) @ following
        rows[i] = _common_normal(seen) if i < len(axes) - 1 else _last_row(seen)
        frame = frame @ dh_transform(rows[i])
    if convention == "modified":
        frame = frame @ _screw_motion(0, -rows[-1, 1], -rows[-1, 0])
        rows[:, :2] = np.vstack([[0, 0], rows[:-1, :2]])
    rows[np.abs(rows) < 1e-14] = 0
    pitches = [s[:3] @ s[3:] if kind == "H" else 0 for s, kind in zip(robot.screws, joints, strict=True)]
    tool = se3.inverse(frame) @ robot.home
    return DHTable(frozen(rows), joints, convention, frozen(base), frozen(tool), frozen(pitches))


def _screw_motion(axis: int, angle: Any, distance: Any) -> Array:
    """Return the turn about, and slide along, one coordinate axis."""
    j, k = (axis + 1) % 3, (axis + 2) % 3
    T = np.tile(np.eye(4), (*np.shape(angle), 1, 1))
    T[..., j, j] = T[..., k, k] = np.cos(angle)
    T[..., k, j], T[..., j, k] = np.sin(angle), -np.sin(angle)
    T[..., axis, 3] = distance
    return T


def _fit(T: Any, convention: str, tolerance: float) -> tuple[Array, str | None]:
    """Return the row that would give T, and the condition that T breaks, if any."""
    T, tolerance = as_pose(T, "T"), as_positive(tolerance, "tolerance")
    # The inverse of a modified transform is a standard one with every parameter negated.
    standard = one_of(convention, "convention", _CONVENTIONS) == "standard"
    T = T if standard else se3.inverse(T)
    x, z = ("new", "old") if standard else ("old", "new")
    theta, alpha = np.arctan2(T[1, 0], T[0, 0]), np.arctan2(T[2, 1], T[2, 2])
    a, miss = T[0, 0] * T[0, 3] + T[1, 0] * T[1, 3], T[0, 0] * T[1, 3] - T[1, 0] * T[0, 3]
    fault = None
    if abs(T[2, 0]) > tolerance:
        fault = f"the {x} x axis is not perpendicular to the {z} z axis (their dot product is {T[2, 0]:.3g})"
    elif abs(miss) > tolerance:
        fault = f"the {x} x axis misses the {z} z axis by {abs(miss):.3g} m"
    return np.array([a, alpha, T[2, 3], theta]) * (1 if standard else -1) + 0.0, fault


def _common_normal(T: Array) -> Array:
    """Return the standard row that leads from this frame's z axis to the z axis of T."""
    z, p = T[:3, 2], T[:3, 3]
    sine = np.hypot(z[0], z[1])
    if sine > _PARALLEL:
        x = np.array([-z[1], z[0]]) / sine
        d = p[2] - z[2] * (p[:2] @ z[:2]) / sine**2
    else:
        gap = np.hypot(p[0], p[1])
        x, d = (p[:2] / gap if gap > 1e-12 else np.array([1.0, 0.0])), 0.0
    if x[0] < -1e-12:
        x = -x
    alpha = np.arctan2(x[1] * z[0] - x[0] * z[1] if sine > _PARALLEL else 0.0, z[2])
    return np.array([p[:2] @ x, alpha, d, np.arctan2(x[1], x[0])])


def _last_row(T: Array) -> Array:
    """Return the row that reaches the tip T if one does, or else the row that comes level with it."""
    row, fault = _fit(T, "standard", 1e-12)
    return np.array([0, 0, T[2, 3], 0]) if fault else row
