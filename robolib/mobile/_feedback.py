"""Feedback for a unicycle. Each law is a function (t, pose) → (v, ω), as `drive` takes it."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array, as_number, as_positive, as_positive_each, one_of
from robolib.errors import InputError
from robolib.geometry._entries import common_batch
from robolib.mobile._plans import Plan, as_plan, check_curve
from robolib.trajectory import Trajectory

Controller = Callable[[float, Any], Array]
_ARRIVED = 1e-9  # Nearer than this, in metres, the bearing of the goal is rounding error.


def tracking_error(pose: ArrayLike, reference: Any) -> Array:
    """Return (eφ, ex, ey): the ``reference`` pose seen from the robot at ``pose``, with eφ within ±π.

    >>> tracking_error([np.pi / 2, 0, 0], [np.pi / 2, 0, 2]).round(9)
    array([0., 2., 0.])
    """
    pose, reference = as_array(pose, "pose", (3,)), as_array(reference, "reference", (3,))
    common_batch(pose=pose.shape[:-1], reference=reference.shape[:-1])
    gap = reference - pose
    seen = (gap[..., 1] + 1j * gap[..., 2]) * np.exp(-1j * pose[..., 0])
    return np.stack([np.angle(np.exp(1j * gap[..., 0])), seen.real, seen.imag], axis=-1)


def linear_tracker(plan: Plan, frequency: float = 1.0, damping: float = 0.7) -> Controller:
    """Return v = v_d cos eφ + k₁ ex, ω = ω_d + k₂ ey + k₃ eφ, with k₁ = k₃ = 2ζa and k₂ = (a² − ω_d²)/v_d.

    On lines and circles the linearised error has poles at −2ζa and at the roots of s² + 2ζas + a², where a is
    ``frequency`` in rad/s and ζ is ``damping``. k₂ grows as v_d falls, and is taken as 0 at a standstill.
    """
    a = as_positive(frequency, "frequency")
    k = 2 * as_positive(damping, "damping") * a
    return _tracker(plan, k, lambda v, w, turn: (a * a - w * w) / v if abs(v) > _ARRIVED else 0.0, k)


def nonlinear_tracker(plan: Plan, gains: ArrayLike = (1.4, 4.0, 1.4)) -> Controller:
    """Return v = v_d cos eφ + k₁ ex, ω = ω_d + k₂ v_d (sin eφ / eφ) ey + k₃ eφ, for ``gains`` (k₁, k₂, k₃).

    k₂(ex² + ey²) + eφ² never grows, and the error vanishes from any start if the plan keeps moving.
    """
    k1, k2, k3 = as_positive_each(gains, "gains", 3).tolist()
    return _tracker(plan, k1, lambda v, w, turn: k2 * v * _sinc(turn), k3)


def point_tracker(curve: Trajectory, offset: float, gain: float = 1.0) -> Controller:
    """Return the input-output linearising law that makes a point ``offset`` metres ahead follow ``curve``.

    The point's error decays as exp(−gain · t). The curve (x, y) may have corners and stops. The heading is
    not controlled. With a negative offset the point is behind the axle, and the robot ends up reversing.
    """
    check_curve(curve)
    b, k = as_number(offset, "offset"), as_positive(gain, "gain")
    if b == 0:
        raise InputError("offset must not be zero: a point on the axle cannot move sideways")

    def controller(t: float, pose: Any) -> Array:
        pose = _pose(pose, "pose")
        cos, sin = math.cos(pose[0]), math.sin(pose[0])
        position, velocity, _ = curve(t)
        x, y = velocity + k * (position - pose[1:] - [b * cos, b * sin])
        return np.array([x * cos + y * sin, (y * cos - x * sin) / b])

    return controller


def position_regulator(
    goal: ArrayLike, gains: ArrayLike = (1.0, 3.0), direction: str = "forward"
) -> Controller:
    """Return v = k₁ ρ cos γ, ω = k₂ γ, which reaches the point ``goal`` = (x, y) at whatever heading.

    ρ is the goal's distance and γ its bearing from the robot's nose. With ``direction`` "reverse" the tail
    takes the place of the nose, and the robot arrives backwards.
    """
    k1, k2 = as_positive_each(gains, "gains", 2).tolist()
    target = np.r_[0, as_array(goal, "goal", (2,), batch=False)]
    return _regulator(target, k1, direction, lambda gamma, delta: k2 * gamma, lambda turn: 0.0)


def posture_regulator(
    goal: ArrayLike, gains: ArrayLike = (1.0, 2.5, 3.0), direction: str = "forward"
) -> Controller:
    """Return v = k₁ ρ cos γ, ω = k₂ γ + k₁ (sin γ cos γ / γ)(γ + k₃ δ), which reaches the pose ``goal``.

    δ is the direction from the robot to the goal, measured from the goal's heading. The rest is as for
    `position_regulator`. The law is discontinuous at the goal, as any law of the pose alone must be.
    """
    k1, k2, k3 = as_positive_each(gains, "gains", 3).tolist()

    def steering(gamma: float, delta: float) -> float:
        return float(k2 * gamma + k1 * _sinc(2 * gamma) * (gamma + k3 * delta))

    return _regulator(_pose(goal, "goal").copy(), k1, direction, steering, lambda turn: k2 * turn)


def _tracker(plan: Plan, k1: float, k2: Callable[[float, float, float], float], k3: float) -> Controller:
    if as_plan(plan)(0.0)[0].shape != (3,):
        raise InputError("plan must be a unicycle's, with poses (φ, x, y) and inputs (v, ω)")

    def controller(t: float, pose: Any) -> Array:
        reference, (v, w) = plan(t)
        turn, ahead, left = tracking_error(_pose(pose, "pose"), reference).tolist()
        return np.array([v * math.cos(turn) + k1 * ahead, w + k2(v, w, turn) * left + k3 * turn])

    return controller


def _regulator(
    goal: Array,
    k1: float,
    direction: str,
    steering: Callable[[float, float], float],
    on_the_spot: Callable[[float], float],
) -> Controller:
    sign = 1 if one_of(direction, "direction", ("forward", "reverse")) == "forward" else -1

    def controller(t: float, pose: Any) -> Array:
        turn, ahead, left = tracking_error(_pose(pose, "pose"), goal).tolist()
        if math.hypot(ahead, left) < _ARRIVED:
            return np.array([0.0, on_the_spot(turn)])
        gamma = math.atan2(sign * left, sign * ahead)
        return np.array([k1 * ahead, steering(gamma, math.remainder(gamma - turn, math.tau))])

    return controller


def _pose(value: Any, name: str) -> Array:
    return as_array(value, name, (3,), batch=False)


def _sinc(x: float) -> float:
    return math.sin(x) / x if x else 1.0
