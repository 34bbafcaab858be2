"""The parts that only grading runs."""

import numpy as np

from robolib.checks import Draw, Function, Given, part

from .checks import measured


@part("Several discs, any configuration", weight=3)
def several_discs_any_configuration(given: Given, draw: Draw, clearance: Function) -> None:
    measured(given, draw, clearance, np.pi, 4)
