"""Newton-Raphson inverse kinematics as the textbooks give it, with every iterate kept."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from robolib._arrays import Array, Pose, as_array, as_count, as_positive, frozen, one_of
from robolib.geometry import se3, so3
from robolib.geometry._entries import common_batch, times
from robolib.kinematics._forward import forward
from robolib.kinematics._jacobian import jacobian
from robolib.kinematics._least_squares import pseudoinverse
from robolib.kinematics._targets import as_target
from robolib.model._robot import Robot, as_robot


@dataclass(frozen=True, eq=False)
class NewtonResult:
    """The path that :func:`newton_raphson` took. In a batch, those that finish early stay where they are.

    Attributes:
        iterates: (..., k + 1, dof), starting with the guess.
        residuals: (..., k + 1) the norm of the error at each.
        success: (...) whether the last residual is within the tolerance.
        iterations: (...) the number of steps taken.
    """

    iterates: Array
    residuals: Array
    success: Any
    iterations: Any

    @property
    def reason(self) -> str | NDArray[np.str_]:
        """Either "converged" or "out of iterations"; an array of them for a batch."""
        reasons = np.where(self.success, "converged", "out of iterations")
        return reasons if reasons.ndim else str(reasons)

    @property
    def q(self) -> Array:
        """The last iterate, (..., dof)."""
        return self.iterates[..., -1, :]


def newton_raphson(
    robot: Robot,
    T: ArrayLike,
    q0: ArrayLike,
    frame: str = "body",
    *,
    position_only: bool = False,
    damping: float = 0.0,
    joint_weights: ArrayLike | None = None,
    task_weights: ArrayLike | None = None,
    tolerance: float = 1e-6,
    max_iterations: int = 20,
) -> NewtonResult:
    """Iterate q ← q + J⁺e from ``q0`` (..., dof) towards the pose ``T`` (..., 4, 4).

    Nothing is added: no limits, restarts or wrapping of angles. A grid of guesses maps the basins of
    attraction. To get a solution reliably, use :func:`inverse`.

    Args:
        frame: of the Jacobian and of e. For "body" e is the twist log(T(q)⁻¹ T), for "space" that twist in
            the space frame, and for "geometric" the position error followed by the rotation vector.
        position_only: e is the position error alone. ``T`` may then be points (..., 3).
        damping, joint_weights, task_weights: as for :func:`pseudoinverse`.
        max_iterations: at most 10,000.

    >>> from robolib import model
    >>> arm = model.from_dh([[1, 0, 0, 0], [1, 0, 0, 0]])
    >>> path = newton_raphson(arm, forward(arm, np.radians([30, 90])), np.radians([0, 30]))
    >>> np.degrees(path.iterates[:4]).round(2).tolist()
    [[0.0, 30.0], [34.23, 79.18], [29.98, 90.22], [30.0, 90.0]]
    """
    one_of(frame, "frame", ("space", "body", "geometric"))
    T = as_target(T, "T", position_only)
    q = as_array(q0, "q0", (as_robot(robot).dof,))
    tolerance = as_positive(tolerance, "tolerance")
    max_iterations = as_count(max_iterations, "max_iterations", 10_000)
    batch = common_batch(T=T.shape[:-2], q0=q.shape[:-1])
    q = np.broadcast_to(q, (*batch, robot.dof))

    iterates, norms = [], []
    for step in range(max_iterations + 1):
        # Measure the error, and the Jacobian that goes with it.
        pose = forward(robot, q)
        if position_only:
            error = (T - pose)[..., :3, 3]
            J = jacobian(robot, q, "geometric")[..., :3, :]
        else:
            error = _pose_error(pose, T, frame)
            J = jacobian(robot, q, frame)
        iterates.append(q)
        norms.append(np.linalg.norm(error, axis=-1))
        unsolved = norms[-1] > tolerance
        if step == max_iterations or not unsolved.any():
            break
        # Take Newton's step, wherever the error is still too large.
        inverted = pseudoinverse(J, damping, joint_weights=joint_weights, task_weights=task_weights)
        q = np.where(unsolved[..., None], q + times(inverted, error), q)

    residuals = np.stack(norms, axis=-1)
    success = ~unsolved
    steps = np.count_nonzero(residuals[..., :-1] > tolerance, axis=-1)
    if q.ndim == 1:
        success, steps = bool(success), int(steps)
    return NewtonResult(frozen(np.stack(iterates, axis=-2)), frozen(residuals), success, steps)


def _pose_error(pose: Pose, T: Pose, frame: str) -> Array:
    remaining = se3.inverse(pose) @ T
    w = so3.log(remaining[..., :3, :3])
    # A half-turn can go either way. Take it about the positive axis, and not as rounding decides.
    backwards = (np.linalg.norm(w, axis=-1) > np.pi - 1e-12) & (w.max(axis=-1) < -w.min(axis=-1))
    w = np.where(backwards[..., None], -w, w)
    if frame == "geometric":
        return np.concatenate([(T - pose)[..., :3, 3], times(pose[..., :3, :3], w)], axis=-1)
    twist = np.concatenate([w, times(so3.left_jacobian_inverse(w), remaining[..., :3, 3])], axis=-1)
    return twist if frame == "body" else se3.transform_twist(pose, twist)
