"""The equation of motion, τ = M(q) q̈ + C(q, q̇) q̇ + g(q) + J_b(q)ᵀ F_tip, and each of its terms."""

import numpy as np
from numpy import empty, ndarray
from numpy.typing import ArrayLike

from robolib._arrays import GRAVITY, Array
from robolib._compile import lazy
from robolib.dynamics._arguments import (
    as_gravity,
    as_rows,
    chain_of,
    dof_of,
    inertias_of,
    massless,
    per_joint,
)
from robolib.dynamics._workspace import FINE
from robolib.kinematics import link_poses
from robolib.model import Robot

kernels = lazy("robolib.dynamics._kernels")
_NO_GRAVITY, _NO_WRENCH = np.zeros(3), np.zeros(6)


def inverse(
    robot: Robot,
    q: ArrayLike,
    qd: ArrayLike,
    qdd: ArrayLike,
    gravity: ArrayLike = GRAVITY,
    *,
    tip_wrench: ArrayLike | None = None,
    rotors: ArrayLike | None = None,
) -> Array:
    """Return the joint torques (..., dof) that produce this motion, by recursive Newton-Euler in O(n).

    τ = M(q) q̈ + C(q, q̇) q̇ + g(q) + J_b(q)ᵀ F_tip. The section "The Newton-Euler algorithm" of the chapter on
    dynamics derives the two passes; this function runs them compiled.

    Args:
        q, qd, qdd: (..., dof) coordinates, rates and accelerations, in rad or m and s.
        gravity: (3,) in the space frame, in m/s².
        tip_wrench: (..., 6) the wrench (m, f) that the tip exerts on its surroundings, in the tip's frame.
        rotors: (dof,) each motor's inertia as its joint feels it; see `reflected_inertia`.

    >>> from robolib import dynamics, model
    >>> bob = dynamics.point_mass(2, (0.5, 0, 0))
    >>> pendulum = dynamics.with_bodies(model.from_dh([[0.5, 0, 0, 0]]), [bob])
    >>> inverse(pendulum, [0], [0], [4], gravity=(0, -10, 0))  # m l² q̈ + m g l
    array([12.])
    """
    chain, g = chain_of(robot), as_gravity(gravity)
    if type(q) is type(qd) is type(qdd) is ndarray and tip_wrench is None and q.ndim == 1:
        tau = empty(robot.dof)
        try:
            if kernels.torque(chain, q, qd, qdd, g, tau):
                return tau if rotors is None else tau + per_joint(rotors, "rotors", robot.dof) * qdd
        except TypeError:
            pass  # The general path converts the arguments, or says what is wrong with them.
    wrench = _NO_WRENCH if tip_wrench is None else tip_wrench
    batch, rows = as_rows(robot.dof, q=q, qd=qd, qdd=qdd, tip_wrench=wrench)
    tau = _torques(robot, rows, g)
    if rotors is not None:
        tau += per_joint(rotors, "rotors", robot.dof) * rows[2]
    return tau.reshape(*batch, robot.dof)


def forward(
    robot: Robot,
    q: ArrayLike,
    qd: ArrayLike,
    tau: ArrayLike,
    gravity: ArrayLike = GRAVITY,
    *,
    tip_wrench: ArrayLike | None = None,
    rotors: ArrayLike | None = None,
) -> Array:
    """Return the accelerations (..., dof) that the torques ``tau`` produce. The rest is as for `inverse`.

    The articulated-body algorithm takes O(n). With coupled joints, the mass matrix is factorised instead.
    """
    chain, g = chain_of(robot), as_gravity(gravity)
    if type(q) is type(qd) is type(tau) is ndarray and tip_wrench is rotors is None and q.ndim == 1:
        qdd = empty(robot.dof)
        try:
            if kernels.acceleration(chain, q, qd, tau, g, qdd) == FINE:
                return qdd
        except TypeError:
            pass
    wrench = _NO_WRENCH if tip_wrench is None else tip_wrench
    batch, (q, qd, tau, wrench) = as_rows(robot.dof, q=q, qd=qd, tau=tau, tip_wrench=wrench)
    qdd = np.ascontiguousarray(tau - _torques(robot, [q, qd, np.zeros(q.shape), wrench], g))
    joint = kernels.responses(chain, q, per_joint(0 if rotors is None else rotors, "rotors", robot.dof), qdd)
    if joint != FINE:
        raise massless(robot, joint)
    return qdd.reshape(*batch, robot.dof)


