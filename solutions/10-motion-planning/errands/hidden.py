"""The parts that only grading runs."""

import numpy as np

from robolib.checks import Draw, Function, part

from .checks import errands_in, judge


@part("Some stations are sealed off")
def some_stations_are_sealed_off(draw: Draw, tour: Function) -> None:
    judge(errands_in(draw, tour, [0, np.pi]), [True, False, True, False])
