"""Statics: the joint torques that go with loads on a robot at rest."""

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array, frozen
from robolib.errors import InputError
from robolib.geometry._entries import common_batch, times
from robolib.kinematics._ellipsoids import velocity_ellipsoid
from robolib.kinematics._forward import configurations
from robolib.kinematics._jacobian import jacobian
from robolib.kinematics._least_squares import as_matrix
from robolib.model._robot import Robot


def joint_torques(
    robot: Robot,
    q: ArrayLike,
    wrench: ArrayLike | None = None,
    frame: str = "space",
    *,
    link_wrenches: ArrayLike | None = None,
) -> Array:
    """Return τ = JᵀF + Σ JᵢᵀFᵢ, (..., dof), in N m or N, with which the robot exerts these wrenches.

    To hold a load that is applied *to* the robot, pass its negative. The links' own weight is not included.

    Args:
        wrench: (..., 6) exerted by the tip.
        frame: as for :func:`jacobian`, whose rows the wrenches match. In "space" and "body" they are (m, f).
            In "geometric" they are (f, m), in space axes, with the moment about the tip or the link's origin.
        link_wrenches: (..., n, 6), one exerted by each link; in "body", each is in its own link's frame.

    >>> from robolib import model
    >>> arm = model.from_dh([[2, 0, 0, 0], [1, 0, 0, 0]])
    >>> joint_torques(arm, [0, 0], [0, 10, 0, 0, 0, 0], "geometric")  # push along y with 10 N
    array([30., 10.])
    """
    batches = {"q": configurations(robot, q)[1]}
    loads: list[tuple[int | None, Array]] = []
    if wrench is None and link_wrenches is None:
        raise InputError("give a wrench at the tip, link_wrenches, or both")
    if wrench is not None:
        wrench = as_array(wrench, "wrench", (6,))
        batches["wrench"] = wrench.shape[:-1]
        loads.append((None, wrench))
    if link_wrenches is not None:
        link_wrenches = as_array(link_wrenches, "link_wrenches", (len(robot.screws), 6))
        batches["link_wrenches"] = link_wrenches.shape[:-2]
        loads += enumerate(np.moveaxis(link_wrenches, -2, 0))
    torques = np.zeros((*common_batch(**batches), robot.dof))
    for link, load in loads:
        torques += times(jacobian(robot, q, frame, link).swapaxes(-1, -2), load)
    return torques


def structural_loads(J: ArrayLike) -> Array:
    """Return orthonormal rows (k, m) spanning the loads that need no torque: the null space of Jᵀ (n, m).

    The structure bears them alone, and they do no work on any motion that the tip can make.

    >>> np.abs(structural_loads([[0, 0], [3, 1]]))  # an arm stretched along x
    array([[1., 0.]])
    """
    ellipsoid = velocity_ellipsoid(as_matrix(J, batch=False))
    return frozen(ellipsoid.axes.T[ellipsoid.radii <= 1e-9 * ellipsoid.radii[0]])
