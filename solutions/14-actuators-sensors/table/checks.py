"""A gear ratio for a turntable, judged by running its cycle through the library's model of the drive."""

from dataclasses import dataclass

import numpy as np

from robolib import devices, viz
from robolib.checks import Array, Draw, Drawing, Given, close, expect, once, part, require

from ...reading import positive

TIME_STEP = 1e-4
#: R, k, J_rotor, J_load, friction, top speed, durations, supply and RMS limit, before they are scaled.
DESIGNS = [
    (0.8, 0.08, 6e-5, 0.86, 2.0, 7.0, [0.22, 0.35, 0.18, 0.45], 41.3, 4.89),
    (0.6, 0.07, 4e-5, 0.72, 3.0, 5.5, [0.28, 0.3, 0.2, 0.55], 31.9, 2.77),
    (1.0, 0.1, 8e-5, 1.16, 2.5, 8.0, [0.3, 0.42, 0.22, 0.4], 53.4, 5.33),
    (0.7, 0.09, 5e-5, 1.0, 3.5, 6.0, [0.2, 0.45, 0.24, 0.5], 43.3, 3.35),
]


@dataclass
class Meters:
    """What meters on the drive would show, at equal steps of time. The speed is the table's."""

    t: Array
    speed: Array
    current: Array
    voltage: Array


def given(draw: Draw) -> dict[str, object]:
    R, k, J_rotor, J_load, friction, speed, durations, supply, rms = draw.choice(DESIGNS)
    size = 0.4 * 6 ** draw.uniform(0, 1)
    winding = draw.uniform(0.7, 1.3, step=0.1)
    return {
        "R": round(R * winding**2, 3),
        "k": round(k * winding, 4),
        "J_rotor": J_rotor,
        "J_load": round(J_load * size**2, 3),
        "friction": round(friction * size, 2),
        "top_speed": round(speed / size, 2),
        "durations": np.array(durations),
        "supply": round(supply * winding, 1),
        "max_rms": round(rms / winding, 2),
    }


@once
def cycle(given: Given, ratio: object) -> Meters:
    G = positive(ratio, "ratio")
    require(G >= 1, "The ratio is the motor's speed over the table's, so it is above 1.")
    changes = np.cumsum([0, *given.durations])
    t = np.arange(0, changes[-1] + TIME_STEP / 2, TIME_STEP)
    speed_at_ticks = np.interp(t, changes, [0, given.top_speed, given.top_speed, 0, 0])
    speed = (speed_at_ticks[1:] + speed_at_ticks[:-1]) / 2
    acceleration = np.diff(speed_at_ticks) / TIME_STEP
    friction = np.where(speed > 1e-9, given.friction, 0)
    drive = devices.geared(devices.Motor(given.R, 1, given.k, given.J_rotor), G, given.J_load)
    current, voltage = devices.motor_demand(drive, speed, acceleration, friction)
    return Meters(t[1:], speed, current, voltage)


def heating(given: Given, cycle: Meters) -> float:
    """The supply's mean power that does not go into friction can only heat the winding."""
    return float(np.mean(cycle.voltage * cycle.current - given.friction * cycle.speed))


def at_most(value: float, limit: float, share: float) -> bool:
    return value <= limit or close(value / limit, 1, share)


@part("The drive stays within both limits", weight=3)
def within_limits(given: Given, cycle: Meters) -> None:
    volts = np.abs(cycle.voltage).max()
    require(
        at_most(volts, given.supply, 1e-3),
        "The motor runs out of voltage. "
        "It needs most at the end of the acceleration, where back-EMF and current are both high.",
        f"It needs {volts:.1f} V.",
    )
    require(
        at_most(heating(given, cycle), given.R * given.max_rms**2, 2e-3),
        "The motor overheats: at this ratio, the RMS current is above its limit. "
        "The current has to accelerate the table and the rotor, and to overcome the friction.",
    )


@part("Your RMS current accounts for the heat", weight=2)
def accounts_for_heat(given: Given, cycle: Meters, i_rms: object) -> None:
    share_moving = given.durations[:3].sum() / given.durations.sum()
    heat = heating(given, cycle)

    def with_the_wait(current: float) -> float:
        return current * np.sqrt(share_moving)

    expect(
        positive(i_rms, "i_rms"),
        lambda current: close(current * np.sqrt(given.R / heat), 1, 3e-3),
        {"You left out the wait. It is part of the cycle, and the motor cools during it.": with_the_wait},
        otherwise="This is not the RMS current at your ratio. "
        "Each phase counts by its duration, and friction helps while the table brakes.",
    )


def picture(given: Given, cycle: Meters) -> Drawing:
    current = viz.Plot("time (s)", "current (A)")
    current.curve(cycle.t, cycle.current)
    voltage = viz.Plot("time (s)", "voltage (V)")
    voltage.curve(cycle.t, cycle.voltage)
    voltage.hline(given.supply, "supply", color="red", dash=True)
    return viz.figure(current, voltage, size=(7, 2.8))
