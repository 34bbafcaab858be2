"""From the hand's error to a command that respects the robot's limits."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib import kinematics
from robolib._arrays import Array, as_array, as_nonnegative_number, as_positive
from robolib.geometry import se3
from robolib.geometry._validate import as_transform
from robolib.mobile._manipulator import manipulator_jacobian
from robolib.mobile.capstone._porter import Porter, as_porter, hand_pose

_MARGIN = 0.05  # rad
_BRAKING_TIME = 0.25  # s


def tracking_twist(T_se: ArrayLike, T_sd: ArrayLike, V_d: ArrayLike, gain: float = 3.0) -> Array:
    """Return the hand's body twist Ad(T_ed) V_d + gain · log(T_ed), where V_d is the body twist of T_sd.

    Under it the error log(T_ed) decays at the rate ``gain``, in 1/s.

    >>> tracking_twist(np.eye(4), se3.make(p=[0.1, 0, 0]), np.zeros(6)).round(9) + 0
    array([0. , 0. , 0. , 0.3, 0. , 0. ])
    """
    T_ed = se3.inverse(as_transform(T_se, "T_se", batch=False)) @ as_transform(T_sd, "T_sd", batch=False)
    feedforward = se3.adjoint(T_ed) @ as_array(V_d, "V_d", (6,), batch=False)
    return feedforward + as_nonnegative_number(gain, "gain") * se3.log(T_ed)


def rate_bounds(robot: Porter, theta: ArrayLike) -> Array:
    """Return the lowest and highest rates (5, 2) that keep the joints at ``theta`` off their stops.

    A joint may move no faster than would bring it, in 0.25 s, to 0.05 rad short of a stop. That is safe for
    any tick up to 0.25 s. Standing still is always allowed.
    """
    theta = as_array(theta, "theta", (5,), batch=False)
    room = as_porter(robot).arm.limits + np.array([_MARGIN, -_MARGIN]) - theta[:, None]
    return np.clip(room / _BRAKING_TIME, [-np.inf, 0], [0, np.inf])


def resolve(
    robot: Porter,
    theta: ArrayLike,
    V: ArrayLike,
    *,
    damping: float = 0.02,
    wheel_weight: float = 0.01,
    posture: float = 1.0,
    guard: bool = True,
) -> Array:
    """Return a command u (9,) that gives the hand the body twist ``V``, as nearly as the limits allow.

    It minimises ‖J u − V‖² + damping² (u − u₀)ᵀ W (u − u₀). W is ``wheel_weight`` for a wheel and 1 for a
    joint, and u₀ draws the arm to its rest posture at the rate ``posture``, in 1/s. With ``guard``, the joint
    furthest outside its `rate_bounds` is fixed at the bound and the others are solved for again, until none
    is outside. Last, the whole command is slowed by one factor to within the speed limits.
    """
    theta, V = as_array(theta, "theta", (5,), batch=False), as_array(V, "V", (6,), batch=False)
    J = manipulator_jacobian(as_porter(robot).base, robot.arm, theta)
    wheel_weight = as_positive(wheel_weight, "wheel_weight")
    stretch = np.repeat([wheel_weight**-0.5, 1.0], [4, 5])  # W^(-1/2); zero once a joint is fixed.
    preferred = np.concatenate(
        [np.zeros(4), as_nonnegative_number(posture, "posture") * (robot.rest - theta)]
    )
    low, high = rate_bounds(robot, theta).T
    while True:
        u = preferred + stretch * (kinematics.pseudoinverse(J * stretch, damping) @ (V - J @ preferred))
        allowed = np.clip(u[4:], low, high)
        worst = np.abs(u[4:] - allowed).argmax()
        if not guard or u[4 + worst] == allowed[worst]:
            return np.asarray(u / max(1.0, np.abs(u / robot.speed_limits).max()))
        preferred[4 + worst], stretch[4 + worst] = allowed[worst], 0.0


def control(
    robot: Porter, state: ArrayLike, T_sd: ArrayLike, V_d: ArrayLike, *, gain: float = 3.0, **options: Any
) -> Array:
    """Return the command (9,) of the reference controller: `tracking_twist`, then `resolve` with ``options``.

    ``functools.partial(control, robot, gain=5)`` is a controller for `simulate`.
    """
    state = as_array(state, "state", (8,), batch=False)
    return resolve(robot, state[3:], tracking_twist(hand_pose(robot, state), T_sd, V_d, gain), **options)
