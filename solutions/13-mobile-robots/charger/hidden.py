"""The parts that only grading runs."""

from robolib.checks import Draw, Function, Given, part

from .checks import approach, docks


@part("It docks from other starts", weight=3)
def it_docks_from_other_starts(given: Given, draw: Draw, dock: Function) -> None:
    for _ in range(4):
        docks(given, *approach(given, dock, draw.uniform(-3.1, 3.1), draw.uniform(-9, 9), draw.uniform(1, 2)))
