"""Starts that the student has not seen, so that a law tuned to three of them is not enough."""

from robolib.checks import Draw, Function, Given, part

from .checks import approach, require_docks


@part("It docks from other starts", weight=3)
def docks_from_other_starts(given: Given, draw: Draw, dock: Function) -> None:
    for _ in range(4):
        bearing = draw.uniform(-3.1, 3.1)
        heading = draw.uniform(-9, 9)
        away = draw.uniform(1, 2)
        require_docks(given, approach(given, dock, bearing, heading, away))
