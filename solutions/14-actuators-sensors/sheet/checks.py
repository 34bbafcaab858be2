"""A motor's constants from its data sheet. They are right if that motor would give the sheet's figures."""

import numpy as np

from robolib import devices
from robolib.checks import Draw, Given, Hint, number, part, require

from ...reading import positive
from ..shared import produces

RADIANS_PER_SECOND_IN_ONE_RPM = 2 * np.pi / 60


def given(draw: Draw) -> dict[str, object]:
    return {
        "volts": draw.choice([12, 18, 24, 36, 48]),
        "no_load_rpm": 50 * draw.integer(60, 160),
        "no_load_amps": draw.uniform(0.25, 0.5, step=0.01),
        "stall_amps": draw.uniform(5, 12, step=0.1),
    }


def steady_volts(R: float, k: float, speed: float, amps: float) -> float:
    """The voltage that keeps this current flowing at this speed."""
    motor = devices.Motor(R, 1, k, 1)
    _, volts = devices.motor_demand(motor, speed, 0, load=k * amps)
    return float(volts)


def idle_amps(k: float, b: float, speed: float) -> float:
    """The current that keeps a motor with no load at this speed."""
    amps, _ = devices.motor_demand(devices.Motor(1, 1, k, 1, b), speed, 0)
    return float(amps)


@part("The stalled motor draws the stall current")
def stalls(given: Given, R_motor: object) -> None:
    R = positive(R_motor, "R_motor")
    require(
        produces(given.volts, lambda R: steady_volts(R, 1, 0, given.stall_amps), R),
        "With this resistance, the stalled motor would draw another current. At stall there is no back-EMF.",
    )


@part("The voltages balance with no load", weight=2)
def voltages_balance(given: Given, R_motor: object, k_motor: object) -> None:
    R = positive(R_motor, "R_motor")
    k = positive(k_motor, "k_motor")
    speed = given.no_load_rpm * RADIANS_PER_SECOND_IN_ONE_RPM

    def balances(speed: float, amps: float) -> bool:
        return produces(given.volts, lambda k: steady_volts(R, k, speed, amps), k)

    if balances(speed, given.no_load_amps):
        return
    require(
        not balances(speed, 0), "You neglected the no-load current: the resistance takes some of the voltage."
    )
    require(
        not balances(given.no_load_rpm, given.no_load_amps),
        "This is in volts per rpm. Convert the speed to rad/s.",
    )
    raise Hint(
        "With no load, your motor's back-EMF and the drop across its resistance do not add up to the supply."
    )


@part("The torques balance with no load")
def torques_balance(given: Given, k_motor: object, b_motor: object) -> None:
    k = positive(k_motor, "k_motor")
    b = number(b_motor, "b_motor")
    require(b >= 0, "b_motor cannot be negative: friction opposes the motion.")
    require(b > 0, "b_motor is tiny, but not zero. Give it to four significant digits, as in 1.234e-5.")

    def balances(speed: float) -> bool:
        return produces(given.no_load_amps, lambda k, b: idle_amps(k, b, speed), k, b)

    if balances(given.no_load_rpm * RADIANS_PER_SECOND_IN_ONE_RPM):
        return
    require(not balances(given.no_load_rpm), "This is in N m per rpm. Convert the speed to rad/s.")
    raise Hint(
        "With no load, friction should take all of your motor's torque, and with this b_motor it does not."
    )
