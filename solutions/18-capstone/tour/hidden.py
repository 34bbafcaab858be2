"""The parts that only grading runs."""

from robolib.checks import Draw, Function, Given, part

from ..shared import own_errand, succeeds
from .checks import clear, gentle, tried


@part("Another errand", weight=3)
def another_errand(given: Given, draw: Draw, make_route: Function) -> None:
    run = tried(given, make_route, **own_errand(draw, 1.2))
    succeeds(run)
    gentle(given, run)
    clear(given, run)
