"""Three areas that a planar arm can reach, compared with what the library measures."""

import numpy as np

from robolib.checks import Draw, Given, expect, number, part
from robolib.kinematics import workspace

from ...reading import within
from ..shared import require_value


def given(draw: Draw) -> dict[str, object]:
    hand = draw.uniform(0.1, 0.2, step=0.01)
    long_link = draw.uniform(0.8, 1.0, step=0.05)
    short_link = draw.uniform(0.3, 0.45, step=0.05)
    return {
        "lengths": [*draw.sample([long_link, short_link], 2), hand],
        "shoulder": (-5 * draw.integer(4, 14), 5 * draw.integer(8, 20)),
        "elbow": (5 * draw.integer(3, 9), 5 * draw.integer(22, 30)),
    }


@part("The workspace")
def whole_workspace(given: Given, reach_area: object) -> None:
    disc = np.pi * sum(given.lengths) ** 2
    require_value(
        number(reach_area, "reach_area"),
        workspace.area(given.lengths),
        {"This is the whole disc. There is a hole round the base that the tip cannot enter.": disc},
        "This is not the workspace's area. Find the tip's greatest and least distance from the base.",
    )


@part("The dexterous workspace")
def dexterous_workspace(given: Given, dexterous_area: object) -> None:
    rings = workspace.dexterous_rings(given.lengths)
    wrist_area = workspace.area(given.lengths[:2])
    require_value(
        number(dexterous_area, "dexterous_area"),
        sum(np.pi * (outer**2 - inner**2) for inner, outer in rings),
        {"This is where the wrist can go. Its whole circle about the tip must fit inside that.": wrist_area},
        "This is not the dexterous area. "
        "The wrist's circle about the tip must stay clear of both edges of the first two links' annulus.",
    )


@part("With joint limits")
def with_joint_limits(given: Given, limited_area: object) -> None:
    upper_arm, forearm, hand = given.lengths
    measured = workspace.area([upper_arm, forearm + hand], np.radians([given.shoulder, given.elbow]))

    def with_the_hand(area: float) -> float:
        return area * (forearm + hand) / forearm

    expect(
        number(limited_area, "limited_area"),
        lambda area: within(area, measured, 0.02),  # The library sums thin rings, so it is good to about 1%.
        {
            "The shoulder's range must be in radians.": np.radians,
            "This is the area for the wrist. The locked last link lengthens the forearm.": with_the_hand,
        },
        otherwise="This is not the area that is left. "
        "Find the two extreme distances from the base, and the angle that the shoulder sweeps.",
    )
