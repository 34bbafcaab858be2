"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import dynamics
from robolib.checks import Draw, Function, array, close, expect, once, part, require

from ..shared import random_arm, states


@once
def trials(draw: Draw, coriolis: Function):
    found = []
    for joints in "RR", "RPRR":
        robot, (q, qd) = random_arm(draw, joints), states(draw, len(joints), 2, 1)[0]
        C = coriolis(
            lambda q: dynamics.mass_matrix(robot, array(q, (robot.dof,), "The argument of mass")), q, qd
        )
        found.append((robot, q, qd, array(C, (robot.dof, robot.dof), "The result")))
    return found


@part("C q̇ is the velocity torque")
def c_q_is_velocity_torque(trials) -> None:
    for robot, q, qd, C in trials:
        expect(
            C,
            lambda C: close(C @ qd, dynamics.coriolis_torque(robot, q, qd), 1e-3),
            {
                "The factor of one half is missing.": lambda C: C / 2,
                "This is the transpose of C.": np.transpose,
            },
            otherwise="Check which index of your array of derivatives is the one you differentiated by.",
        )


@part("It is the matrix of the Christoffel symbols")
def it_is_matrix_of_christoffel_symbols(trials) -> None:
    for robot, q, qd, C in trials:
        require(
            close(C, dynamics.coriolis_matrix(robot, q, qd), 1e-4),
            "Many matrices give the same C q̇. Use all three terms of each symbol.",
        )
