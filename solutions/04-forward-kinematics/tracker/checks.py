"""Identifying a robot from measured poses. The student's function must find random robots."""

import numpy as np

from robolib import kinematics, model
from robolib.checks import (
    Array,
    Draw,
    Drawing,
    Function,
    array,
    call_text,
    close,
    expect,
    once,
    part,
    require,
    transform,
    unpack,
)
from robolib.geometry import se3

from ...mechanisms import random_robot
from ..shared import TOLERANCE, example_arm, one_joint_at_a_time, product_of_exponentials, table_of_screws

JOINT_LIMIT = 0.8


def survey(identify: Function, robot: model.Robot) -> tuple[Array, Array, int]:
    """The screws and the home pose that the student's function finds, and how many shots it took."""
    shots: list[Array] = []

    def measure(values: object) -> Array:
        q = array(values, (robot.dof,), "The q that you measure at")
        shots.append(q)
        require(np.abs(q) <= JOINT_LIMIT + 1e-6, "A joint went past 0.8 and tore a cable.")
        require(len(shots) <= 20 * robot.dof, "That is far too many shots.")
        return kinematics.forward(robot, q)

    S, M = unpack(identify(measure, robot.dof), 2, "The result")
    return table_of_screws(S, robot.dof, "S"), transform(M, "M"), len(shots)


def shots_to_identify(identify: Function, robot: model.Robot) -> int:
    """Require that the student's function finds this robot, and return how many shots it took."""
    S, M, shots = survey(identify, robot)
    make_robot = call_text(model.from_screws, robot.screws, robot.home).strip("`")
    case = f"Try `identify(lambda q: kinematics.forward(model.{make_robot}, q), {robot.dof})`"
    require(close(M, robot.home, TOLERANCE), "M should be the tool's pose with every joint at zero.", case)

    def from_body_screws(S: Array) -> Array:
        return S @ se3.adjoint(robot.home).T

    def rescaled(S: Array) -> Array:
        return S / np.linalg.norm(S[0, :3])

    expect(
        S,
        lambda S: close(S, robot.screws, TOLERANCE),
        {
            "These are the body screws. On which side of M does a space screw's exponential stand?": (
                from_body_screws
            ),
            "Every row is too long or too short by one factor. "
            "A logarithm gives the screw axis times the joint value.": rescaled,
        },
        otherwise="M is right, but the rows of S are not this robot's screw axes. "
        "At which joint values is the product of exponentials simplest?",
        detail=case,
    )
    return shots


@part("A revolute arm", weight=3)
def revolute_arm(draw: Draw, identify: Function) -> None:
    shots_to_identify(identify, random_robot(draw, "RRR"))


@part("Within the budget of shots")
def within_budget(draw: Draw, identify: Function) -> None:
    shots = shots_to_identify(identify, random_robot(draw, "RRRR"))
    require(shots <= 5, "You took more than n + 1 shots.", f"You took {shots} for a robot with 4 joints.")


@part("Prismatic and helical joints", weight=2)
def other_joints(draw: Draw, identify: Function) -> None:
    shots_to_identify(identify, random_robot(draw, "RPHRPRR"))


@once
def example(identify: Function) -> tuple[Array, Array, int]:
    return survey(identify, example_arm())


def picture(example: tuple[Array, Array, int]) -> Drawing:
    S, M, _ = example
    return one_joint_at_a_time(
        "The tool of a 3R arm (lines) and of your model (dots)",
        lambda q: kinematics.forward(example_arm(), q),
        lambda q: product_of_exponentials(S, M, q),
    )
