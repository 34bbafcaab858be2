"""The parts that only grading runs."""

from robolib.checks import Draw, Function, Given, part

from ..shared import astray, succeeds
from .checks import flown, within_speeds


@part("From hidden starts", weight=6)
def from_hidden_starts(given: Given, draw: Draw, route: object, controller: Function) -> None:
    for _ in range(3):
        run = flown(given, route, controller, lambda robot: astray(draw, robot))
        succeeds(run)
        within_speeds(run)
