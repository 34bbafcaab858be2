"""The parts that only grading runs."""

from robolib.checks import Draw, Function, part

from .checks import floods


@part("Obstacles and sealed pockets", weight=2)
def obstacles_and_sealed_pockets(draw: Draw, flood: Function) -> None:
    floods(flood, draw, (12, 17), 0.3)
