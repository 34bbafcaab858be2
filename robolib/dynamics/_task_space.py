"""The dynamics as seen at the tip, and under constraints."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib import kinematics
from robolib._arrays import GRAVITY, Array, above_zero, as_array, frozen
from robolib.dynamics._arguments import dof_of, massless
from robolib.dynamics._motion import coriolis_torque, forward, gravity_torque, mass_matrix
from robolib.errors import InputError
from robolib.geometry._entries import common_batch, times
from robolib.kinematics import Ellipsoid
from robolib.model import Robot

_SINGULAR = "J has lost rank: the robot is at a singularity, or has fewer joints than the task has rows"


@dataclass(frozen=True, eq=False)
class TaskDynamics:
    """The terms of F = Λ V̇ + μ + p, where V = J q̇ has m rows and the torques are τ = Jᵀ F.

    Attributes:
        inertia: (..., m, m) Λ = (J M⁻¹ Jᵀ)⁻¹.
        coriolis: (..., m) μ = J̄ᵀ c − Λ J̇ q̇.
        gravity: (..., m) p = J̄ᵀ g.
        jacobian: (..., m, dof) J.
        inverse: (..., dof, m) J̄ = M⁻¹ Jᵀ Λ, the dynamically consistent inverse.
        null_torque: (..., dof, dof) 1 − Jᵀ J̄ᵀ. The torques that pass through it do not accelerate the task.
    """

    inertia: Array
    coriolis: Array
    gravity: Array
    jacobian: Array
    inverse: Array
    null_torque: Array


@dataclass(frozen=True, eq=False)
class ConstrainedMotion:
    """The solution of τ = M q̈ + c + g + Aᵀ λ under k constraints A q̇ = 0.

    Attributes:
        qdd: (..., dof) the accelerations.
        multipliers: (..., k) λ. The robot pushes against the constraints with the torques Aᵀ λ.
        projection: (..., dof, dof) P = 1 − Aᵀ (A M⁻¹ Aᵀ)⁻¹ A M⁻¹, which keeps the torques that cause motion.
    """

    qdd: Array
    multipliers: Array
    projection: Array


def task_space(
    robot: Robot,
    q: ArrayLike,
    qd: ArrayLike,
    gravity: ArrayLike = GRAVITY,
    *,
    frame: str = "geometric",
    rows: ArrayLike | None = None,
    rotors: ArrayLike | None = None,
) -> TaskDynamics:
    """Return the equation of motion of the tip.

    ``frame`` is that of `kinematics.jacobian`: by default V = (v, ω) along the space axes, and F = (f, m).
    ``rows`` picks the task's rows of V, such as (0, 1) for a planar arm's tip; by default all six.
    """
    task = _rows(rows)
    J = kinematics.jacobian(robot, q, frame)[..., task, :]
    J_dot = kinematics.jacobian_derivative(robot, q, qd, frame)[..., task, :]
    inertia, inverse = _weighted(robot, q, J, rotors, f"{_SINGULAR}; choose its rows with rows=")
    to_task = inverse.swapaxes(-1, -2)
    mu = times(to_task, coriolis_torque(robot, q, qd)) - times(inertia @ J_dot, np.asarray(qd, float))
    p = times(to_task, gravity_torque(robot, q, gravity))
    null = np.eye(robot.dof) - (inverse @ J).swapaxes(-1, -2)
    return TaskDynamics(*map(frozen, (inertia, mu, p, J, inverse, null)))


def consistent_inverse(robot: Robot, q: ArrayLike, J: ArrayLike, *, rotors: ArrayLike | None = None) -> Array:
    """Return J̄ = M⁻¹ Jᵀ (J M⁻¹ Jᵀ)⁻¹, (..., dof, m), for any Jacobian ``J`` (..., m, dof) of full row rank.

    Of all the joint rates that give the velocity V, J̄ V has the least kinetic energy.
    """
    return _weighted(robot, q, as_array(J, "J", (None, dof_of(robot))), rotors, _SINGULAR)[1]


def mass_ellipsoid(M: ArrayLike) -> Ellipsoid:
    """Return the efforts M a that give accelerations with ‖a‖ ≤ 1, for a mass matrix or a task inertia Λ.

    Its radii are the principal inertias, largest first. Only along its axes are effort and motion parallel.

    >>> mass_ellipsoid([[2, 1], [1, 2]]).radii
    array([3., 1.])
    """
    M = as_array(M, "M", (None, None))
    if M.shape[-1] != M.shape[-2] or not np.allclose(M, M.swapaxes(-1, -2)):
        raise InputError("M must be a square, symmetric matrix")
    return kinematics.velocity_ellipsoid(M)


def dynamic_manipulability(
    robot: Robot,
    q: ArrayLike,
    gravity: ArrayLike = GRAVITY,
    *,
    rows: ArrayLike = (0, 1, 2),
    torque_limits: ArrayLike = 1.0,
    rotors: ArrayLike | None = None,
) -> tuple[Ellipsoid, Array]:
    """Return the ellipsoid of the tip's accelerations from rest with ‖τ / torque_limits‖ ≤ 1, and its centre.

    The accelerations are J M⁻¹ (τ − g), so gravity shifts the centre (..., m) and leaves the shape alone.
    ``rows`` are those of the geometric Jacobian; the default is the linear acceleration.
    """
    J = kinematics.jacobian(robot, q, "geometric")[..., _rows(rows), :]
    limits = as_array(torque_limits, "torque_limits", (robot.dof,) * np.iterable(torque_limits), batch=False)
    above_zero(limits, "torque_limits")
    response = _response(robot, q, J, rotors).swapaxes(-1, -2)
    return kinematics.velocity_ellipsoid(response * limits), -times(
        response, gravity_torque(robot, q, gravity)
    )


def constrained(
    robot: Robot,
    q: ArrayLike,
    qd: ArrayLike,
    tau: ArrayLike,
    A: ArrayLike,
    A_dot: ArrayLike,
    gravity: ArrayLike = GRAVITY,
    *,
    rotors: ArrayLike | None = None,
) -> ConstrainedMotion:
    """Return the motion and the constraint forces under k workless constraints A(q) q̇ = 0.

    ``A`` and its time derivative ``A_dot`` are (..., k, dof). To hold the tip on a surface, take rows of
    `kinematics.jacobian` and `kinematics.jacobian_derivative`; λ is then the force on that surface.
    """
    free = forward(robot, q, qd, tau, gravity, rotors=rotors)
    A = as_array(A, "A", (None, robot.dof))
    A_dot = as_array(A_dot, "A_dot", A.shape[-2:])
    common_batch(state=free.shape[:-1], A=A.shape[:-2], A_dot=A_dot.shape[:-2])
    inertia, inverse = _weighted(
        robot, q, A, rotors, "the rows of A are not independent; drop the repeated ones"
    )
    violation = times(A, free) + times(A_dot, np.asarray(qd, float))
    projection = np.eye(robot.dof) - (inverse @ A).swapaxes(-1, -2)
    return ConstrainedMotion(
        *map(frozen, (free - times(inverse, violation), times(inertia, violation), projection))
    )


def _response(robot: Robot, q: Any, J: Array, rotors: Any) -> Array:
    """Return M⁻¹ Jᵀ."""
    M = mass_matrix(robot, q, rotors=rotors)
    common_batch(q=M.shape[:-2], J=J.shape[:-2])
    values, vectors = np.linalg.eigh(M)
    singular = values[..., 0] <= 1e-14 * values[..., -1]
    if singular.any():
        raise massless(robot, int(np.abs(vectors[singular][0, :, 0]).argmax()))
    return (vectors / values[..., None, :]) @ (J @ vectors).swapaxes(-1, -2)


def _weighted(robot: Robot, q: Any, J: Array, rotors: Any, complaint: str) -> tuple[Array, Array]:
    """Return Λ and J̄."""
    if J.shape[-2] == 0:
        raise InputError("the matrix of the task or the constraints needs at least one row")
    response = _response(robot, q, J, rotors)
    values, vectors = np.linalg.eigh(J @ response)
    if (values[..., 0] <= 1e-13 * values[..., -1]).any():
        raise InputError(complaint)
    inertia = (vectors / values[..., None, :]) @ vectors.swapaxes(-1, -2)
    return inertia, response @ inertia


def _rows(rows: Any) -> list[int]:
    if rows is None or isinstance(rows, slice):
        rows = range(6)[rows or slice(None)]
    chosen = as_array(rows, "rows", (None,), batch=False).tolist()
    if not chosen or len(set(chosen) & set(range(6))) != len(chosen):
        raise InputError(f"rows must be different whole numbers from 0 to 5; got {rows!r}")
    return [int(row) for row in chosen]
