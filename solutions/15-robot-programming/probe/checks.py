"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import viz
from robolib.checks import Draw, Drawing, Given, once, part, require
from robolib.programming import Hole

from ..shared import ends, forces, gentle, prompt, simulated


def given(draw: Draw) -> dict[str, object]:
    height = draw.uniform(0.04, 0.1, step=0.002)
    return {
        "start": np.array([0.4, draw.uniform(-0.2, 0.2, step=0.01), height + 0.12]),
        "height": height,
        "force": draw.integer(12, 16),
    }


def probed(given: Given, prober, error):
    return simulated(prober, given.start, Hole([0, 0, given.height + error]), 3) | {
        "plate": given.height + error
    }


@once
def probes(given: Given, prober: object):
    return {"high": probed(given, prober, 0.006), "low": probed(given, prober, -0.006)}


def measured(run):
    ends(run, "done", "There is a plate, but your program does not end done.")
    require(
        run["peak"] > 0 and abs(run["p"][-1, 2] - run["plate"] - 0.01) <= 0.001,
        "The tool does not end 10 mm above the plate. Touch it, and back off from where you touched.",
    )


@part("It finds the plate")
def it_finds_plate(probes) -> None:
    for run in probes.values():
        measured(run)


@part("It is gentle")
def it_is_gentle(given: Given, probes) -> None:
    for run in probes.values():
        gentle(run, given.force)
        measured(run)


@part("It is quick")
def it_is_quick(probes) -> None:
    for run in probes.values():
        measured(run)
        prompt(run, 1.8)


@part("It reports a missing plate")
def it_reports_missing_plate(given: Given, prober: object) -> None:
    run = simulated(prober, given.start, None, 3)
    ends(run, "failed", "With no plate your program should end failed.")
    require(run["p"][:, 2].min() < given.height - 0.005, "It gives up before it has looked low enough.")
    require(
        np.linalg.norm(run["p"][-1] - given.start) <= 0.002,
        "Return to the start before you report the failure.",
    )


def picture(given: Given, probes) -> Drawing:
    heights = viz.Plot("time (s)", "above the plate (mm)").hspan(9, 11, color="green")
    for name, run in probes.items():
        heights.curve(run["t"], 1000 * (run["p"][:, 2] - run["plate"]), name)
    return viz.figure(heights, forces(probes, given.force, 1.8), size=(7, 2.9))
