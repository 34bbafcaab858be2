"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import viz
from robolib.checks import Draw, Drawing, Given, once, part, require
from robolib.programming import Hole

from ..shared import ends, forces, gentle, prompt, simulated


def given(draw: Draw) -> dict[str, object]:
    mouth = [
        draw.uniform(0.35, 0.45, step=0.01),
        draw.uniform(-0.15, 0.15, step=0.01),
        draw.uniform(0.05, 0.08, step=0.005),
    ]
    return {
        "mouth": np.array(mouth),
        "reach": draw.uniform(0.006, 0.008, step=0.0005),
        "depth": draw.uniform(0.01, 0.016, step=0.001),
    }


def attempt(given: Given, inserter, offset, swarf=0.0):
    hole = Hole(given.mouth + offset, depth=given.depth - swarf)
    return simulated(inserter, given.mouth + [0, 0, 0.01], hole, 8) | {"hole": hole.centre}


@once
def attempts(given: Given, inserter: object):
    return {
        "far": attempt(given, inserter, [given.reach, 0.001, 0.002]),
        "near": attempt(given, inserter, [-0.003, -0.0004, -0.002]),
    }


def seated(given: Given, run):
    ends(
        run,
        "done",
        "A clean hole is not found, or is not accepted. Check that your pattern leaves no gaps, and measure depth from the plate.",
    )
    require(
        abs(run["p"][-1, 2] - run["hole"][2] + given.depth) <= 0.0005,
        "The program says done, but the peg is not at the bottom.",
    )


def refused(run, hint):
    ends(run, "failed", hint)
    require(
        run["peak"] > 0 and run["p"][-1, 2] >= run["hole"][2] + 0.002,
        "Try the plate, and lift the peg clear before you report a failure.",
    )


@part("The peg is seated", weight=3)
def peg_is_seated(given: Given, attempts) -> None:
    for run in attempts.values():
        seated(given, run)


@part("It is quick and gentle", weight=2)
def it_is_quick_and_gentle(given: Given, attempts) -> None:
    for run in attempts.values():
        seated(given, run), prompt(run, 5.5), gentle(run, 25)


@part("A blocked hole is refused", weight=2)
def blocked_hole_is_refused(given: Given, inserter: object) -> None:
    run = attempt(given, inserter, [-0.003, -0.0004, -0.002], swarf=0.002)
    refused(run, "A blocked hole is accepted. Measure the depth from where the peg met the plate.")
    require(run["p"][:, 2].min() < run["hole"][2] - 0.002, "The peg never enters the blocked hole.")


@part("A missing hole is reported")
def missing_hole_is_reported(given: Given, inserter: object) -> None:
    refused(attempt(given, inserter, [0.1, 0, 0.002]), "There is no hole, but the program says done.")


def picture(given: Given, attempts) -> Drawing:
    scene = viz.Scene2D(xlabel="$x$ (mm)", ylabel="$y$ (mm)", ylim=(-5, 5)).rectangle(
        [2000 * given.reach, 2], [0, 0], color="gray", fill=0.1, width=0.5
    )
    for run, color in zip(attempts.values(), ("blue", "orange")):
        scene.line(1000 * (run["p"] - given.mouth)[:, :2], color=color, width=1.2).circle(
            0.5, 1000 * (run["hole"] - given.mouth)[:2], color=color, fill=0.3
        )
    return viz.figure(scene, forces(attempts, 25, 5.5), size=(7, 2.9))
