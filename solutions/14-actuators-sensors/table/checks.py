"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import devices, viz
from robolib.checks import Draw, Drawing, Given, close, expect, once, part, require

from ..shared import positive


def given(draw: Draw) -> dict[str, object]:
    R, k, J, J_load, friction, speed, durations, supply, rms = draw.choice(
        [
            (0.8, 0.08, 6e-5, 0.86, 2, 7, [0.22, 0.35, 0.18, 0.45], 41.3, 4.89),
            (0.6, 0.07, 4e-5, 0.72, 3, 5.5, [0.28, 0.3, 0.2, 0.55], 31.9, 2.77),
            (1, 0.1, 8e-5, 1.16, 2.5, 8, [0.3, 0.42, 0.22, 0.4], 53.4, 5.33),
            (0.7, 0.09, 5e-5, 1, 3.5, 6, [0.2, 0.45, 0.24, 0.5], 43.3, 3.35),
        ]
    )
    size, winding = 0.4 * 6 ** draw.uniform(0, 1), draw.uniform(0.7, 1.3, step=0.1)
    return {
        "R": round(R * winding**2, 3),
        "k": round(k * winding, 4),
        "J_rotor": J,
        "J_load": round(J_load * size**2, 3),
        "friction": round(friction * size, 2),
        "top_speed": round(speed / size, 2),
        "durations": np.array(durations),
        "supply": round(supply * winding, 1),
        "max_rms": round(rms / winding, 2),
    }


@once
def cycle(given: Given, ratio: object):
    """What meters on your drive would show: the table's speed, the current and the voltage, at equal steps of time."""
    G, knots = positive(ratio, "ratio"), np.r_[0, np.cumsum(given.durations)]
    require(G >= 1, "The ratio is the motor's speed over the table's, so it is above 1.")
    t = np.arange(0, knots[-1] + 5e-5, 1e-4)
    ends = np.interp(t, knots, [0, given.top_speed, given.top_speed, 0, 0])
    speed, joint = (
        (ends[1:] + ends[:-1]) / 2,
        devices.geared(devices.Motor(given.R, 1, given.k, given.J_rotor), G, given.J_load),
    )
    return (
        t[1:],
        speed,
        *devices.motor_demand(joint, speed, np.diff(ends) / 1e-4, given.friction * (speed > 1e-9)),
    )


def heating(given: Given, cycle):
    """The supply's power that does not go into friction can only heat the winding."""
    _, speed, i, v = cycle
    return np.mean(v * i - given.friction * speed)


@part("The drive stays within both limits", weight=3)
def drive_stays_within_both_limits(given: Given, cycle) -> None:
    volts = np.abs(cycle[3]).max()
    require(
        volts <= 1.001 * given.supply,
        "The motor runs out of voltage. Look at the end of the acceleration, where back-EMF and current are both high.",
        f"It needs {volts:.1f} V.",
    )
    require(
        heating(given, cycle) <= 1.002 * given.R * given.max_rms**2,
        "The motor overheats. Did you include the rotor's reflected inertia and the friction?",
    )


@part("Your RMS current accounts for the heat", weight=2)
def your_rms_current_accounts_for_heat(given: Given, cycle, i_rms: object) -> None:
    moving = np.mean(cycle[1] > 1e-9)
    expect(
        positive(i_rms, "i_rms"),
        lambda i: close(given.R * i**2 / heating(given, cycle), 1, 6e-3),
        {"The wait is part of the cycle, and the motor cools during it.": lambda i: i * np.sqrt(moving)},
        otherwise="Weight each phase's squared current by its duration. Friction helps while the table brakes.",
    )


def picture(given: Given, cycle) -> Drawing:
    t, _, i, v = cycle
    volts = (
        viz.Plot("time (s)", "voltage (V)").curve(t, v).hline(given.supply, "supply", color="red", dash=True)
    )
    return viz.figure(viz.Plot("time (s)", "current (A)").curve(t, i), volts, size=(7, 2.8))
