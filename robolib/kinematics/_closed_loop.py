"""Closed-loop inverse kinematics: following a moving target by integrating joint rates with feedback."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array, as_number, as_positive, frozen, one_of
from robolib.errors import InputError
from robolib.geometry import se3, so3
from robolib.kinematics._analytic import ERRORS, euler_rates, orientation_error
from robolib.kinematics._forward import forward
from robolib.kinematics._jacobian import jacobian
from robolib.kinematics._least_squares import null_space_projector, pseudoinverse
from robolib.kinematics._singularities import wrist_centre
from robolib.kinematics._targets import as_target
from robolib.model._robot import Robot, as_robot

Goal = Callable[[Robot, Array], tuple[float, Array]]


@dataclass(frozen=True, eq=False)
class Tracking:
    """A motion that follows k targets, with a row for each.

    Attributes:
        q: (k, dof), starting with ``q0``.
        qd: (k, dof) the rates held until the next sample.
        errors: (k, 6) target minus actual: position in metres, then orientation; (k, 3) for position only.
    """

    q: Array
    qd: Array
    errors: Array


def closed_loop_inverse(
    robot: Robot,
    targets: ArrayLike,
    q0: ArrayLike,
    dt: float,
    gain: ArrayLike = 10.0,
    method: str = "pseudoinverse",
    *,
    position_only: bool = False,
    orientation: str = "quaternion",
    damping: float = 0.0,
    joint_weights: ArrayLike | None = None,
    goal: Goal | None = None,
    goal_gain: float = 1.0,
) -> Tracking:
    """Follow poses ``targets`` (k, 4, 4), ``dt`` seconds apart, from ``q0``, by Euler steps of

    - "inverse": q̇ = J⁻¹(ẋ + Ke). J must be square once rows of zeros, as a planar arm has, are left out;
    - "pseudoinverse": q̇ = J⁺(ẋ + Ke);
    - "transpose": q̇ = JᵀKe, which inverts nothing but lags behind a moving target.

    Here ẋ is the target's velocity, from each sample to the next. Joint limits are not enforced.

    Args:
        gain: K in 1/s, one number or one for each row of the error. With 0 the loop is open, and drifts.
            The first two methods are stable for K dt < 2.
        position_only: ignore the orientation. ``targets`` may then be points (k, 3).
        orientation: the kind of :func:`orientation_error`.
        damping, joint_weights: as for :func:`pseudoinverse`, for that method.
        goal: a function of (robot, q), such as :func:`limit_goal`, that returns a value and its gradient.
            The gradient times ``goal_gain`` is projected into the null space and added to q̇.

    >>> from robolib import model
    >>> arm = model.from_dh([[1, 0, 0, 0], [1, 0, 0, 0]])
    >>> line = np.linspace([1.1, 1, 0], [0, 1, 0], 200)
    >>> motion = closed_loop_inverse(arm, line, [0, np.pi / 2], dt=0.01, position_only=True)
    >>> np.linalg.norm(motion.errors[[0, -1]], axis=1).round(3)
    array([0.1, 0. ])
    """
    one_of(method, "method", ("inverse", "pseudoinverse", "transpose"))
    one_of(orientation, "orientation", ERRORS)
    targets = _as_path(targets, position_only)
    q = as_array(q0, "q0", (as_robot(robot).dof,), batch=False)
    dt = as_positive(dt, "dt")
    rows = 3 if position_only else 6
    gain = as_array(gain, "gain", ())
    if gain.shape not in ((), (rows,)) or (gain < 0).any():
        raise InputError(f"gain must be one number or {rows}, none of them negative; got {gain.tolist()}")
    if method != "pseudoinverse" and (joint_weights is not None or np.any(damping)):
        raise InputError(f"damping and joint_weights go with method='pseudoinverse', not {method!r}")
    if goal is not None and not callable(goal):
        raise InputError(f"goal must be a function of (robot, q), such as limit_goal; got {goal!r:.60}")
    goal_gain = as_number(goal_gain, "goal_gain")

    history: list[tuple[Array, Array, Array]] = []
    for target, velocity in zip(targets, _velocities(targets, dt, orientation), strict=True):
        # Measure the error, and the Jacobian that goes with it.
        pose = forward(robot, q)
        J = jacobian(robot, q, "geometric")[:rows]
        error = (target - pose)[:3, 3]
        if not position_only:
            R, R_desired = pose[:3, :3], target[:3, :3]
            error = np.concatenate([error, orientation_error(R, R_desired, orientation)])
            if orientation == "axis_angle":  # This error changes at Lᵀ ω_desired − L ω.
                L = (np.trace(R @ R_desired.T) * np.eye(3) - R @ R_desired.T) / 2
                J[3:] = L @ J[3:]
                velocity[3:] = L.T @ velocity[3:]
            elif orientation != "quaternion":
                J[3:] = euler_rates(R, orientation) @ J[3:]
        # Choose the joint rates.
        if method == "transpose":
            qd = J.T @ (gain * error)
        else:
            if method == "inverse":
                _require_invertible(J, len(history))
            qd = pseudoinverse(J, damping, joint_weights=joint_weights) @ (velocity[:rows] + gain * error)
        if goal is not None:
            qd += null_space_projector(J) @ (goal_gain * _gradient(goal, robot, q))
        # Hold them for one sample.
        history.append((q, qd, error))
        q = q + dt * qd
    positions, rates, errors = zip(*history, strict=True)
    return Tracking(frozen(positions), frozen(rates), frozen(errors))


def two_stage_inverse(
    robot: Robot,
    targets: ArrayLike,
    q0: ArrayLike,
    dt: float,
    gain: float = 10.0,
    method: str = "pseudoinverse",
) -> Tracking:
    """Follow poses with a spherical wrist by two small loops in place of one large one.

    The arm follows the path of the wrist's centre. The wrist then follows the orientation left over, with
    the quaternion error. Arguments are as for :func:`closed_loop_inverse`; the errors are those of the tip.
    """
    centre, targets = wrist_centre(robot), _as_path(targets, position_only=False)
    q0, gain = as_array(q0, "q0", (robot.dof,), batch=False), as_number(gain, "gain")
    if robot.dof == 3:
        raise InputError(f"robot {robot.name!r} is a wrist with no arm; use closed_loop_inverse")
    arm = Robot(robot.screws[:-3], se3.make(p=se3.apply(robot.home, centre)))
    first = closed_loop_inverse(
        arm, se3.apply(targets, centre), q0[:-3], dt, gain, method, position_only=True
    )
    wrist = Robot(robot.screws[-3:] * [1, 1, 1, 0, 0, 0], se3.make(robot.home[:3, :3]))
    left_over = forward(arm, first.q)[:, :3, :3].swapaxes(1, 2) @ targets[:, :3, :3]
    second = closed_loop_inverse(wrist, se3.make(left_over), q0[-3:], dt, gain, method)
    q = np.hstack([first.q, second.q])
    poses = forward(robot, q)
    errors = np.hstack([(targets - poses)[:, :3, 3], orientation_error(poses[:, :3, :3], targets[:, :3, :3])])
    return Tracking(frozen(q), frozen(np.hstack([first.qd, second.qd])), frozen(errors))


def _as_path(targets: Any, position_only: bool) -> Array:
    poses = as_target(targets, "targets", position_only)
    if poses.ndim != 3 or not len(poses):
        raise InputError(
            f"targets must hold a target for each sample; got shape {np.shape(targets)}. "
            "To hold one target, repeat it"
        )
    return poses


def _velocities(targets: Array, dt: float, orientation: str) -> Array:
    """Return the velocity from each target to the next: linear, then angular or in Euler angles."""
    if len(targets) == 1:
        return np.zeros((1, 6))
    R = targets[:, :3, :3]
    if orientation in ("quaternion", "axis_angle"):
        turns = so3.log(R[1:] @ R[:-1].swapaxes(1, 2))
    else:
        turns = orientation_error(R[:-1], R[1:], orientation)
    steps = np.hstack([np.diff(targets[:, :3, 3], axis=0), turns])
    return np.vstack([steps, steps[-1]]) / dt


def _require_invertible(J: Array, sample: int) -> None:
    rows, rank = int((np.abs(J).max(axis=1) > 1e-12).sum()), np.linalg.matrix_rank(J, 1e-9)
    if not rows == rank == J.shape[1]:
        raise InputError(
            f"method='inverse' needs a square Jacobian of full rank, but at sample {sample} it has {rows} "
            f"rows in use, {J.shape[1]} columns and rank {rank}. "
            "Use 'pseudoinverse', damped near singularities"
        )


def _gradient(goal: Goal, robot: Robot, q: Array) -> Array:
    answer = goal(robot, q.copy())
    if not isinstance(answer, tuple) or len(answer) != 2:
        raise InputError(f"goal must return (value, gradient); got {answer!r:.60}")
    return as_array(answer[1], "the goal's gradient", (robot.dof,), batch=False)
