"""An RRH mechanism in a drawing. Each body screw axis is compared with what was drawn."""

import numpy as np

from robolib import model
from robolib.checks import Draw, Drawing, Given, part
from robolib.geometry import se3

from ...mechanisms import Sketch
from ..shared import random_layout, require_same_axis, sketch_of, table_of_screws, tool_paths


def given(draw: Draw) -> dict[str, object]:
    lead = draw.uniform(0.1, 0.2, step=0.01)
    links = draw.choice(["zyxy", "zyzy"])
    return {"lead": lead, **random_layout(draw, links, "RRH", upright=False)}


def capping_head(given: Given) -> Sketch:
    return sketch_of(given, pitch=given.lead / (2 * np.pi))


def figure(given: Given) -> Drawing:
    return capping_head(given).figure()


def require_joint(given: Given, B_capper: object, joint: int) -> None:
    table = table_of_screws(B_capper, 3, "B_capper")
    drawn = model.body_screws(capping_head(given).robot())
    require_same_axis(table, drawn, joint, other_frame=se3.inverse(given._tool))


@part("Joint 1")
def joint_1(given: Given, B_capper: object) -> None:
    require_joint(given, B_capper, 1)


@part("Joint 2")
def joint_2(given: Given, B_capper: object) -> None:
    require_joint(given, B_capper, 2)


@part("Joint 3")
def joint_3(given: Given, B_capper: object) -> None:
    require_joint(given, B_capper, 3)


def picture(given: Given, B_capper: object) -> Drawing:
    yours = model.from_screws(table_of_screws(B_capper, 3, "B_capper"), given._tool, frame="body")
    return tool_paths(capping_head(given), yours)
