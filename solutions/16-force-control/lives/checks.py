"""One axis of an impedance. Its poles must be as specified, in free air and against the wall."""

import math
from typing import NamedTuple

from robolib import control
from robolib.checks import Draw, Given, expect, once, part, require

from ...reading import positive, within

TOLERANCE = 0.005


class Axis(NamedTuple):
    mass: float
    free: control.SecondOrder
    in_contact: control.SecondOrder


def given(draw: Draw) -> dict[str, object]:
    return {
        "k": 500 * draw.integer(8, 30),
        "omega_free": draw.integer(10, 18),
        "omega_contact": draw.integer(30, 48),
        "zeta_contact": draw.uniform(0.6, 0.9, step=0.05),
    }


@once
def axis(given: Given, M_axis: object, D_axis: object, K_axis: object) -> Axis:
    mass = positive(M_axis, "M_axis")
    damping = positive(D_axis, "D_axis")
    stiffness = positive(K_axis, "K_axis")
    free = control.second_order(mass, damping, stiffness)
    in_contact = control.second_order(mass, damping, stiffness + given.k)
    return Axis(mass, free, in_contact)


@part("The frequencies")
def has_the_frequencies(given: Given, axis: Axis) -> None:
    require(
        within(axis.free.natural_frequency, given.omega_free, TOLERANCE),
        "The frequency in free air is wrong. Only the controller's own spring acts there.",
        f"It is {axis.free.natural_frequency:.2f} rad/s.",
    )
    # This slip may be only 2%, so we test for it first, and with no allowance for rounding.
    with_wall_alone = math.sqrt(given.k / axis.mass)
    require(
        not math.isclose(with_wall_alone, given.omega_contact, rel_tol=TOLERANCE),
        "Your mass suits the wall's spring alone. In contact the controller's spring acts as well.",
    )
    require(
        within(axis.in_contact.natural_frequency, given.omega_contact, TOLERANCE),
        "The frequency in contact is wrong. Put the wall's force into the equation of motion.",
        f"It is {axis.in_contact.natural_frequency:.2f} rad/s.",
    )


@part("The damping")
def has_the_damping(given: Given, axis: Axis) -> None:
    in_free_air = "You have set the damping ratio in free air; in contact it is lower."
    expect(
        axis.in_contact.damping_ratio,
        lambda zeta: within(zeta, given.zeta_contact, TOLERANCE),
        {in_free_air: lambda _: axis.free.damping_ratio},
        otherwise="The damping ratio in contact is wrong. Compare with the standard second-order form.",
        detail=f"It is {axis.in_contact.damping_ratio:.3f}.",
    )
