"""The parts that only grading runs."""

import numpy as np

from robolib.checks import Draw, Function, Given, part

from .checks import compare


@part("Standing, going straight and turning on the spot")
def standing_going_straight_and_turning_on(given: Given, draw: Draw, reckon: Function) -> None:
    straight = np.round(given.radii[::-1] * 1000) * draw.integer(5, 30)
    changes = [[0, 0], straight, straight * [1, -1], [0, 0]]
    compare(given, draw, reckon, [9000, 9000], changes, "Do not divide by the angle turned: it may be zero.")
