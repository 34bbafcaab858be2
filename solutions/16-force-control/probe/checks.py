"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import control
from robolib.checks import Draw, Given, close, number, part, require

from ..shared import near, positive, wall


def given(draw: Draw) -> dict[str, object]:
    K, k, x = 100 * draw.integer(15, 30), 100 * draw.integer(30, 90), draw.uniform(0.03, 0.08, step=0.0005)
    goals = np.round(x + np.array([0.011, 0.032]), 2)
    return {
        "K": K,
        "goals": goals,
        "forces": np.round([control.contact_equilibrium(K, [g, 0], wall(k, (x, 0)))[1][0] for g in goals], 4),
    }


@part("The stiffness")
def checks_stiffness(given: Given, k_wall: object) -> None:
    def explains(k):
        low, high = (control.contact_equilibrium(given.K, [g, 0], wall(k))[1][0] for g in given.goals)
        return close(high - low, given.forces[1] - given.forces[0], 1e-3)

    k = positive(k_wall, "k_wall")
    require(
        not near(k, np.ptp(given.forces) / np.ptp(given.goals)),
        "That is the stiffness of the robot and the wall in series. Part of the goal's motion only stretched the robot's spring.",
    )
    require(
        explains(k),
        "A wall of this stiffness would not give the measured rise in force. Compliances in series add.",
    )


@part("The position")
def checks_position(given: Given, x_wall: object) -> None:
    shares = (given.goals - number(x_wall, "x_wall")) / given.forces
    slack = 3e-5 * abs(1 / given.forces[0] - 1 / given.forces[1])
    require(
        abs(shares[0] - shares[1]) < slack,
        "The force should be proportional to the goal's depth behind the undisturbed surface. The tip itself rests inside the wall.",
    )
