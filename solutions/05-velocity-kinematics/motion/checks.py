"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import kinematics, model
from robolib.checks import Draw, Function, agrees, part

from ..shared import any_arm


@part("The derivative")
def checks_derivative(draw: Draw, body_derivative: Function) -> None:
    def library(frame, sign=1):
        # At home, with {b} on {s}, a robot's Jacobians are just its screw axes.
        return lambda J, qd: (
            sign * kinematics.jacobian_derivative(model.from_screws(J.T, np.eye(4)), 0 * qd, qd, frame)
        )

    agrees(
        body_derivative,
        library("body"),
        [
            (np.array(robot.screws.T), qd)
            for robot, qd in (any_arm(draw, kinds) for kinds in ["RRR", "RPRRRR"])
        ],
        {
            "This is the rule for the space Jacobian. Which joints lie between the tool and axis i?": library(
                "space"
            ),
            "The sign is wrong: seen from the tool, the links behind it move backwards.": library("body", -1),
        },
        otherwise="Column i changes at ad(V) times itself, where V is the twist of its link relative to the tool. The last column is constant.",
    )
