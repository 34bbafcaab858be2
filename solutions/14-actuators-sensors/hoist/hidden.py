"""The parts that only grading runs."""

import numpy as np

from robolib.checks import Given, expect, number, part, require

from ..shared import near, positive


def speeds(given: Given):
    """The drum's and the rope's speed while the motor turns at 1 rad/s."""
    drum = given._teeth[0] / given._teeth[1]
    return drum, drum * given._diameter / 2


@part("The kinetic energy is that of all the parts", weight=2)
def kinetic_energy_is_that_of_all(given: Given, J_hoist: object) -> None:
    J, (drum, rope), (car, weight) = positive(J_hoist, "J_hoist"), speeds(given), given._masses

    def stores(J, masses=(car, weight), rope=rope):
        return near(J, np.dot([given.J_rotor, given.J_drum, *masses], np.square([1, drum, rope, rope])))

    if not stores(J):
        require(
            not stores(J, (car, -weight)),
            "A counterweight cancels weight, but it adds inertia: it moves too.",
        )
        require(not stores(J, rope=2 * rope), "The drawing gives the drum's diameter, not its radius.")
    expect(
        J,
        stores,
        {"This is the inertia at the drum. Refer it to the motor.": lambda J: J * drum**2},
        otherwise="Write each part's speed in terms of the motor's, and add up the kinetic energies.",
    )


@part("The motor's power would just lift the load")
def motor_power_would_just_lift_load(given: Given, i_hold: object) -> None:
    power, lift = given.k * abs(number(i_hold, "i_hold")), 9.81 * speeds(given)[1] * np.array(given._masses)
    require(not near(power, lift.sum()), "The counterweight falls as the car rises, so it helps the motor.")
    require(
        near(power, lift @ [1, -1]),
        "Find the torque on the drum from the two ropes, and pass it through the gears. Mind the drum's radius.",
    )
