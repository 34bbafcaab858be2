"""Controllers that measure the error at the tip."""

from collections.abc import Callable
from typing import Any

import numpy as np

from robolib import kinematics
from robolib._arrays import GRAVITY, Array, as_array, as_nonnegative_number
from robolib.control._arguments import ArmModel, Controller, Integral, as_gain, as_motion
from robolib.dynamics._arguments import dof_of, per_joint
from robolib.dynamics._task_space import _rows
from robolib.errors import InputError
from robolib.geometry import so3
from robolib.geometry._validate import as_transform
from robolib.model import Robot


class Task:
    """A reference for the tip, compared with the robot in the rows (v, ω) of the geometric Jacobian."""

    def __init__(self, robot: Robot, reference: Any, rows: Any) -> None:
        dof_of(robot)
        first = as_motion(reference(0.0)) if callable(reference) else (reference,)
        goal = as_array(first[0], "reference", ()).copy()
        if goal.shape not in ((2,), (3,), (4, 4)):
            raise InputError(
                f"reference must be a point (2,) or (3,), or a pose (4, 4); got shape {goal.shape}"
            )
        size = len(goal) if goal.ndim == 1 else 6
        if size == 6:
            as_transform(goal, "reference")
        for rate in first[1:]:
            as_array(rate, "the reference's velocity and acceleration", (size,), batch=False)
        self.robot, self.rows = robot, _rows(range(size) if rows is None else rows)
        if max(self.rows) >= size:
            raise InputError(
                f"a point of {size} coordinates has no row {max(self.rows)}; give a pose instead"
            )
        self._desired = reference if callable(reference) else lambda t: (goal, np.zeros(size), np.zeros(size))

    def __call__(self, t: float, q: Array) -> tuple[Array, Array, Array, Array]:
        """Return the task's Jacobian, the error, and the desired velocity and acceleration."""
        goal, V, A = (np.asarray(x, dtype=float) for x in self._desired(t))
        T, rows = kinematics.forward(self.robot, q), self.rows
        if goal.ndim == 1:
            e = goal - T[: len(goal), 3]
        else:
            R = goal[:3, :3]
            e = np.concatenate([goal[:3, 3] - T[:3, 3], so3.log(R @ T[:3, :3].T)])
            A = np.concatenate([R @ (A[3:] + so3.hat(V[:3]) @ V[3:]), R @ A[:3]])
            V = np.concatenate([R @ V[3:], R @ V[:3]])
        return kinematics.jacobian(self.robot, q, "geometric")[rows], e[rows], V[rows], A[rows]


def task_pd(
    robot: Robot,
    reference: Any,
    kp: Any,
    kd: Any,
    gravity: Any = GRAVITY,
    *,
    rows: Any = None,
    joint_damping: Any = 0.0,
) -> Controller:
    """Return τ = Jᵀ (Kp e + Kd (V_d − J q̇)) + g(q): a spring and a damper at the tip. It inverts nothing.

    J is the geometric Jacobian. The error e is (p_d − p, log(R_d Rᵀ)) along the space axes, so six gains are
    in the order N/m, then N m/rad.

    Args:
        reference: A point (2,) or (3,), or a pose (4, 4); or a function of t that gives one with its velocity
            and acceleration. For a pose those are its body twist (ω, v) and the derivative of that twist.
        rows: The rows of e to control, such as (0, 1, 5) for a planar pose. By default, all that it has.
        joint_damping: In N m s/rad. A redundant arm needs some, since the tip does not see its self-motion.
    """
    arm, task = ArmModel(robot, gravity), Task(robot, reference, rows)
    Kp, Kd = as_gain(kp, "kp", len(task.rows)), as_gain(kd, "kd", len(task.rows))
    drag = per_joint(joint_damping, "joint_damping", arm.n)

    def control(t: float, q: Array, qd: Array) -> Array:
        J, e, velocity, _ = task(t, q)
        return J.T @ (Kp @ e + Kd @ (velocity - J @ qd)) + arm.holding(q) - drag * qd

    return control


def task_inverse_dynamics(
    robot: Robot,
    reference: Any,
    kp: Any,
    kd: Any,
    gravity: Any = GRAVITY,
    *,
    rows: Any = None,
    rotors: Any = 0.0,
    viscous: Any = 0.0,
    damping: float = 0.0,
    null_damping: float = 10.0,
) -> Controller:
    """Return the inverse dynamics of q̈ = J⁺ (V̇_d + Kd (V_d − J q̇) + Kp e − J̇ q̇).

    With an exact model the position obeys ë + Kd ė + Kp e = 0, and so does a small error of orientation.
    ``reference``, ``rows`` and e are as for `task_pd`.

    Args:
        damping: That of `kinematics.pseudoinverse`. It bounds the torques near a singularity.
        null_damping: The rate in 1/s at which a redundant arm's self-motion is braked.
    """
    arm, task = ArmModel(robot, gravity, rotors, viscous), Task(robot, reference, rows)
    Kp, Kd = as_gain(kp, "kp", len(task.rows)), as_gain(kd, "kd", len(task.rows))
    brake = as_nonnegative_number(null_damping, "null_damping")
    damping = as_nonnegative_number(damping, "damping")

    def control(t: float, q: Array, qd: Array) -> Array:
        J, e, velocity, acceleration = task(t, q)
        drift = kinematics.jacobian_derivative(robot, q, qd, "geometric")[task.rows] @ qd
        wanted = acceleration + Kd @ (velocity - J @ qd) + Kp @ e - drift
        qdd = kinematics.pseudoinverse(J, damping) @ (wanted + brake * J @ qd) - brake * qd
        return arm.torque(q, qd, qdd)

    return control


def task_velocity_control(
    robot: Robot, reference: Any, kp: Any, ki: Any = 0.0, *, rows: Any = None, damping: float = 0.0
) -> Callable[[float, Array], Array]:
    """Return ``controller(t, q)``, which commands the joint rates q̇ = J⁺ (V_d + Kp e + Ki ∫e dt).

    The arguments are as for `task_inverse_dynamics`, and the plant as for `velocity_control`.
    """
    task, damping = Task(robot, reference, rows), as_nonnegative_number(damping, "damping")
    m = len(task.rows)
    Kp, Ki, integral = as_gain(kp, "kp", m), as_gain(ki, "ki", m), Integral(m)

    def control(t: float, q: Array) -> Array:
        J, e, velocity, _ = task(t, q)
        return kinematics.pseudoinverse(J, damping) @ (velocity + Kp @ e + Ki @ integral.add(t, e))

    return control
