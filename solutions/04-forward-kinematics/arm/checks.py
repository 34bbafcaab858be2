"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import model
from robolib.checks import Draw, Drawing, Given, close, expect, part, transform
from robolib.geometry import se3

from ..shared import built, compared, drawing, same_axis, sketch, table_of_screws


def given(draw: Draw) -> dict[str, object]:
    return sketch(draw, draw.choice(["zzyxy", "zyzyx", "zzyzy"]), draw.choice(["RRPR", "RPRR", "RRRP"]))


figure = drawing


@part("The home pose")
def home_pose(given: Given, M_arm: object) -> None:
    M = transform(M_arm, "M_arm")
    expect(
        M,
        lambda M: close(M, given._tool),
        {
            "You wrote the axes of {b} as rows. Each is a column.": lambda M: se3.make(M[:3, :3].T, M[:3, 3]),
            "This is {s} seen from {b}.": np.linalg.inv,
        },
        otherwise="The last column should add up the links along x, y and z."
        if close(M[:3, :3], given._tool[:3, :3])
        else "The first three columns should be the axes of {b} as drawn, written along those of {s}.",
    )


for joint in range(4):

    @part(f"Joint {joint + 1}")
    def checks_joint(given: Given, S_arm: object, joint=joint) -> None:
        same_axis(
            table_of_screws(S_arm, 4, "S_arm")[joint], built(given).screws[joint], joint + 1, given._tool
        )


def picture(given: Given, S_arm: object, M_arm: object) -> Drawing:
    return compared(given, model.from_screws(S_arm, M_arm))
