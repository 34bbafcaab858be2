"""The dynamics as a linear function of the inertial parameters: τ = Y(q, q̇, q̈) π."""

from weakref import WeakKeyDictionary

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import GRAVITY, Array
from robolib.dynamics._arguments import as_gravity, as_rows, dof_of, inertias_of
from robolib.dynamics._motion import kernels
from robolib.model import Robot
from robolib.model._inertia import move_inertia

LINK_PARAMETERS = ("Ixx", "Ixy", "Ixz", "Iyy", "Iyz", "Izz", "mx", "my", "mz", "m")
_ROW, _COLUMN = (
    [0, 0, 0, 1, 1, 2, 2, 0, 1, 3],
    [0, 1, 2, 1, 2, 2, 4, 5, 3, 3],
)  # of each, in a spatial inertia
_frame_changes: WeakKeyDictionary[Robot, Array] = WeakKeyDictionary()


def parameters(robot: Robot) -> Array:
    """Return π, (10 n,): each link's Ixx, Ixy, Ixz, Iyy, Iyz, Izz, mx, my, mz and m, in its link frame.

    The inertia is about the frame's origin, not the centre of mass, and (mx, my, mz) is the mass times that
    centre: only so are the torques linear in them.
    """
    return inertias_of(robot)[:, _ROW, _COLUMN].ravel()


def regressor(
    robot: Robot,
    q: ArrayLike,
    qd: ArrayLike,
    qdd: ArrayLike,
    gravity: ArrayLike = GRAVITY,
    *,
    qd_ref: ArrayLike | None = None,
) -> Array:
    """Return Y, (..., dof, 10 n), such that ``Y @ parameters(robot)`` is `inverse`. It needs no inertias.

    With a reference velocity ``qd_ref``, Y π = M q̈ + C(q, q̇) q̇_ref + g, with the C of `coriolis_matrix`.
    Adaptive control uses that form, with the reference acceleration as ``qdd``.
    """
    n, g = dof_of(robot), as_gravity(gravity)
    chain, from_links = robot._packed.table, _to_joint_frames(robot)
    batch, (q, qd, qdd, ref) = as_rows(n, q=q, qd=qd, qdd=qdd, qd_ref=qd if qd_ref is None else qd_ref)
    links = len(from_links)
    Y = np.zeros((len(q), links, 10 * links))
    kernels.regressors(chain, q, (qd + ref) / 2, qdd, g, 1.0, Y)
    if qd_ref is not None:  # C(q, u) v = c(q, (u + v) / 2) − c(q, (u − v) / 2)
        kernels.regressors(chain, q, (qd - ref) / 2, np.zeros(q.shape), np.zeros(3), -1.0, Y)
    Y = (Y.reshape(-1, links, 10).swapaxes(0, 1) @ from_links).swapaxes(0, 1).reshape(Y.shape)
    return (Y if robot.coupling is None else robot.coupling.T @ Y).reshape(*batch, n, 10 * links)


def _to_joint_frames(robot: Robot) -> Array:
    """Return the (n, 10, 10) maps of each link's parameters from its link frame to its joint frame."""
    if robot not in _frame_changes:
        # The ten spatial inertias in which one parameter is 1 and the others are 0.
        units = np.zeros((10, 6, 6))
        units[range(10), _ROW, _COLUMN] = 1
        units[6:9, :3, 3:] -= units[6:9, :3, 3:].swapaxes(1, 2)
        units[9, 3:, 3:] = np.eye(3)
        units += np.triu(units, 1).swapaxes(1, 2)
        moved = move_inertia(units, robot._packed.links[:, None])
        _frame_changes[robot] = moved[..., _ROW, _COLUMN].swapaxes(1, 2).copy()
    return _frame_changes[robot]