def mass_matrix(robot: Robot, q: ArrayLike, *, rotors: ArrayLike | None = None) -> Array:
    """Return M(q), (..., dof, dof), by the composite-body algorithm. The kinetic energy is ½ q̇ᵀ M q̇."""
    chain, n = chain_of(robot), robot.dof
    if rotors is not None:
        return mass_matrix(robot, q) + np.diag(per_joint(rotors, "rotors", n))
    if type(q) is ndarray and q.ndim == 1:
        M = empty((n, n))
        try:
            if kernels.mass(chain, q, M):
                return M
        except TypeError:
            pass
    batch, (q,) = as_rows(n, q=q)
    M = empty((len(q), n, n))
    kernels.masses(chain, q, M)
    return M.reshape(*batch, n, n)


def gravity_torque(robot: Robot, q: ArrayLike, gravity: ArrayLike = GRAVITY) -> Array:
    """Return g(q), (..., dof): the torques that hold the robot still."""
    rest = np.zeros(dof_of(robot))
    return inverse(robot, q, rest, rest, gravity)


def coriolis_torque(robot: Robot, q: ArrayLike, qd: ArrayLike) -> Array:
    """Return the Coriolis and centripetal torques c(q, q̇) = C(q, q̇) q̇, (..., dof)."""
    return inverse(robot, q, qd, np.zeros(dof_of(robot)), _NO_GRAVITY)


def coriolis_matrix(robot: Robot, q: ArrayLike, qd: ArrayLike) -> Array:
    """Return C(q, q̇), (..., dof, dof), with C_ij = Σ_k Γ_ijk q̇_k. For this choice Ṁ − 2C is skew-symmetric.

    The torque c is a quadratic form in q̇, so that exactly C(q, u) v = (c(q, u + v) − c(q, u − v)) / 4.
    """
    n = dof_of(robot)
    batch, (q, qd) = as_rows(n, q=q, qd=qd)
    size = np.abs(qd).max(axis=1)[:, None, None]  # Probes of the same size as q̇ lose no digits.
    u, v = qd[:, None] / np.where(size > 0, size, 1), np.eye(n)
    plus, minus = coriolis_torque(robot, q[:, None], np.array([u + v, u - v]))
    return (size / 4 * (plus - minus)).swapaxes(1, 2).reshape(*batch, n, n)


def christoffel(robot: Robot, q: ArrayLike) -> Array:
    """Return Γ, (..., dof, dof, dof), with Γ_ijk = ½ (∂M_ij/∂q_k + ∂M_ik/∂q_j − ∂M_jk/∂q_i)."""
    n = dof_of(robot)
    batch, (q,) = as_rows(n, q=q)
    return np.moveaxis(coriolis_matrix(robot, q[:, None], np.eye(n)), 1, -1).reshape(*batch, n, n, n)


def kinetic_energy(robot: Robot, q: ArrayLike, qd: ArrayLike, *, rotors: ArrayLike | None = None) -> Array:
    """Return ½ q̇ᵀ M(q) q̇, of shape (...), in J."""
    batch, (q, qd) = as_rows(dof_of(robot), q=q, qd=qd)
    momentum = inverse(robot, q, np.zeros(robot.dof), qd, _NO_GRAVITY, rotors=rotors)
    return (momentum * qd).sum(axis=1).reshape(batch) / 2


def potential_energy(robot: Robot, q: ArrayLike, gravity: ArrayLike = GRAVITY) -> Array:
    """Return −Σ mᵢ gᵀpᵢ, of shape (...), in J, with pᵢ each link's centre of mass in the space frame."""
    G = inertias_of(robot)
    moments = np.column_stack([G[:, 2, 4], G[:, 0, 5], G[:, 1, 3], G[:, 3, 3]])
    return -np.einsum("r,...irc,ic->...", as_gravity(gravity), link_poses(robot, q)[..., :3, :], moments)


def _torques(robot: Robot, rows: list[Array], gravity: Array) -> Array:
    """Return the torques for checked rows of q, qd, qdd and the tip's wrench."""
    A, (*state, wrench) = robot.coupling, rows
    efforts = empty((len(wrench), len(robot.screws)))
    kernels.torques(
        chain_of(robot), *(state if A is None else [x @ A.T for x in state]), wrench, gravity, efforts
    )
    return efforts if A is None else efforts @ A
