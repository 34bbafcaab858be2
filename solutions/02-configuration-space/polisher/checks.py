"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib.checks import Draw, Given, close, expect, number, part, require
from robolib.kinematics import workspace


def given(draw: Draw) -> dict[str, object]:
    hand = draw.uniform(0.1, 0.2, step=0.01)
    others = draw.sample([draw.uniform(0.8, 1.0, step=0.05), draw.uniform(0.3, 0.45, step=0.05)], 2)
    return {
        "lengths": [*others, hand],
        "shoulder": (-5 * draw.integer(4, 14), 5 * draw.integer(8, 20)),
        "elbow": (5 * draw.integer(3, 9), 5 * draw.integer(22, 30)),
    }


@part("The workspace")
def checks_workspace(given: Given, reach_area: object) -> None:
    area = number(reach_area, "reach_area")
    require(
        not close(area, np.pi * sum(given.lengths) ** 2),
        "There is a hole round the base that the tip cannot enter.",
    )
    require(
        close(area, workspace.area(given.lengths)),
        "Find the greatest and the least distance from the base. The longest link need not be the first.",
    )


@part("The dexterous workspace")
def dexterous_workspace(given: Given, dexterous_area: object) -> None:
    area = number(dexterous_area, "dexterous_area")
    require(
        not close(area, workspace.area(given.lengths[:2])),
        "This is where the wrist can go. The wrist's whole circle about the tip must fit inside it.",
    )
    rings = np.square(workspace.dexterous_rings(given.lengths))
    require(
        close(area, np.pi * np.diff(rings).sum()),
        "Keep the wrist's circle clear of both edges of the first two links' annulus.",
    )


@part("With joint limits")
def with_joint_limits(given: Given, limited_area: object) -> None:
    first, second, hand = given.lengths
    area = workspace.area([first, second + hand], np.radians([given.shoulder, given.elbow]))
    expect(
        number(limited_area, "limited_area"),
        lambda answer: abs(answer / area - 1) < 0.02,
        {
            "The shoulder's range must be in radians.": np.radians,
            "The locked last link lengthens the forearm.": lambda answer: answer * (second + hand) / second,
        },
        otherwise="Find the two extreme distances from the base, and the angle that the shoulder sweeps at each distance.",
    )
