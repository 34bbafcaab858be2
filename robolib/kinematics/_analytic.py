"""Orientation as three numbers: the analytic Jacobian, and errors between two orientations."""

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, one_of
from robolib.errors import InputError
from robolib.geometry import euler, se2, so3
from robolib.geometry._entries import common_batch
from robolib.geometry._validate import as_rotation
from robolib.kinematics._forward import forward
from robolib.kinematics._jacobian import jacobian
from robolib.model._robot import Robot

ERRORS = ("quaternion", "axis_angle", *euler.SEQUENCES)


def analytic_jacobian(robot: Robot, q: ArrayLike, orientation: str = "ZYZ", axes: str = "moving") -> Array:
    """Return ∂(p, φ)/∂q, (..., 6, dof), for the tip's position p and three orientation coordinates φ.

    It is the geometric Jacobian with its angular rows multiplied by E(φ)⁻¹, where ω = E(φ) φ̇.

    Args:
        orientation: an Euler sequence such as "ZYZ" or "ZYX", for φ = ``euler.from_rotation(R, ...)``
            about the "moving" or "fixed" ``axes``; or "exponential", for φ = ``so3.log(R)``.

    Raises:
        InputError: the Euler angles are in gimbal lock, where their rates are not defined.

    >>> from robolib import model
    >>> analytic_jacobian(model.from_dh([[2, 0, 0, 0]]), [0], "ZYX").ravel() + 0
    array([0., 2., 0., 1., 0., 0.])
    """
    one_of(orientation, "orientation", ("exponential", *euler.SEQUENCES))
    J, R = jacobian(robot, q, "geometric"), forward(robot, q)[..., :3, :3]
    if orientation == "exponential":
        to_rates = so3.left_jacobian_inverse(so3.log(R))
    else:
        to_rates = euler_rates(R, orientation, axes)
    J[..., 3:, :] = to_rates @ J[..., 3:, :]
    return J


def orientation_error(R: ArrayLike, R_desired: ArrayLike, kind: str = "quaternion") -> Array:
    """Return the error (..., 3) to feed back when the orientation is ``R`` and should be ``R_desired``.

    With R_desired Rᵀ a turn of θ about the unit vector r in the space frame, ``kind`` is one of:

    - "quaternion": r sin(θ/2), the vector part of the error quaternion, going the short way round;
    - "axis_angle": r sin θ, which fades again beyond a quarter-turn;
    - an Euler sequence about moving axes, such as "ZYZ": the differences of the angles, each in [−π, π).

    >>> orientation_error(np.eye(3), so3.rot_z(np.pi / 3)).round(9) + 0
    array([0. , 0. , 0.5])
    """
    one_of(kind, "kind", ERRORS)
    R, R_desired = as_rotation(R, "R"), as_rotation(R_desired, "R_desired")
    common_batch(R=R.shape[:-2], R_desired=R_desired.shape[:-2])
    if kind in euler.SEQUENCES:
        difference = euler.from_rotation(R_desired, kind) - euler.from_rotation(R, kind)
        return se2.wrap(difference)
    turn = so3.to_quaternion(R_desired @ R.swapaxes(-1, -2))
    scalar, vector = turn[..., :1], turn[..., 1:]
    return 2 * scalar * vector if kind == "axis_angle" else np.where(scalar < 0, -vector, vector)


def euler_rates(R: Array, sequence: str, axes: str = "moving") -> Array:
    """Return the matrix that turns the angular velocity of R, in the space frame, into Euler rates."""
    E = euler.rate_matrix(euler.from_rotation(R, sequence, axes), sequence, axes)
    if (np.abs(np.linalg.det(E)) < 1e-9).any():
        raise InputError(
            f"the tip's {sequence} angles are in gimbal lock, so their rates are not defined. This is a "
            "singularity of the representation, not of the robot: choose another orientation"
        )
    return np.asarray(np.linalg.inv(E), dtype=float)
