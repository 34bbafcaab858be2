"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import kinematics
from robolib.checks import Draw, Drawing, Function, close, expect, once, part, require, transform, unpack
from robolib.geometry import se3

from ..shared import one_at_a_time, poses, small_arm, some_screws, table_of_screws


def walks(draw: Draw, walk, kinds):
    S, M, q = some_screws(draw, kinds), draw.transform(), draw.uniform(0.3, 1.5, (3, len(kinds)))
    S_new, M_new = unpack(walk(S, M), 2, "The result")
    S_new, M_new = table_of_screws(S_new, len(kinds), "S_new"), transform(M_new, "M_new")
    require(close(M @ M_new, np.eye(4), 1e-6), "M_new should be the foot as the hand sees it, at home.")
    expect(
        S_new,
        lambda rows: close(
            poses(S, M, q, "S") @ poses(rows, M_new, q[:, ::-1], "S_new"), [np.eye(4)] * 3, 1e-6
        ),
        {
            "Seen from the hand, each joint moves the other way.": np.negative,
            "The rows are still in the old order.": lambda rows: rows[::-1],
            "The axes are still written in the foot's frame.": lambda rows: rows @ se3.adjoint(M_new).T,
        },
        otherwise="Invert the product factor by factor, then move the constant transform to its right-hand end.",
    )


@part("A single joint", weight=2)
def single_joint(draw: Draw, walk: Function) -> None:
    walks(draw, walk, "R")


@part("A whole arm", weight=3)
def whole_arm(draw: Draw, walk: Function) -> None:
    walks(draw, walk, "RRPRHRR")


@once
def reversed_arm(walk: Function):
    S_new, M_new = unpack(walk(small_arm().screws, small_arm().home), 2, "The result")
    return table_of_screws(S_new, 3, "S_new"), transform(M_new, "M_new")


def picture(reversed_arm) -> Drawing:
    def foot(T):
        return T @ se3.make(p=[0.4, 0, 0])

    return one_at_a_time(
        "A point of the foot, seen from the hand: real (lines) and yours (dots)",
        lambda q: foot(se3.inverse(kinematics.forward(small_arm(), q))),
        lambda q: foot(poses(*reversed_arm, q[..., ::-1], "S_new")),
        3,
    )
