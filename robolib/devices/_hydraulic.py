"""A hydraulic cylinder or motor fed by a servovalve."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array, as_positive, check_fields
from robolib.devices._fields import expect, numbers


@dataclass(frozen=True)
class HydraulicDrive:
    """The linear model T ẋ = u − x, C ṗ = kq x − kc p − A v, m v̇ = A p − b v − load.

    x is the valve's opening as a fraction of its travel, u the command, and p the pressure across the piston.
    For a rotary motor, ``area`` is the displacement in m³/rad and ``mass`` the inertia.

    Attributes:
        area: A, in m².
        mass: m, in kg.
        compliance: C, in m³/Pa. It is V/(4β) at mid-stroke, for an oil volume V of bulk modulus β.
        flow_gain: kq, in m³/s.
        leakage: kc, in m³/(s·Pa): the flow lost for each pascal, in the valve and past the piston.
        valve_time: T, in seconds.
        damping: b, in N·s/m.
    """

    area: float
    mass: float
    compliance: float
    flow_gain: float
    leakage: float
    valve_time: float
    damping: float = 0.0

    def __post_init__(self) -> None:
        check_fields(
            self, positive="area mass compliance flow_gain valve_time", nonnegative="leakage damping"
        )

    @property
    def natural_frequency(self) -> float:
        """√((A² + kc b)/(m C)), in rad/s: the load bouncing on the oil."""
        return math.sqrt((self.area**2 + self.leakage * self.damping) / (self.mass * self.compliance))

    @property
    def damping_ratio(self) -> float:
        """The damping ratio of that bounce."""
        return (self.leakage / self.compliance + self.damping / self.mass) / (2 * self.natural_frequency)


def valve_flow(opening: ArrayLike, pressure: ArrayLike, supply: float, full_flow: float) -> Array:
    """Return full_flow · x · √(1 − sgn(x) p/supply), the flow in m³/s through a valve with no overlap.

    The opening x is clipped to ±1. A load pressure p above the supply's drives the oil backwards.

    >>> valve_flow(0.5, [0, 15e6], supply=20e6, full_flow=4e-4) * 1e4
    array([2., 1.])
    """
    x, p = numbers(opening=opening, pressure=pressure)
    drop = 1 - np.sign(x) * p / as_positive(supply, "supply")
    return as_positive(full_flow, "full_flow") * np.clip(x, -1, 1) * np.sign(drop) * np.sqrt(np.abs(drop))


def hydraulic_rates(
    drive: HydraulicDrive, state: ArrayLike, command: ArrayLike, load: ArrayLike = 0.0
) -> Array:
    """Return the derivative of the state (position, speed, pressure, opening)."""
    expect(drive, HydraulicDrive, "drive")
    s = as_array(state, "state", (4,))
    v, p, x, u, f = numbers(
        speed=s[..., 1], pressure=s[..., 2], opening=s[..., 3], command=command, load=load
    )
    acceleration = (drive.area * p - drive.damping * v - f) / drive.mass
    squeeze = (drive.flow_gain * x - drive.leakage * p - drive.area * v) / drive.compliance
    return np.stack([v, acceleration, squeeze, (u - x) / drive.valve_time], axis=-1)


def hydraulic_transfer(drive: HydraulicDrive) -> tuple[Array, Array]:
    """Return both polynomials of speed/command = A kq/((T s + 1)((C s + kc)(m s + b) + A²))."""
    expect(drive, HydraulicDrive, "drive")
    oil = np.polyadd(
        np.polymul([drive.compliance, drive.leakage], [drive.mass, drive.damping]), [drive.area**2]
    )
    return np.array([drive.area * drive.flow_gain]), np.asarray(np.polymul([drive.valve_time, 1], oil), float)
