"""Forward kinematics: from joint coordinates to poses."""

import math

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, Pose, as_array
from robolib._compile import lazy
from robolib.model._robot import Robot, as_robot

_kernels = lazy("robolib.kinematics._forward_kernels")
_FLOAT = np.dtype(np.float64)
_ndarray, _empty = np.ndarray, np.empty  # Looking these up in numpy is a tenth of a single call.


def forward(robot: Robot, q: ArrayLike) -> Pose:
    """Return the tip's pose (..., 4, 4) in the space frame at coordinates ``q`` (..., dof), in rad or m.

    This is the product of exponentials, T(q) = exp([S₁] q₁) ⋯ exp([Sₙ] qₙ) M, where the screw axes Sᵢ are
    ``robot.screws`` and M is ``robot.home``. Joint limits are not applied.

    The section "The product of exponentials" of the chapter on forward kinematics derives it, and writes it
    as the short loop ``forward_space``. Read that first: this function runs the same product compiled.

    >>> from robolib import model
    >>> arm = model.from_dh([[2, 0, 0, 0], [1, 0, 0, 0]])
    >>> forward(arm, [0, np.pi / 2])[:3, 3].round(9).tolist()
    [2.0, 1.0, 0.0]
    """
    # One array of floats goes straight to the kernel, which returns False if it is not a valid q.
    if type(q) is _ndarray and q.dtype is _FLOAT and q.ndim == 1 and type(robot) is Robot:
        pose = _empty((4, 4))
        if _kernels.tip(robot._packed.table, q, pose):
            return pose
    # Anything else is converted and checked here.
    rows, batch = configurations(robot, q)
    poses = np.empty((len(rows), 4, 4))
    _kernels.tips(robot._packed.table, rows, poses)
    return poses.reshape(*batch, 4, 4)


def link_poses(robot: Robot, q: ArrayLike) -> Pose:
    """Return the pose (..., n, 4, 4) of each moving link's frame at coordinates ``q`` (..., dof).

    Link i is at exp(S₁q₁) ⋯ exp(Sᵢqᵢ) Mᵢ, where Mᵢ is its entry in ``robot.link_frames``.

    >>> from robolib import model
    >>> arm = model.from_dh([[2, 0, 0, 0], [1, 0, 0, 0]])
    >>> link_poses(arm, [np.pi / 2, 0])[:, :2, 3].round(9).tolist()
    [[0.0, 0.0], [0.0, 2.0]]
    """
    rows, batch = configurations(robot, q)
    frames = np.empty((len(rows), len(robot.screws), 4, 4))
    _kernels.joint_frames(robot._packed.table, rows, frames)
    return (frames @ robot._packed.links).reshape(*batch, len(robot.screws), 4, 4)


def configurations(robot: Robot, q: ArrayLike, name: str = "q") -> tuple[Array, tuple[int, ...]]:
    """Check both arguments. Return q as (m, dof) rows for a kernel, and the shape of its batch."""
    array = as_array(q, name, (as_robot(robot).dof,))
    batch = array.shape[:-1]
    rows = array.reshape(math.prod(batch), robot.dof)
    # Numba would compile each kernel again for read-only or strided arrays.
    return (rows if rows.flags.carray else rows.copy()), batch
