"""The parts that only grading runs."""

from robolib import mobile
from robolib.checks import Draw, Function, part, require

from ..shared import any_pose


@part("Overlapping circles give None")
def overlapping_circles_give_none(draw: Draw, attempts, left_straight_right: Function) -> None:
    for _ in range(4):
        start, radius = any_pose(draw, 2), draw.uniform(0.5, 2)
        goal = mobile.integrate_twists(start, [[0, 0, radius * draw.uniform(0.3, 3.7)]])[-1]
        require(
            left_straight_right(start, goal, radius) is None,
            "No tangent crosses between circles that overlap: return None.",
        )
