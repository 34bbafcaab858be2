"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import devices
from robolib.checks import Draw, Given, expect, part, require

from ..shared import positive


def given(draw: Draw) -> dict[str, object]:
    return {
        "volts": draw.choice([12, 18, 24, 36, 48]),
        "no_load_rpm": 50 * draw.integer(60, 160),
        "no_load_amps": draw.uniform(0.25, 0.5, step=0.01),
        "stall_amps": draw.uniform(5, 12, step=0.1),
    }


def rates(R, k, b, rpm, amps, volts):
    """The torque and the voltage left over, which are zero in a steady state."""
    return devices.motor_rates(devices.Motor(R, 1, k, 1, b), [0, rpm * np.pi / 30, amps], volts)[1:]


@part("The stalled motor draws the stall current")
def stalled_motor_draws_stall_current(given: Given, R_motor: object) -> None:
    left = rates(positive(R_motor, "R_motor"), 1, 0, 0, given.stall_amps, given.volts)[1]
    require(
        abs(left) < 3e-3 * given.volts,
        "At stall there is no back-EMF, and the whole voltage is across the resistance.",
    )


@part("The voltages balance with no load", weight=2)
def voltages_balance_with_no_load(given: Given, R_motor: object, k_motor: object) -> None:
    R, k = positive(R_motor, "R_motor"), positive(k_motor, "k_motor")

    def balanced(k, amps=given.no_load_amps):
        return abs(rates(R, k, 0, given.no_load_rpm, amps, given.volts)[1]) < 3e-3 * given.volts

    require(
        balanced(k) or not balanced(k, 0),
        "You neglected the no-load current: the resistance takes some of the voltage.",
    )
    expect(
        k,
        balanced,
        {"This is in volts per rpm. Convert the speed to rad/s.": lambda k: k * 30 / np.pi},
        otherwise="With no load, the back-EMF and the drop across the resistance must add up to the supply.",
    )


@part("The torques balance with no load")
def torques_balance_with_no_load(given: Given, k_motor: object, b_motor: object) -> None:
    k, b = positive(k_motor, "k_motor"), positive(b_motor, "b_motor")
    left = rates(1, k, b, given.no_load_rpm, given.no_load_amps, 0)[0]
    require(
        abs(left) < 3e-3 * k * given.no_load_amps,
        "With no load, friction takes all of the motor's torque. Use the speed in rad/s.",
    )
