"""The time derivative of a body Jacobian, compared with the library's on random arms."""

import numpy as np

from robolib import kinematics, model
from robolib.checks import Array, Draw, Function, agrees, part

from ..shared import TOLERANCE, screws_and_values


def from_the_library(J: Array, qd: Array, frame: str = "body") -> Array:
    # At home, with {b} on {s}, the columns of a robot's Jacobians are just its screw axes.
    robot = model.from_screws(J.T, np.eye(4))
    return kinematics.jacobian_derivative(robot, np.zeros(len(qd)), qd, frame)


def as_in_space(J: Array, qd: Array) -> Array:
    return from_the_library(J, qd, "space")


def negated(J: Array, qd: Array) -> Array:
    return -from_the_library(J, qd)


@part("The derivative")
def derivative(draw: Draw, body_derivative: Function) -> None:
    cases = []
    for kinds in ["RRR", "RPRRRR"]:
        screws, qd = screws_and_values(draw, kinds)
        cases.append((screws.T, qd))
    agrees(
        body_derivative,
        from_the_library,
        cases,
        {
            "This is the rule for the space Jacobian. Which joints lie between the tool and axis i?": (
                as_in_space
            ),
            "The sign is wrong: seen from the tool, the links behind it move backwards.": negated,
        },
        otherwise="This is not the rate at which J_b changes. Which link carries axis i, "
        "and how does that link move as seen from the tool?",
        tol=TOLERANCE,
    )
