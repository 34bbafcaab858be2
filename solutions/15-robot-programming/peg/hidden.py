"""The same specification, with the holes and the plate at random places."""

from robolib.checks import Draw, Given, part

from .checks import require_quick_and_gentle, require_refused, try_hole


def random_offset(given: Given, draw: Draw, side: int) -> list[float]:
    x = side * draw.uniform(0.002, given.reach)
    y = draw.uniform(-0.001, 0.001)
    z = draw.uniform(-0.002, 0.002)
    return [x, y, z]


@part("Holes elsewhere", weight=2)
def holes_elsewhere(given: Given, draw: Draw, inserter: object) -> None:
    for side in (-1, 1):
        clean = try_hole(given, inserter, random_offset(given, draw, side))
        require_quick_and_gentle(given, clean)
    blocked = try_hole(given, inserter, random_offset(given, draw, 1), swarf=draw.uniform(0.002, 0.004))
    require_refused(blocked, "A blocked hole is accepted, in a plate that lies elsewhere within the bounds.")
