"""The parts that only grading runs."""

from robolib.checks import Draw, Given, part

from .checks import accurate, gentle, land


@part("Another box")
def another_box(given: Given, draw: Draw, impedance: object) -> None:
    runs = [land(given, impedance, draw.uniform(15000, 20000), draw.uniform(0, 0.004))]
    accurate(given, runs)
    gentle(given, runs)
