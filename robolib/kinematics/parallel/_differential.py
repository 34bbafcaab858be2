"""Velocities, forces and singularities of any mechanism, all from the null space of H."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array, as_positive, frozen, row_spaces
from robolib.errors import InputError
from robolib.kinematics.parallel._mechanism import (
    MOTIONS,
    Mechanism,
    closure_error,
    constraint_jacobian,
    leg_jacobians,
    twist_weights,
)

_CLOSED, _ZERO = 1e-6, 1e-7


@dataclass(frozen=True, eq=False)
class Singularity:
    """Which kinds of singularity a configuration is at. Several can hold at once.

    Attributes:
        actuator: some joints can move though every active joint is locked.
        configuration: H has lost rank, so more velocities are allowed than the mechanism has freedoms.
        end_effector: the platform has lost one of the motions of its task.
        free_motions: (m, n) independent joint velocities that move no active joint; m is 0 if there are none.
    """

    actuator: bool
    configuration: bool
    end_effector: bool
    free_motions: Array


def joint_rates(mechanism: Mechanism, q: ArrayLike) -> Array:
    """Return G, (n, a), for which q̇ = G q̇ₐ. Its passive rows are −Hₚ⁻¹Hₐ.

    With more actuators than freedoms, rates that would open a loop are first projected onto those that do
    not. An actuator singularity is refused, as is a ``q`` whose loops are open.
    """
    N, active = _motions(mechanism, q, _ZERO), list(mechanism.active)
    if _null_space(N[active], _ZERO).size:
        raise InputError(
            "the active joints do not determine the others: q is an actuator singularity, "
            "or too few joints are active"
        )
    N = mechanism._units[:, None] * N
    return N @ np.linalg.pinv(N[active])


def jacobian(mechanism: Mechanism, q: ArrayLike, frame: str = "space") -> Array:
    """Return J, (6, a), so that J q̇ₐ is the platform's velocity. ``frame`` is as for a serial robot.

    >>> from robolib.kinematics.parallel import ThreeUPU
    >>> tripod = ThreeUPU(4, 1).mechanism([0, 0, 4])
    >>> (jacobian(tripod, tripod.home, "geometric") @ [1, 1, 1]).round(9) + 0
    array([0.  , 0.  , 1.25, 0.  , 0.  , 0.  ])
    """
    return leg_jacobians(mechanism, q, frame)[0] @ joint_rates(mechanism, q)


def actuator_forces(mechanism: Mechanism, q: ArrayLike, wrench: ArrayLike, frame: str = "space") -> Array:
    """Return τₐ = JᵀF, (..., a), in N or N m, with which the platform exerts ``wrench`` (..., 6).

    To hold a load, pass its negative. A wrench is (m, f), or (f, m) at the platform's origin in the
    "geometric" frame. With more actuators than freedoms this is the solution of least norm.
    """
    return as_array(wrench, "wrench", (6,)) @ jacobian(mechanism, q, frame)


def singularity(mechanism: Mechanism, q: ArrayLike, tolerance: float = 1e-6) -> Singularity:
    """Classify a closed configuration ``q`` (n,).

    Singular values under ``tolerance`` count as zero, with lengths as fractions of the mechanism's size.

    >>> from robolib.kinematics.parallel import FiveBar
    >>> rods_in_line = FiveBar(2, 1, 1).mechanism([0, 1])
    >>> singularity(rods_in_line, rods_in_line.home).actuator
    True
    """
    tolerance = as_positive(tolerance, "tolerance")
    N = _motions(mechanism, q, tolerance)
    free = (N @ _null_space(N[list(mechanism.active)], tolerance)).T * mechanism._units
    J = twist_weights(mechanism, 1)[::-1, None] * leg_jacobians(mechanism, q, "geometric")[0]
    task = (J * mechanism._units)[[MOTIONS.index(motion) for motion in mechanism.task]] @ N
    rank = N.shape[1] - _null_space(task, tolerance).shape[1]
    return Singularity(
        actuator=len(free) > 0,
        configuration=N.shape[1] > mechanism.freedoms,
        end_effector=rank < min(mechanism.freedoms, len(mechanism.task)),
        free_motions=frozen(free),
    )


def _motions(mechanism: Mechanism, q: Any, tolerance: float) -> Array:
    """Return orthonormal columns spanning the allowed velocities, in units of ``mechanism._units``."""
    error = closure_error(mechanism, q)
    w = twist_weights(mechanism, len(mechanism.legs) - 1)
    if np.abs(w * error).max() > _CLOSED:
        raise InputError(
            f"q leaves a loop open by {np.abs(error).max():.2g} m or rad: close it with parallel.forward"
        )
    return _null_space(w[:, None] * constraint_jacobian(mechanism, q) * mechanism._units, tolerance)


def _null_space(A: Array, tolerance: float) -> Array:
    return row_spaces(A, tolerance, relative=False)[1].T
