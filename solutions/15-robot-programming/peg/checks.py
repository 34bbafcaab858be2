"""A program that inserts a peg, simulated with clean holes, a blocked hole and no hole."""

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

FORCE_LIMIT = 25
TIME_LIMIT = 5.5
#: Where a hole near the nominal one lies, from `given.mouth`.
NEAR = [-0.003, -0.0004, -0.002]


@dataclass
class Attempt:
    """A run, and where the mouth of the hole truly was."""

    run: Run
    mouth: Array


def given(draw: Draw) -> dict[str, object]:
    x = draw.uniform(0.35, 0.45, step=0.01)
    y = draw.uniform(-0.15, 0.15, step=0.01)
    z = draw.uniform(0.05, 0.08, step=0.005)
    return {
        "mouth": np.array([x, y, z]),
        "reach": draw.uniform(0.006, 0.008, step=0.0005),
        "depth": draw.uniform(0.01, 0.016, step=0.001),
    }


def try_hole(given: Given, inserter: object, offset: list[float], swarf: float = 0.0) -> Attempt:
    hole = Hole(given.mouth + offset, depth=given.depth - swarf)
    start = given.mouth + np.array([0, 0, 0.01])
    return Attempt(simulated(inserter, start, hole, 8), hole.centre)


def heights(attempt: Attempt) -> Array:
    """The peg's height above the plate, at each sample."""
    return attempt.run.position[:, 2] - attempt.mouth[2]


@once
def clean_holes(given: Given, inserter: object) -> dict[str, Attempt]:
    return {
        "far": try_hole(given, inserter, [given.reach, 0.001, 0.002]),
        "near": try_hole(given, inserter, NEAR),
    }


def require_seated(given: Given, attempt: Attempt) -> None:
    if heights(attempt).min() < -0.002:
        hint = "The peg enters a clean hole, but the program ends failed. The plate's height is uncertain."
    else:
        hint = "The program ends failed, and the peg never enters a clean hole. A search must leave no gaps."
    require_outcome(attempt.run, "done", hint)
    above_bottom = heights(attempt)[-1] + given.depth
    require(
        abs(above_bottom) <= 0.0005,
        "The program says done, but the peg is not at the bottom.",
        f"It is {1000 * above_bottom:.1f} mm above it.",
    )


def require_quick_and_gentle(given: Given, attempt: Attempt) -> None:
    require_seated(given, attempt)
    require_prompt(attempt.run, TIME_LIMIT)
    require_gentle(attempt.run, FORCE_LIMIT)


def require_refused(attempt: Attempt, hint: str) -> None:
    require_outcome(attempt.run, "failed", hint)
    require_touched(attempt.run, "the plate")
    require(
        heights(attempt)[-1] >= 0.002, "Lift the peg 2 mm clear of the plate before you report a failure."
    )


@part("The peg is seated", weight=3)
def seats_the_peg(given: Given, clean_holes: dict[str, Attempt]) -> None:
    for attempt in clean_holes.values():
        require_seated(given, attempt)


@part("It is quick and gentle", weight=2)
def is_quick_and_gentle(given: Given, clean_holes: dict[str, Attempt]) -> None:
    for attempt in clean_holes.values():
        require_quick_and_gentle(given, attempt)


@part("A blocked hole is refused", weight=2)
def refuses_a_blocked_hole(given: Given, inserter: object) -> None:
    attempt = try_hole(given, inserter, NEAR, swarf=0.002)
    require_refused(attempt, "A blocked hole is accepted. Its depth counts from the plate's true height.")
    require(heights(attempt).min() < -0.002, "The peg never enters the blocked hole.")


@part("A missing hole is reported")
def reports_a_missing_hole(given: Given, inserter: object) -> None:
    attempt = try_hole(given, inserter, [0.1, 0, 0.002])
    require_refused(attempt, "There is no hole, but the program says done.")


def picture(given: Given, clean_holes: dict[str, Attempt]) -> Drawing:
    scene = viz.Scene2D(xlabel="$x$ (mm)", ylabel="$y$ (mm)", ylim=(-5, 5))
    scene.rectangle([2000 * given.reach, 2], [0, 0], color="gray", fill=0.1, width=0.5)
    for attempt, color in zip(clean_holes.values(), ("blue", "orange"), strict=True):
        scene.line(1000 * (attempt.run.position - given.mouth)[:, :2], color=color, width=1.2)
        scene.circle(0.5, 1000 * (attempt.mouth - given.mouth)[:2], color=color, fill=0.3)
    runs = {name: attempt.run for name, attempt in clean_holes.items()}
    return viz.figure(scene, force_plot(runs, FORCE_LIMIT, TIME_LIMIT), size=(7, 2.9))
