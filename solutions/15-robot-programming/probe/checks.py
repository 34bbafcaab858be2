"""A program that feels for a plate, simulated with a high plate, a low plate and none."""

from dataclasses import dataclass

import numpy as np

from robolib import viz
from robolib.checks import Array, Draw, Drawing, Given, once, part, require
from robolib.programming import Hole

from ..shared import (
    Run,
    force_plot,
    require_gentle,
    require_outcome,
    require_prompt,
    require_touched,
    simulated,
)

TIME_LIMIT = 1.8
#: A run is stopped after so many seconds.
LONGEST_RUN = 3


@dataclass
class Probing:
    """A run, and the tool's height above the plate at each sample."""

    run: Run
    heights: Array


def given(draw: Draw) -> dict[str, object]:
    height = draw.uniform(0.04, 0.1, step=0.002)
    y = draw.uniform(-0.2, 0.2, step=0.01)
    return {
        "start": np.array([0.4, y, height + 0.12]),
        "height": height,
        "force": draw.integer(12, 16),
    }


def try_plate(given: Given, prober: object, error: float) -> Probing:
    plate = given.height + error
    # The hole is far out of the way, so this is a plain plate.
    run = simulated(prober, given.start, Hole([0, 0, plate]), LONGEST_RUN)
    return Probing(run, run.position[:, 2] - plate)


@once
def probings(given: Given, prober: object) -> dict[str, Probing]:
    return {"high": try_plate(given, prober, 0.006), "low": try_plate(given, prober, -0.006)}


def require_measured(probing: Probing) -> None:
    require_outcome(probing.run, "done", "There is a plate, but your program ends failed.")
    require_touched(probing.run, "the plate")
    require(
        abs(probing.heights[-1] - 0.01) <= 0.001,
        "The tool does not end 10 mm above the plate. Only the place of the touch tells where the plate is.",
        f"It ends {1000 * probing.heights[-1]:.1f} mm above it.",
    )


@part("It finds the plate")
def finds_the_plate(probings: dict[str, Probing]) -> None:
    for probing in probings.values():
        require_measured(probing)


@part("It is gentle")
def is_gentle(given: Given, probings: dict[str, Probing]) -> None:
    for probing in probings.values():
        require_gentle(probing.run, given.force)
        require_measured(probing)


@part("It is quick")
def is_quick(probings: dict[str, Probing]) -> None:
    for probing in probings.values():
        require_measured(probing)
        require_prompt(probing.run, TIME_LIMIT)


@part("It reports a missing plate")
def reports_a_missing_plate(given: Given, prober: object) -> None:
    run = simulated(prober, given.start, None, LONGEST_RUN)
    require_outcome(run, "failed", "There is no plate, but your program ends done.")
    require(run.position[:, 2].min() < given.height - 0.005, "It gives up before it has looked low enough.")
    require(
        np.linalg.norm(run.position[-1] - given.start) <= 0.002,
        "Return to the start before you report the failure.",
    )


def picture(given: Given, probings: dict[str, Probing]) -> Drawing:
    heights = viz.Plot("time (s)", "above the plate (mm)")
    heights.hspan(9, 11, color="green")
    for name, probing in probings.items():
        heights.curve(probing.run.t, 1000 * probing.heights, name)
    runs = {name: probing.run for name, probing in probings.items()}
    return viz.figure(heights, force_plot(runs, given.force, TIME_LIMIT), size=(7, 2.9))
