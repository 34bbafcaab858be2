"""The numbers, drawings and checks that students can read."""

from robolib import control
from robolib.checks import Draw, Given, once, part, require

from ..shared import near, positive


def given(draw: Draw) -> dict[str, object]:
    return {
        "k": 500 * draw.integer(8, 30),
        "omega_free": draw.integer(10, 18),
        "omega_contact": draw.integer(30, 48),
        "zeta_contact": draw.uniform(0.6, 0.9, step=0.05),
    }


@once
def modes(given: Given, M_axis: object, D_axis: object, K_axis: object):
    M, D, K = positive(M_axis, "M_axis"), positive(D_axis, "D_axis"), positive(K_axis, "K_axis")
    return control.second_order(M, D, K), control.second_order(M, D, K + given.k)


@part("The frequencies")
def checks_frequencies(given: Given, modes) -> None:
    require(
        near(modes[0].natural_frequency, given.omega_free),
        "The frequency in free air is wrong. Only the controller's own spring acts there.",
    )
    require(
        near(modes[1].natural_frequency, given.omega_contact),
        "The frequency in contact is wrong. Both springs act on the mass, so their stiffnesses add.",
    )


@part("The damping")
def checks_damping(given: Given, modes) -> None:
    require(
        not near(modes[0].damping_ratio, given.zeta_contact),
        "You have set the damping ratio in free air; in contact it is lower.",
    )
    require(
        near(modes[1].damping_ratio, given.zeta_contact),
        "The damping ratio in contact is wrong. Compare with the standard second-order form.",
    )
