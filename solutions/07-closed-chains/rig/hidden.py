"""The parts that only grading runs."""

from robolib.checks import Draw, Function, Given, part

from .checks import recovers


@part("Far up the rails")
def far_up_rails(given: Given, draw: Draw, platform_pose: Function) -> None:
    recovers(given, draw, platform_pose, draw.uniform(2, 3))
