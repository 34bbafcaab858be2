"""An arm held by its hand. The reversed model is right if its pose undoes that of the original."""

import numpy as np

from robolib import kinematics
from robolib.checks import (
    Array,
    Draw,
    Drawing,
    Function,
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


def reversed_model(walk: Function, S: Array, M: Array) -> tuple[Array, Array]:
    S_new, M_new = unpack(walk(S, M), 2, "The result")
    return table_of_screws(S_new, len(S), "S_new"), transform(M_new, "M_new")


def require_reversed(draw: Draw, walk: Function, kinds: str) -> None:
    robot = random_robot(draw, kinds)
    q = draw.uniform(0.3, 1.5, (3, len(kinds)))
    S_new, M_new = reversed_model(walk, robot.screws, robot.home)
    case = f"Try {call_text(walk, robot.screws, robot.home)}"
    require(
        close(robot.home @ M_new, np.eye(4), TOLERANCE),
        "M_new should be the foot as the hand sees it, at home.",
        case,
    )

    def leads_back(screws: Array) -> bool:
        T_sb = kinematics.forward(robot, q)
        T_bs = product_of_exponentials(screws, M_new, q[:, ::-1])
        return close(T_sb @ T_bs, [np.eye(4)] * len(q), TOLERANCE)

    expect(
        S_new,
        leads_back,
        {
            "Seen from the hand, each joint moves the other way.": np.negative,
            "The rows are still in the old order.": np.flipud,
            "The axes are still written in the foot's frame.": lambda rows: rows @ se3.adjoint(M_new).T,
        },
        otherwise="M_new is right, but away from home your model does not give T_bs. "
        "Start from the inverse of the whole product of exponentials.",
        detail=case,
    )


@part("A single joint", weight=2)
def single_joint(draw: Draw, walk: Function) -> None:
    require_reversed(draw, walk, "R")


@part("A whole arm", weight=3)
def whole_arm(draw: Draw, walk: Function) -> None:
    require_reversed(draw, walk, "RRPRHRR")


@once
def example(walk: Function) -> tuple[Array, Array]:
    robot = example_arm()
    return reversed_model(walk, robot.screws, robot.home)


def picture(example: tuple[Array, Array]) -> Drawing:
    S_new, M_new = example
    toe = se3.make(p=[0.4, 0, 0])

    def real(q: Array) -> Array:
        return se3.inverse(kinematics.forward(example_arm(), q)) @ toe

    def yours(q: Array) -> Array:
        return product_of_exponentials(S_new, M_new, q[..., ::-1]) @ toe

    title = "A point of the foot, seen from the hand: real (lines) and yours (dots)"
    return one_joint_at_a_time(title, real, yours)
