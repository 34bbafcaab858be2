"""The parts that only grading runs."""

from robolib.checks import Draw, Function, part

from .checks import identified


@part("Prismatic and helical joints", weight=2)
def prismatic_and_helical_joints(draw: Draw, identify: Function) -> None:
    identified(draw, identify, "RPHRPRR")
