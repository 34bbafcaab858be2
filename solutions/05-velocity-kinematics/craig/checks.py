"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import kinematics, model
from robolib.checks import Draw, Drawing, Function, agrees, array, once, part
from robolib.geometry import se3

from ..shared import machine, tip_velocities


def tried(draw: Draw, modified_jacobian, arms, reach):
    def library(rows, joints, q, tip, convention="modified"):
        return kinematics.jacobian(model.from_dh(rows, joints, convention), q, "geometric", point=tip)

    def a_frame_early(rows, joints, q, tip):
        frames = [
            kinematics.forward(model.from_dh(rows[:k], joints[:k], "modified"), q[:k])
            for k in range(1, len(q) + 1)
        ]
        early = np.array([np.eye(4), *frames[:-1]])
        return kinematics.jacobian(
            machine(joints, early[:, :3, 3], early[:, :3, 2], frames[-1]), 0 * q, "geometric", point=tip
        )

    agrees(
        modified_jacobian,
        library,
        [
            (
                draw.uniform(0.2, 1.2, (len(joints), 4)),
                joints,
                draw.uniform(-1, 1, len(joints)),
                reach * draw.direction(),
            )
            for joints in arms
        ],
        {
            "In a modified table, joint i acts along the z axis of frame {i}, not of frame {i − 1}.": a_frame_early,
            "You read the table in the standard convention.": lambda *case: library(*case, "standard"),
            "The linear rows come first in the geometric Jacobian.": lambda *case: np.roll(
                library(*case), 3, axis=0
            ),
            "You left out tip.": lambda rows, joints, q, tip: library(rows, joints, q, 0 * tip),
        },
        otherwise="Check which frame holds each joint's axis, what a prismatic joint changes and contributes, and that tip is carried into frame {0}.",
    )


@part("Revolute joints, with the tip at the last origin")
def revolute_joints_with_tip_at_last(draw: Draw, modified_jacobian: Function) -> None:
    tried(draw, modified_jacobian, ["RRR", "RRRRRR"], 0)


@part("Any tip")
def any_tip(draw: Draw, modified_jacobian: Function) -> None:
    tried(draw, modified_jacobian, ["RRRR", "R"], 0.3)


@part("Prismatic joints too")
def prismatic_joints_too(draw: Draw, modified_jacobian: Function) -> None:
    tried(draw, modified_jacobian, ["RRPR", "PRP"], 0.3)


@once
def example(modified_jacobian: Function):
    case = (
        np.array([[0, 0, 0.4, 0], [0.1, np.pi / 2, 0, 0], [0.1, np.pi / 2, 0.3, 0]]),
        "RRP",
        np.array([1.9, 1.4, 0.2]),
        np.array([0.1, 0.05, 0.2]),
    )
    return case, array(modified_jacobian(*case), (6, 3), "The result")


def picture(example) -> Drawing:
    (rows, joints, q, tip), J = example
    robot = model.from_dh(rows, joints, "modified")
    return tip_velocities(model.from_screws(robot.screws, robot.home @ se3.make(p=tip)), q, J[:3].T)
