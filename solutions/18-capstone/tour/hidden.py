"""The whole specification, for a cube and a goal that the student has not seen."""

from robolib.checks import Draw, Function, Given, part

from ..shared import own_errand, require_succeeds
from .checks import followed, require_clear, require_gentle


@part("Another errand", weight=3)
def runs_another_errand(given: Given, draw: Draw, make_route: Function) -> None:
    cube, goal = own_errand(draw, 1.2)
    run = followed(given, make_route, cube, goal)
    require_succeeds(run)
    require_gentle(given, run)
    require_clear(given, run)
