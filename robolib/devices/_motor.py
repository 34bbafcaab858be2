"""The permanent-magnet DC motor, its current loop and its gearbox."""

import math
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike, NDArray

from robolib._arrays import Array, as_array, as_nonnegative_number, as_number, as_positive, check_fields
from robolib.devices._fields import expect, numbers
from robolib.errors import InputError


@dataclass(frozen=True)
class Motor:
    """A DC motor: L di/dt = v − R i − k ω, and J dω/dt = k i − b ω − load.

    Attributes:
        resistance: R, in Ω.
        inductance: L, in H.
        torque_constant: k, in N·m/A. In V·s/rad the same number is the back-EMF constant.
        inertia: J, in kg·m².
        damping: b, in N·m·s/rad.

    >>> round(Motor(resistance=1, inductance=0.002, torque_constant=0.1, inertia=2e-4).mechanical_time, 6)
    0.02
    """

    resistance: float
    inductance: float
    torque_constant: float
    inertia: float
    damping: float = 0.0

    def __post_init__(self) -> None:
        check_fields(self, positive="resistance inductance torque_constant inertia", nonnegative="damping")

    @property
    def electrical_time(self) -> float:
        """L/R, in seconds: the time constant of the current with the shaft locked."""
        return self.inductance / self.resistance

    @property
    def mechanical_time(self) -> float:
        """R J/(k² + R b), in seconds: the time constant of the speed if L is neglected."""
        return self.resistance * self.inertia / (self.torque_constant**2 + self.resistance * self.damping)


def motor_rates(motor: Motor, state: ArrayLike, voltage: ArrayLike, load: ArrayLike = 0.0) -> Array:
    """Return the derivative of the state (angle, speed, current). A positive load opposes positive speed.

    It is the f of `dynamics.simulate_system`: ``lambda t, x, u: motor_rates(motor, x, u[0])``.

    >>> motor_rates(Motor(1, 0.002, 0.1, 2e-4), [0, 100, 2], voltage=24)
    array([ 100., 1000., 6000.])
    """
    expect(motor, Motor, "motor")
    x = as_array(state, "state", (3,))
    w, i, v, tau = numbers(speed=x[..., 1], current=x[..., 2], voltage=voltage, load=load)
    k = motor.torque_constant
    acceleration = (k * i - motor.damping * w - tau) / motor.inertia
    return np.stack([w, acceleration, (v - motor.resistance * i - k * w) / motor.inductance], axis=-1)


def speed_transfer(motor: Motor) -> tuple[Array, Array]:
    """Return the numerator and denominator of Ω(s)/V(s) = k/((L s + R)(J s + b) + k²), as coefficients."""
    expect(motor, Motor, "motor")
    k = motor.torque_constant
    loops = np.polymul([motor.inductance, motor.resistance], [motor.inertia, motor.damping])
    return np.array([k]), np.polyadd(loops, [k**2])


def motor_poles(motor: Motor) -> NDArray[np.complex128]:
    """Return the two poles of `speed_transfer` in 1/s, the slower first."""
    return np.sort(np.roots(speed_transfer(motor)[1]).astype(np.complex128))[::-1]


def steady_speed(motor: Motor, voltage: ArrayLike, load: ArrayLike = 0.0) -> Array:
    """Return (k v − R load)/(k² + R b), the speed-torque line, in rad/s.

    >>> steady_speed(Motor(1, 0.002, 0.1, 2e-4), 24, load=[0, 1.2]).round(6)
    array([240., 120.])
    """
    expect(motor, Motor, "motor")
    v, tau = numbers(voltage=voltage, load=load)
    k, R = motor.torque_constant, motor.resistance
    return (k * v - R * tau) / (k**2 + R * motor.damping)


