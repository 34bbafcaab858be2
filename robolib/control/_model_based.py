"""Joint-space controllers that use a model of the whole arm."""

from dataclasses import replace
from typing import Any

import numpy as np

from robolib import dynamics
from robolib._arrays import GRAVITY, Array, as_nonnegative_number, as_positive, frozen, one_of
from robolib.control._arguments import ArmModel, Clock, Controller, Integral, as_gain, as_reference
from robolib.dynamics._arguments import inertias_of, per_joint
from robolib.model import Robot


def pd_gravity(robot: Robot, reference: Any, kp: Any, kd: Any, gravity: Any = GRAVITY) -> Controller:
    """Return τ = Kp e + Kd ė + g(q). With positive definite gains it reaches a fixed goal from anywhere."""
    arm = ArmModel(robot, gravity)
    desired, n = as_reference(reference, arm.n)
    Kp, Kd = as_gain(kp, "kp", n), as_gain(kd, "kd", n)

    def control(t: float, q: Array, qd: Array) -> Array:
        position, velocity, _ = desired(t)
        return arm.holding(q) + Kp @ (position - q) + Kd @ (velocity - qd)

    return control


def computed_torque(
    robot: Robot,
    reference: Any,
    kp: Any,
    kd: Any,
    gravity: Any = GRAVITY,
    *,
    ki: Any = 0.0,
    rotors: Any = 0.0,
    viscous: Any = 0.0,
) -> Controller:
    """Return τ = M(q) (q̈_d + Kd ė + Kp e + Ki ∫e dt) + C q̇ + g, also called inverse dynamics control.

    With an exact model ë + Kd ė + Kp e + Ki ∫e dt = 0, so kp = ωn² and kd = 2 ζ ωn for any arm.

    >>> from robolib.model import catalogue
    >>> arm = catalogue.planar_2r()
    >>> run = dynamics.simulate(arm, computed_torque(arm, [1, -1], 400, 40), [0, 0], duration=0.6)
    >>> run.q[-1].round(3)
    array([ 1., -1.])
    """
    arm = ArmModel(robot, gravity, rotors, viscous)
    desired, n = as_reference(reference, arm.n)
    Kp, Ki, Kd, integral = as_gain(kp, "kp", n), as_gain(ki, "ki", n), as_gain(kd, "kd", n), Integral(n)

    def control(t: float, q: Array, qd: Array) -> Array:
        position, velocity, acceleration = desired(t)
        e = position - q
        return arm.torque(q, qd, acceleration + Kd @ (velocity - qd) + Kp @ e + Ki @ integral.add(t, e))

    return control


class _Sliding:
    """What robust and adaptive control share: σ = ė + Λ e, and the torque M q̈_r + C q̇_r + g + Kd σ."""

    def __init__(self, arm: ArmModel, reference: Any, slope: Any, kd: Any) -> None:
        self.arm = arm
        self.desired, n = as_reference(reference, arm.n)
        self.slope, self.Kd = as_gain(slope, "slope", n), as_gain(kd, "kd", n)

    def __call__(self, t: float, q: Array, qd: Array) -> tuple[Array, Array, Array, Array]:
        """Return that torque, σ, q̇_r and q̈_r."""
        position, velocity, acceleration = self.desired(t)
        v, a = velocity + self.slope @ (position - q), acceleration + self.slope @ (velocity - qd)
        return self.arm.along(q, qd, v, a) + self.Kd @ (v - qd), v - qd, v, a


def robust(
    robot: Robot,
    reference: Any,
    slope: Any,
    kd: Any,
    gravity: Any = GRAVITY,
    *,
    bound: float,
    layer: float,
    rotors: Any = 0.0,
    viscous: Any = 0.0,
) -> Controller:
    """Return τ = M q̈_r + C q̇_r + g + Kd σ + ρ σ / max(‖σ‖, ε), where q̇_r = q̇_d + Λ e and σ = q̇_r − q̇.

    Args:
        slope: Λ, in 1/s: the rate at which e decays once σ is zero.
        bound: ρ, in N m. It should exceed the norm of the torque that the model gets wrong.
        layer: ε, in rad/s. The error ends of the order of ε/Λ. Too thin a layer makes the torque chatter.
    """
    nominal = _Sliding(ArmModel(robot, gravity, rotors, viscous), reference, slope, kd)
    rho, epsilon = as_nonnegative_number(bound, "bound"), as_positive(layer, "layer")

    def control(t: float, q: Array, qd: Array) -> Array:
        tau, sigma, _, _ = nominal(t, q, qd)
        return tau + rho * sigma / max(float(np.linalg.norm(sigma)), epsilon)

    return control


class Adaptive:
    """The controller that `adaptive` returns. It remembers its estimates over the latest run."""

    def __init__(self, nominal: _Sliding, rate: Any, unknown: str) -> None:
        robot = nominal.arm.robot
        self._nominal, self._clock, self._unit = nominal, Clock(), None
        self._initial = dynamics.parameters(robot)
        if one_of(unknown, "unknown", ("payload", "all")) == "payload":
            massless = replace(robot, inertias=np.zeros_like(inertias_of(robot)))
            self._unit = ArmModel(dynamics.with_payload(massless, 1.0), nominal.arm.gravity)
            self._initial = np.zeros(1)
        self._rate = per_joint(rate, "rate", len(self._initial))
        self._corrections: list[Array] = []

    @property
    def estimates(self) -> Array:
        """(k, p), a row for each sample: the extra mass at the tip in kg, or all of `dynamics.parameters`."""
        return frozen(self._initial + np.reshape(self._corrections, (-1, len(self._initial))))

    def __call__(self, t: float, q: Array, qd: Array) -> Array:
        (tau, sigma, v, a), arm = self._nominal(t, q, qd), self._nominal.arm
        if self._unit is None:
            Y = dynamics.regressor(arm.robot, q, qd, a, arm.gravity, qd_ref=v)
        else:
            Y = self._unit.along(q, qd, v, a)[:, None]
        if dt := self._clock.tick(t):
            self._corrections.append(self._corrections[-1] + dt * self._rate * (sigma @ Y))
        else:
            self._corrections = [np.zeros(len(self._initial))]
        return tau + Y @ self._corrections[-1]


def adaptive(
    robot: Robot,
    reference: Any,
    slope: Any,
    kd: Any,
    gravity: Any = GRAVITY,
    *,
    rate: Any,
    unknown: str = "payload",
    rotors: Any = 0.0,
    viscous: Any = 0.0,
) -> Adaptive:
    """Return τ = Y(q, q̇, q̇_r, q̈_r) π̂ + Kd σ, whose estimate learns by dπ̂/dt = Γ Yᵀ σ. See `robust` for σ.

    The tracking error goes to zero. The estimates reach the truth only if the motion reveals them.

    Args:
        rate: The diagonal of Γ, or one number for all of it. A zero keeps that parameter as it is.
        unknown: "payload" learns a point mass at the tip, and "all" the ten parameters of every link.
    """
    return Adaptive(_Sliding(ArmModel(robot, gravity, rotors, viscous), reference, slope, kd), rate, unknown)
