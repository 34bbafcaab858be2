"""A body Jacobian from body screw axes, compared with the library's on random arms."""

import numpy as np

from robolib import kinematics, model
from robolib.checks import Array, Draw, Drawing, Function, agrees, array, once, part

from ..shared import TOLERANCE, screws_and_values, tip_velocities

EXAMPLE_ROWS = [[0, np.pi / 2, 0.4, 0], [0.5, 0, 0, 0], [0.4, 0, 0, 0]]
EXAMPLE_Q = np.array([1.9, 0.9, -2.3])


def from_the_library(B: Array, q: Array, frame: str = "body") -> Array:
    return kinematics.jacobian(model.from_screws(B, np.eye(4), frame="body"), q, frame)


def as_in_space(B: Array, q: Array) -> Array:
    return from_the_library(B, q, "space")


def moved_forwards(B: Array, q: Array) -> Array:
    return from_the_library(B, -q)


def at_home(B: Array, q: Array) -> Array:
    return B.T


MISTAKES: dict[str, Function] = {
    "You carried each axis by the joints before it. The tool sees it moved by those after it.": as_in_space,
    "Seen from the tool, the later joints move an axis backwards: an inverse is missing.": moved_forwards,
    "These are the axes at home. They change with q.": at_home,
}


def require_jacobians(draw: Draw, body_jacobian: Function, arms: list[str]) -> None:
    cases = [screws_and_values(draw, kinds) for kinds in arms]
    otherwise = (
        "This is not the body Jacobian. Its last column is the last axis, unchanged. "
        "Test your columns from there backwards."
    )
    agrees(body_jacobian, from_the_library, cases, MISTAKES, otherwise=otherwise, tol=TOLERANCE)


@part("Two joints")
def two_joints(draw: Draw, body_jacobian: Function) -> None:
    require_jacobians(draw, body_jacobian, ["RR", "RR"])


@part("Any arm", weight=2)
def any_arm(draw: Draw, body_jacobian: Function) -> None:
    require_jacobians(draw, body_jacobian, ["RRPR", "R", "PRRRRPR"])


@once
def example(body_jacobian: Function) -> Array:
    B = model.body_screws(model.from_dh(EXAMPLE_ROWS))
    return array(body_jacobian(B, EXAMPLE_Q), (6, 3), "The result")


def picture(example: Array) -> Drawing:
    robot = model.from_dh(EXAMPLE_ROWS)
    R_sb = kinematics.forward(robot, EXAMPLE_Q)[:3, :3]
    return tip_velocities(robot, EXAMPLE_Q, R_sb @ example[3:])
