"""Jacobians: from joint rates to the velocity of the tip, or of any link."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array, one_of
from robolib._compile import lazy
from robolib.errors import InputError
from robolib.geometry._entries import common_batch
from robolib.kinematics._forward import configurations
from robolib.model._packed import POSITION, ROTATION
from robolib.model._robot import Robot

_kernels = lazy("robolib.kinematics._jacobian_kernels")
_FLOAT = np.dtype(np.float64)
_FRAMES = {"space": 0, "body": 1, "geometric": 2}


def jacobian(
    robot: Robot, q: ArrayLike, frame: str = "space", link: int | None = None, point: ArrayLike | None = None
) -> Array:
    """Return the Jacobian J (..., 6, dof) at coordinates ``q`` (..., dof), so that J q̇ is the tip's velocity.

    ===============  =======  ====================================================================
    frame            rows     J q̇ is
    ===============  =======  ====================================================================
    ``"space"``      (ω, v)   the twist in the space frame; v belongs to the point at its origin
    ``"body"``       (ω, v)   the twist in the tip's frame
    ``"geometric"``  (v, ω)   the tip's linear and angular velocity in space axes, as in DH texts
    ===============  =======  ====================================================================

    Args:
        link: use this link's frame instead of the tip's, counted from 0 as in :func:`link_poses`.
        point: move that frame's origin to this point (3,), given in the frame itself.

    >>> from robolib import model
    >>> arm = model.from_dh([[2, 0, 0, 0], [1, 0, 0, 0]])
    >>> jacobian(arm, [0, np.pi / 2], "geometric")[:2].round(9) + 0
    array([[-1., -1.],
           [ 2.,  0.]])
    """
    if (
        type(q) is np.ndarray
        and q.dtype is _FLOAT
        and q.ndim == 1
        and type(robot) is Robot
        and type(frame) is str
        and frame in _FRAMES
        and link is point is robot.coupling is None
    ):
        J = np.empty((6, robot.dof))
        if _kernels.jacobian(robot._packed.table, q, _FRAMES[frame], J):
            return J
    rows, batch = configurations(robot, q)
    return _by_coordinate(robot, _by_joint(robot, rows, frame, link, point), batch)


def jacobian_derivative(
    robot: Robot,
    q: ArrayLike,
    qd: ArrayLike,
    frame: str = "space",
    link: int | None = None,
    point: ArrayLike | None = None,
) -> Array:
    """Return dJ/dt (..., 6, dof) at coordinates ``q`` and rates ``qd``; the rest is as for :func:`jacobian`.

    The velocity J q̇ then changes at J q̈ + J̇ q̇. In the space frame, J̇ᵢ = ad(Vᵢ) Jᵢ with Vᵢ link i's twist.

    >>> from robolib import model
    >>> rod = model.from_dh([[2, 0, 0, 0]])
    >>> (jacobian_derivative(rod, [0], [3], "geometric") @ [3])[:3] + 0  # centripetal: −r ω²
    array([-18.,   0.,   0.])
    """
    (rows, batch), (rates, other) = configurations(robot, q), configurations(robot, qd, "qd")
    if batch != other:
        shape = (*common_batch(q=batch, qd=other), robot.dof)
        q, qd = np.broadcast_to(q, shape), np.broadcast_to(qd, shape)
        return jacobian_derivative(robot, q, qd, frame, link, point)
    J = _by_joint(robot, rows, frame, link, point)
    _kernels.differentiate(J, rates if robot.coupling is None else rates @ robot.coupling.T, _FRAMES[frame])
    return _by_coordinate(robot, J, batch)


def joint_twists(robot: Robot, q: Array, frame: str) -> Array:
    """Return the screw (n, 6) of every joint, coupled or not, at one configuration."""
    return _by_joint(robot, configurations(robot, q)[0], frame, None, None)[0].T


def _by_joint(robot: Robot, rows: Array, frame: str, link: int | None, point: Any) -> Array:
    """Jacobians with a column for each joint between the base and the link."""
    code = _FRAMES[one_of(frame, "frame", _FRAMES)]
    table = robot._packed.table
    if link is not None:
        n = len(robot.screws)
        if isinstance(link, bool) or not isinstance(link, int | np.integer) or not -n <= link < n:
            raise InputError(
                f"link must be a whole number from 0 to {n - 1}, or None for the tip; got {link!r}"
            )
        table = table[: link % n + 2].copy()
        link_frame = robot._packed.links[link]
        table[-1, ROTATION : ROTATION + 9] = link_frame[:3, :3].ravel()
        table[-1, POSITION : POSITION + 3] = link_frame[:3, 3]
    if point is not None:
        table = table.copy()
        R = table[-1, ROTATION : ROTATION + 9].reshape(3, 3)
        table[-1, POSITION : POSITION + 3] += R @ as_array(point, "point", (3,), batch=False)
    J = np.empty((len(rows), 6, len(table) - 1))
    _kernels.jacobians(table, rows, code, J)
    return J


def _by_coordinate(robot: Robot, J: Array, batch: tuple[int, ...]) -> Array:
    joints = J.shape[-1]
    if robot.coupling is not None:
        J = J @ robot.coupling[:joints]
    elif joints < robot.dof:
        J = J @ np.eye(joints, robot.dof)
    return J.reshape(*batch, 6, robot.dof)