def torque_range(
    motor: Motor, speed: ArrayLike, supply: float, current_limit: float | None = None
) -> tuple[Array, Array]:
    """Return the least and greatest steady shaft torque k i − b ω, with |v| ≤ supply and |i| ≤ the limit.

    A speed at which the supply cannot keep the current within its limit is refused.
    """
    expect(motor, Motor, "motor")
    w, supply = as_array(speed, "speed", ()), as_positive(supply, "supply")
    limit = math.inf if current_limit is None else as_positive(current_limit, "current_limit")
    k, R = motor.torque_constant, motor.resistance
    if (np.abs(w) > (fastest := (supply + R * limit) / k)).any():
        raise InputError(f"above a speed of {fastest:g} rad/s the back-EMF drives more than current_limit")
    low, high = (k * np.clip((v - k * w) / R, -limit, limit) - motor.damping * w for v in (-supply, supply))
    return low, high


def with_current_feedback(motor: Motor, gain: float) -> Motor:
    """Return the motor as seen by u under v = u − gain · i: its resistance grows by ``gain``, in V/A.

    A large gain makes a torque source. The loop v = gain (i_d − i) is the case u = gain · i_d.
    """
    expect(motor, Motor, "motor")
    return replace(motor, resistance=motor.resistance + as_positive(gain, "gain"))


def current_loop_gains(
    resistance: float, inductance: float, damping_ratio: float, settling_time: float
) -> tuple[float, float]:
    """Return (kp, ki) of v = kp e + ki ∫e dt, in V/A and V/(A·s), for a winding with its shaft locked.

    The poles get this damping ratio, at most 1, and the real part −4.6/settling_time, so that their decay
    is down to 1% by then. The controller's zero, at −ki/kp, adds overshoot of its own.

    >>> [round(gain) for gain in current_loop_gains(0.2, 0.002, 0.7, 0.002)]
    [9, 21592]
    """
    R, L = as_positive(resistance, "resistance"), as_positive(inductance, "inductance")
    decay = 4.6 / as_positive(settling_time, "settling_time")
    if (zeta := as_positive(damping_ratio, "damping_ratio")) > 1:
        raise InputError(f"damping_ratio must be at most 1, for poles with one real part; got {zeta:g}")
    if 2 * decay * L < R:
        raise InputError(f"a settling_time above {9.2 * L / R:g} s needs a negative kp; ask for less")
    return 2 * decay * L - R, L * (decay / zeta) ** 2


def geared(motor: Motor, ratio: float, load_inertia: float = 0.0, load_damping: float = 0.0) -> Motor:
    """Return the motor, a lossless gearbox and a load as one motor at the output shaft.

    The rotor turns ``ratio`` times as fast as the output, so k becomes G k and J becomes G² J + load_inertia.

    >>> round(geared(Motor(1, 0.002, 0.1, 2e-4), 50, load_inertia=0.25).inertia, 6)
    0.75
    """
    expect(motor, Motor, "motor")
    G = as_positive(ratio, "ratio")
    J, b = (
        as_nonnegative_number(load_inertia, "load_inertia"),
        as_nonnegative_number(load_damping, "load_damping"),
    )
    return replace(
        motor,
        torque_constant=G * motor.torque_constant,
        inertia=G**2 * motor.inertia + J,
        damping=G**2 * motor.damping + b,
    )


def matched_ratio(rotor_inertia: float, load_inertia: float, load_per_torque: float = 0.0) -> float:
    """Return the gear ratio that accelerates the load fastest: r + √(r² + load_inertia/rotor_inertia).

    r, ``load_per_torque``, is a constant opposing torque at the output divided by the motor's torque.

    >>> matched_ratio(1e-4, 1.0)
    100.0
    """
    share = as_positive(load_inertia, "load_inertia") / as_positive(rotor_inertia, "rotor_inertia")
    r = as_number(load_per_torque, "load_per_torque")
    return r + math.sqrt(r**2 + share)


def motor_demand(
    motor: Motor, speed: ArrayLike, acceleration: ArrayLike, load: ArrayLike = 0.0
) -> tuple[Array, Array]:
    """Return the current (J α + b ω + load)/k and the voltage R i + k ω that a motion needs, neglecting L.

    Pass a `geared` motor to give the motion and the load at the joint.
    """
    expect(motor, Motor, "motor")
    w, alpha, tau = numbers(speed=speed, acceleration=acceleration, load=load)
    current = (motor.inertia * alpha + motor.damping * w + tau) / motor.torque_constant
    return current, motor.resistance * current + motor.torque_constant * w
