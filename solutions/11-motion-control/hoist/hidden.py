"""The values of the gains and of the sag, which a visible check would give away."""

import math

from robolib import control
from robolib.checks import Function, Given, expect, part

from ...reading import within


def travel_per_radian(given: Given) -> float:
    """How far the tray rises for each radian of the motor."""
    return given._diameter / 2 / given.ratio


def load_inertia(given: Given) -> float:
    """The inertia of the two masses, as the motor feels it."""
    return (given._tray + given._counterweight) * travel_per_radian(given) ** 2


@part("The poles are as specified", weight=2)
def places_the_poles(given: Given, typed_gains: tuple[float, float]) -> None:
    kp, kd = typed_gains
    load = load_inertia(given)
    difference_of_masses = (given._tray - given._counterweight) * travel_per_radian(given) ** 2

    def gains_suit(inertia: float) -> bool:
        """Whether ωn is right to 1% and ζ to 2%. We compare gains, since it is they that were rounded."""
        wanted_kp, _ = control.pd_gains(inertia, given.zeta, given.omega)
        kd_for_this_kp = 2 * given.zeta * math.sqrt(inertia * kp)
        return within(kp, wanted_kp, 0.0201) and within(kd, kd_for_this_kp, 0.02)

    # Each of these gives the inertia that a student who made the mistake designed for.
    mistakes: dict[str, Function] = {
        "The drawing gives the pulley's diameter, not its radius.": lambda _: given.rotor + 4 * load,
        "The counterweight cancels weight, but it adds inertia.": lambda _: (
            given.rotor + difference_of_masses
        ),
        "You left out the rotor.": lambda _: load,
    }
    expect(
        given.rotor + load,
        gains_suit,
        mistakes,
        otherwise="These gains give other poles. "
        "Write the kinetic energy of all three moving parts in terms of the motor's speed.",
    )


@part("The spring holds the load at that sag")
def holds_the_load(given: Given, typed_sag: float) -> None:
    travel = travel_per_radian(given)
    kp, _ = control.pd_gains(given.rotor + load_inertia(given), given.zeta, given.omega)
    holding_torque = 9.81 * (given._tray - given._counterweight) * travel
    wanted = holding_torque / kp * travel

    def in_metres(angle: float) -> float:
        return angle * travel

    expect(
        typed_sag,
        lambda sag: within(sag, wanted, 0.015),
        {"This is the error of the motor's angle. Turn it into metres at the tray.": in_metres},
        otherwise="At this sag, the torque of the specified controller does not balance the load. "
        "At rest, kp times the motor's error equals the torque of the unbalanced weight at the motor.",
    )
