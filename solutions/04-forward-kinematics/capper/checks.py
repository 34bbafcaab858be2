"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import model
from robolib.checks import Draw, Drawing, Given, part
from robolib.geometry import se3

from ..shared import built, compared, drawing, same_axis, sketch, table_of_screws


def given(draw: Draw) -> dict[str, object]:
    return {
        "lead": draw.uniform(0.1, 0.2, step=0.01),
        **sketch(draw, draw.choice(["zyxy", "zyzy"]), "RRH", upright=False),
    }


def with_pitch(given: Given):
    given.pitch = given.lead / (2 * np.pi)
    return given


def figure(given: Given) -> Drawing:
    return drawing(with_pitch(given))


for joint in range(3):

    @part(f"Joint {joint + 1}")
    def checks_joint(given: Given, B_capper: object, joint=joint) -> None:
        truth = model.body_screws(built(with_pitch(given)))[joint]
        same_axis(table_of_screws(B_capper, 3, "B_capper")[joint], truth, joint + 1, se3.inverse(given._tool))


def picture(given: Given, B_capper: object) -> Drawing:
    return compared(with_pitch(given), model.from_screws(B_capper, given._tool, frame="body"))
