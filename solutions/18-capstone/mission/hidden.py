"""The same mission from three starts that the student has not seen."""

from robolib.checks import Draw, Function, Given, part

from ..shared import astray, require_succeeds
from .checks import own_robot, require_within_speeds, run_from


@part("From hidden starts", weight=6)
def from_hidden_starts(given: Given, draw: Draw, route: object, controller: Function) -> None:
    for _ in range(3):
        run = run_from(astray(draw, own_robot(given)), given, route, controller)
        require_succeeds(run)
        require_within_speeds(run)
