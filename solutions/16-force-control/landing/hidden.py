"""The same requirements, on a box that the self-check does not try."""

from robolib.checks import Draw, Given, part

from .checks import land, require_accurate, require_gentle


@part("Another box")
def another_box(given: Given, draw: Draw, impedance: object) -> None:
    stiffness = draw.uniform(15000, 20000)
    offset = draw.uniform(0, 0.004)
    forces = [land(given, impedance, stiffness, offset)]
    require_accurate(given, forces)
    require_gentle(given, forces)
