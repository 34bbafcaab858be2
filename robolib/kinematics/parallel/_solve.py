"""Closing the loops of any mechanism by Newton's method."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array, frozen
from robolib.geometry import se3
from robolib.kinematics.parallel._mechanism import (
    Mechanism,
    as_mechanism,
    leg_jacobians,
    tip_poses,
    twist_weights,
)
from robolib.model._robot import as_pose

_TOLERANCE, _LONGEST_STEP, _MOST_STEPS = 1e-10, 0.2, 150

# From q, the platform's pose and its body Jacobian: a further error to cancel, and its derivative.
_Goal = Callable[[Array, Array, Array], tuple[Array, Array]]


@dataclass(frozen=True, eq=False)
class Assembly:
    """What :func:`forward` or :func:`inverse` found.

    Attributes:
        q: (n,) every joint, active and passive. After a failure, the nearest miss.
        pose: (4, 4) the platform in the space frame, according to the first leg.
        actuators: the active joints' values, in the order of ``Mechanism.active``.
        success: whether ``residual`` is under 1e-10. A failure does not prove that there is no solution.
        residual: the largest error left, in radians or as a fraction of the mechanism's size.
    """

    q: Array
    pose: Array
    actuators: Array
    success: bool
    residual: float

    @property
    def reason(self) -> str:
        """Either "converged" or "no solution found"."""
        return "converged" if self.success else "no solution found"


def forward(mechanism: Mechanism, actuators: ArrayLike, q0: ArrayLike | None = None) -> Assembly:
    """Find the passive joints and the platform's pose, given the active joints.

    The search goes from ``q0``, or from home, in short steps, so it keeps to that assembly mode unless it
    passes near a singularity. Angles are not wrapped: a crank that is sent to 2π makes the whole turn.

    >>> from robolib.kinematics.parallel import ThreeUPU
    >>> forward(ThreeUPU(4, 1).mechanism([0, 0, 3]), [5, 5, 5]).pose[:3, 3].round(9) + 0
    array([0., 0., 4.])
    """
    active = list(as_mechanism(mechanism).active)
    wanted = as_array(actuators, "actuators", (len(active),), batch=False)
    pick = np.diag(1 / mechanism._units)[active]
    return _close(mechanism, q0, lambda q, T, J: ((q[active] - wanted) / mechanism._units[active], pick))


def inverse(mechanism: Mechanism, target: ArrayLike, q0: ArrayLike | None = None) -> Assembly:
    """Find joints that put the platform at a pose (4, 4), or its origin at a point (3,) or (x, y).

    The search goes from ``q0``, or from home, in short steps. A platform with fewer than six freedoms
    cannot take most poses, and ``success`` is then false.
    """
    size = as_mechanism(mechanism)._size
    if np.array(target, dtype=object).shape in ((2,), (3,)):
        point = as_array(target, "target", (None,), batch=False)
        k = len(point)
        return _close(mechanism, q0, lambda q, T, J: ((T[:k, 3] - point) / size, T[:k, :3] @ J[3:] / size))
    back, w = se3.inverse(as_pose(target, "target")), twist_weights(mechanism, 1)
    return _close(mechanism, q0, lambda q, T, J: (w * se3.log(back @ T), w[:, None] * J))


def _close(mechanism: Mechanism, q0: Any, goal: _Goal) -> Assembly:
    q = mechanism.home if q0 is None else as_array(q0, "q0", mechanism.home.shape, batch=False)
    weights = twist_weights(mechanism, len(mechanism.legs) - 1)
    units = mechanism._units
    tried = []
    for _ in range(_MOST_STEPS):
        # The loops are closed when every leg puts the platform where the first leg does.
        poses = tip_poses(mechanism, q)
        jacobians = leg_jacobians(mechanism, q, "body")
        T = poses[0]
        loop_error = weights * se3.log(se3.inverse(T) @ np.array(poses[1:])).ravel()
        goal_error, goal_jacobian = goal(q, T, jacobians[0])
        error = np.concatenate([loop_error, goal_error])
        residual = float(np.abs(error).max())
        tried.append((residual, q, T))
        if residual < _TOLERANCE / 100:
            break
        # Take a Gauss-Newton step, short enough to stay in this assembly mode.
        loop_jacobian = weights[:, None] * np.vstack(jacobians[1:] - jacobians[0])
        A = np.vstack([loop_jacobian, goal_jacobian]) * units
        step = np.linalg.lstsq(A, -error, rcond=1e-10)[0]
        longest = np.abs(step).max()
        if longest < 1e-14:
            break
        q = q + units * step * min(1, _LONGEST_STEP / longest)
    residual, q, T = min(tried, key=lambda attempt: attempt[0])
    return Assembly(frozen(q), frozen(T), frozen(q[list(mechanism.active)]), residual < _TOLERANCE, residual)
