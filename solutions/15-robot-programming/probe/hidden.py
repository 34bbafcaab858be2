"""The parts that only grading runs."""

from robolib.checks import Draw, Given, part

from ..shared import gentle, prompt
from .checks import measured, probed


@part("Another height")
def another_height(given: Given, draw: Draw, prober: object) -> None:
    run = probed(given, prober, draw.uniform(-0.005, 0.005))
    measured(run), gentle(run, given.force), prompt(run, 1.8)
