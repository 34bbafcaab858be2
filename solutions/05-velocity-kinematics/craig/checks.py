"""The geometric Jacobian of a modified DH table, compared with the library's on random tables."""

import numpy as np

from robolib import kinematics, model
from robolib.checks import Array, Draw, Drawing, Function, agrees, array, once, part
from robolib.geometry import se3

from ...mechanisms import screw_axes
from ..shared import TOLERANCE, tip_velocities

EXAMPLE_ROWS = np.array([[0, 0, 0.4, 0], [0.1, np.pi / 2, 0, 0], [0.1, np.pi / 2, 0.3, 0]])
EXAMPLE_JOINTS = "RRP"
EXAMPLE_Q = np.array([1.9, 1.4, 0.2])
EXAMPLE_TIP = np.array([0.1, 0.05, 0.2])


def from_the_library(rows: Array, joints: str, q: Array, tip: Array) -> Array:
    return kinematics.jacobian(model.from_dh(rows, joints, "modified"), q, "geometric", point=tip)


def a_frame_early(rows: Array, joints: str, q: Array, tip: Array) -> Array:
    frames = [np.eye(4)]
    for count in range(1, len(q) + 1):
        first_joints = model.from_dh(rows[:count], joints[:count], "modified")
        frames.append(kinematics.forward(first_joints, q[:count]))
    early = np.array(frames[:-1])
    robot = model.from_screws(screw_axes(joints, early[:, :3, 3], early[:, :3, 2]), frames[-1])
    return kinematics.jacobian(robot, np.zeros(len(q)), "geometric", point=tip)


def read_as_standard(rows: Array, joints: str, q: Array, tip: Array) -> Array:
    return kinematics.jacobian(model.from_dh(rows, joints, "standard"), q, "geometric", point=tip)


def angular_rows_first(rows: Array, joints: str, q: Array, tip: Array) -> Array:
    return np.roll(from_the_library(rows, joints, q, tip), 3, axis=0)


def without_the_tip(rows: Array, joints: str, q: Array, tip: Array) -> Array:
    return from_the_library(rows, joints, q, np.zeros(3))


MISTAKES: dict[str, Function] = {
    "In a modified table, joint i acts along the z axis of frame {i}, not of frame {i − 1}.": a_frame_early,
    "You read the table in the standard convention.": read_as_standard,
    "The linear rows come first in the geometric Jacobian.": angular_rows_first,
    "You left out tip.": without_the_tip,
}


def require_jacobians(draw: Draw, modified_jacobian: Function, arms: list[str], tip_distance: float) -> None:
    cases = []
    for joints in arms:
        rows = draw.uniform(0.2, 1.2, (len(joints), 4))
        q = draw.uniform(-1, 1, len(joints))
        cases.append((rows, joints, q, tip_distance * draw.direction()))
    otherwise = (
        "This is not the Jacobian of that point. "
        "To find the column at fault, nudge one joint at a time and see how the point moves."
    )
    agrees(modified_jacobian, from_the_library, cases, MISTAKES, otherwise=otherwise, tol=TOLERANCE)


@part("Revolute joints, with the tip at the last origin")
def revolute_joints(draw: Draw, modified_jacobian: Function) -> None:
    require_jacobians(draw, modified_jacobian, ["RRR", "RRRRRR"], tip_distance=0)


@part("Any tip")
def any_tip(draw: Draw, modified_jacobian: Function) -> None:
    require_jacobians(draw, modified_jacobian, ["RRRR", "R"], tip_distance=0.3)


@part("Prismatic joints too")
def prismatic_joints(draw: Draw, modified_jacobian: Function) -> None:
    require_jacobians(draw, modified_jacobian, ["RRPR", "PRP"], tip_distance=0.3)


@once
def example(modified_jacobian: Function) -> Array:
    return array(
        modified_jacobian(EXAMPLE_ROWS, EXAMPLE_JOINTS, EXAMPLE_Q, EXAMPLE_TIP), (6, 3), "The result"
    )


def picture(example: Array) -> Drawing:
    robot = model.from_dh(EXAMPLE_ROWS, EXAMPLE_JOINTS, "modified", tool=se3.make(p=EXAMPLE_TIP))
    return tip_velocities(model.from_screws(robot.screws, robot.home), EXAMPLE_Q, example[:3])
