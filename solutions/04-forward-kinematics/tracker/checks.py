"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import kinematics, model
from robolib.checks import (
    Draw,
    Drawing,
    Function,
    array,
    close,
    expect,
    once,
    part,
    require,
    transform,
    unpack,
)
from robolib.geometry import se3

from ..shared import one_at_a_time, small_arm, some_screws, table_of_screws


def identified(draw: Draw, identify, kinds):
    n, shots = len(kinds), []
    robot = model.from_screws(some_screws(draw, kinds), draw.transform())

    def measure(q):
        shots.append(array(q, (n,), "The q that you measure at"))
        require(np.abs(shots[-1]) <= 0.8 + 1e-9, "A joint went past 0.8 and tore a cable.")
        require(len(shots) <= 20 * n, "That is far too many shots.")
        return kinematics.forward(robot, shots[-1])

    S, M = unpack(identify(measure, n), 2, "The result")
    require(close(transform(M, "M"), robot.home, 1e-6), "M is the tool's pose with every joint at zero.")
    expect(
        table_of_screws(S, n, "S"),
        lambda S: close(S, robot.screws, 1e-5),
        {
            "These are the body screws. Which side of M does a space screw's exponential stand on?": lambda S: (
                S @ se3.adjoint(robot.home).T
            ),
            "The logarithm gives the screw axis times the joint value.": lambda S: (
                S / np.linalg.norm(S[0, :3])
            ),
        },
        otherwise="With only one joint away from zero, the product has a single exponential. Solve for it.",
    )
    return len(shots)


@part("A revolute arm", weight=3)
def revolute_arm(draw: Draw, identify: Function) -> None:
    identified(draw, identify, "RRR")


@part("Within the budget of shots")
def within_budget_of_shots(draw: Draw, identify: Function) -> None:
    require(
        identified(draw, identify, "RRRR") <= 5,
        "You took more than n + 1 shots. Measure the home pose only once.",
    )


@once
def surveyed(identify: Function):
    robot = small_arm()
    S, M = unpack(identify(lambda q: kinematics.forward(robot, q), 3), 2, "The result")
    return table_of_screws(S, 3, "S"), transform(M, "M")


def picture(surveyed) -> Drawing:
    def yours(q):  # The rows need not be unit screws, so that a wrong scale shows too.
        return se3.exp(q @ surveyed[0]) @ surveyed[1]

    return one_at_a_time(
        "The tool of a 3R arm (lines) and of your model (dots)",
        lambda q: kinematics.forward(small_arm(), q),
        yours,
        3,
    )
