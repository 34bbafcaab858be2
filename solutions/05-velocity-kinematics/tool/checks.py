"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import kinematics, model
from robolib.checks import Draw, Drawing, Function, agrees, array, once, part
from robolib.geometry import se3

from ..shared import any_arm, tip_velocities


def tried(draw: Draw, body_jacobian, arms):
    def seen(frame, sign=1):
        return lambda B, q: kinematics.jacobian(model.from_screws(B, np.eye(4)), sign * q, frame)

    agrees(
        body_jacobian,
        seen("body"),
        [(np.array(robot.screws), q) for robot, q in (any_arm(draw, kinds) for kinds in arms)],
        {
            "You carried each axis by the joints before it. Seen from the tool, it is moved by those after it.": seen(
                "space"
            ),
            "Seen from the tool, the later joints move an axis backwards: an inverse is missing.": seen(
                "body", -1
            ),
            "These are the axes at home. They change with q.": lambda B, q: B.T,
        },
        otherwise="The last column is the last axis, unchanged. Work back from there, and mind the order of the inverted factors.",
    )


@part("Two joints")
def two_joints(draw: Draw, body_jacobian: Function) -> None:
    tried(draw, body_jacobian, ["RR", "RR"])


@part("Any arm", weight=2)
def checks_any_arm(draw: Draw, body_jacobian: Function) -> None:
    tried(draw, body_jacobian, ["RRPR", "R", "PRRRRPR"])


def example_arm():
    return model.from_dh([[0, np.pi / 2, 0.4, 0], [0.5, 0, 0, 0], [0.4, 0, 0, 0]]), np.array([1.9, 0.9, -2.3])


@once
def example(body_jacobian: Function):
    robot, q = example_arm()
    return array(
        body_jacobian(robot.screws @ se3.adjoint(se3.inverse(robot.home)).T, q), (6, 3), "The result"
    )


def picture(example) -> Drawing:
    robot, q = example_arm()
    return tip_velocities(robot, q, (kinematics.forward(robot, q)[:3, :3] @ example[3:]).T)
