"""The parts that only grading runs."""

from robolib.checks import Draw, Function, Given, part

from ..shared import settles, trial
from .checks import within_limits


@part("With an unknown load", weight=2)
def with_unknown_load(given: Given, draw: Draw, make_spring: Function) -> None:
    result = trial(
        make_spring, given, -given.offset, 3, torques=True, payload=given.payload * draw.uniform(0.9, 1)
    )
    settles(
        result,
        2,
        2.5,
        "With the load the error is too large. The camera sags by the load's weight over the vertical stiffness.",
    )
    within_limits(given, result)
