"""The parts that only grading runs."""

from robolib.checks import Draw, Given, part

from ..shared import gentle, prompt
from .checks import attempt, refused, seated


@part("Holes elsewhere", weight=2)
def holes_elsewhere(given: Given, draw: Draw, inserter: object) -> None:
    for side in (-1, 1):
        run = attempt(
            given,
            inserter,
            [
                side * draw.uniform(0.002, given.reach),
                draw.uniform(-0.001, 0.001),
                draw.uniform(-0.002, 0.002),
            ],
        )
        seated(given, run), prompt(run, 5.5), gentle(run, 25)
    run = attempt(
        given,
        inserter,
        [draw.uniform(0.002, given.reach), draw.uniform(-0.001, 0.001), draw.uniform(-0.002, 0.002)],
        swarf=draw.uniform(0.002, 0.004),
    )
    refused(run, "A blocked hole is accepted when the plate is at another height.")
