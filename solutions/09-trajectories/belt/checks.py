"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import trajectory
from robolib.checks import Draw, Drawing, Given, array, close, part, require

from ..shared import plot_of


def given(draw: Draw) -> dict[str, object]:
    return {
        "start": draw.uniform(0.2, 0.6, step=0.02),
        "speed": draw.uniform(0.3, 0.6, step=0.02),
        "time": draw.uniform(1.2, 1.8, step=0.1),
    }


def quintic_of(given: Given, coefficients):
    return trajectory.piecewise([0, given.time], [array(coefficients, (6,), "coefficients")])


@part("It leaves from rest and joins the carton")
def it_leaves_from_rest_and_joins(given: Given, coefficients: object) -> None:
    chase = quintic_of(given, coefficients)
    require(
        close(chase(0), [0, 0, 0]),
        "At t = 0 the position, velocity and acceleration must be zero. List the constant term first.",
    )
    x, xd, xdd = chase(given.time)
    require(
        not close(x, given.start, 0.02),
        "The gripper goes to where the carton was at t = 0. The carton has moved on.",
    )
    require(
        close(x, given.start + given.speed * given.time, 0.02),
        "The gripper is not over the carton. The polynomial is in t, not in t/T.",
    )
    require(close(xd, given.speed, 0.04), "The gripper arrives, but not at the belt's velocity.")
    require(abs(xdd) < 0.1, "The gripper is still accelerating when it arrives, and the carton is not.")


def picture(given: Given, coefficients: object) -> Drawing:
    chase, t = quintic_of(given, coefficients), np.array([0, given.time])
    return (
        plot_of(chase, 0, "$x$ (m)")
        .curve(t, given.start + given.speed * t, "carton", dash=True)
        .figure(size=(5, 3))
    )
