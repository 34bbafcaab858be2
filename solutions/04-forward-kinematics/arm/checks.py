"""A four-joint arm in a drawing. The home pose and each screw axis are compared with what was drawn."""

import numpy as np

from robolib import model
from robolib.checks import Array, Draw, Drawing, Given, close, expect, part, transform
from robolib.geometry import se3

from ..shared import random_layout, require_same_axis, sketch_of, table_of_screws, tool_paths


def given(draw: Draw) -> dict[str, object]:
    links = draw.choice(["zzyxy", "zyzyx", "zzyzy"])
    kinds = draw.choice(["RRPR", "RPRR", "RRRP"])
    return random_layout(draw, links, kinds)


def figure(given: Given) -> Drawing:
    return sketch_of(given).figure()


def rows_as_columns(M: Array) -> Array:
    return se3.make(M[:3, :3].T, M[:3, 3])


@part("The home pose")
def home_pose(given: Given, M_arm: object) -> None:
    M = transform(M_arm, "M_arm")
    if close(M[:3, :3], given._tool[:3, :3]):
        otherwise = "The axes are right but the origin is not. Add up the links along x, y and z."
    else:
        otherwise = "The first three columns should be the axes of {b} as drawn, written along those of {s}."
    expect(
        M,
        lambda M: close(M, given._tool),
        {
            "You wrote the axes of {b} as rows. Each is a column.": rows_as_columns,
            "This is {s} seen from {b}.": np.linalg.inv,
        },
        otherwise=otherwise,
    )


def require_joint(given: Given, S_arm: object, joint: int) -> None:
    table = table_of_screws(S_arm, 4, "S_arm")
    require_same_axis(table, sketch_of(given).robot().screws, joint, other_frame=given._tool)


@part("Joint 1")
def joint_1(given: Given, S_arm: object) -> None:
    require_joint(given, S_arm, 1)


@part("Joint 2")
def joint_2(given: Given, S_arm: object) -> None:
    require_joint(given, S_arm, 2)


@part("Joint 3")
def joint_3(given: Given, S_arm: object) -> None:
    require_joint(given, S_arm, 3)


@part("Joint 4")
def joint_4(given: Given, S_arm: object) -> None:
    require_joint(given, S_arm, 4)


def picture(given: Given, S_arm: object, M_arm: object) -> Drawing:
    yours = model.from_screws(table_of_screws(S_arm, 4, "S_arm"), transform(M_arm, "M_arm"))
    return tool_paths(sketch_of(given), yours)
