"""A program that sorts boxes by weight, simulated with a sound cup, one that misses and one that is torn."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from robolib import programming, viz
from robolib.checks import Array, Draw, Drawing, Given, once, part, require
from robolib.programming import Cell

from ..shared import (
    Run,
    force_plot,
    require_gentle,
    require_outcome,
    require_prompt,
    require_touched,
    simulated,
)

FORCE_LIMIT = 20
TIME_LIMIT = 13


@dataclass
class Shift:
    """A run, with the kind of each box ("good" or "light") and the slot where it belongs."""

    run: Run
    kinds: list[str]
    slots: Array


def row_at(y: float) -> Array:
    return programming.pallet([0.3, y, 0.04], (3, 1, 1), [0.08, 0, 0])


def given(draw: Draw) -> dict[str, object]:
    y = draw.uniform(0.1, 0.14, step=0.01)
    light = draw.uniform(0.25, 0.4, step=0.05)
    return {
        "feeder": np.array([draw.uniform(0.35, 0.42, step=0.01), 0, 0.06]),
        "light": light,
        "good": round(light + draw.uniform(0.2, 0.3, step=0.05), 2),
        "keep": row_at(y),
        "reject": row_at(-y),
    }


def try_shift(
    given: Given,
    sorter: object,
    kinds: list[str],
    height_error: float,
    mass_error: float = 0.0,
    misses: Sequence[int] = (),
    seconds: float = 18,
) -> Shift:
    mass_of = {"good": given.good, "light": given.light}
    masses = [mass_of[kind] + mass_error for kind in kinds]
    cell = Cell(given.feeder + np.array([0, 0, height_error]), len(kinds), mass=masses, misses=misses)
    free_slots = {"good": list(given.keep), "light": list(given.reject)}
    slots = [free_slots[kind].pop(0) for kind in kinds]
    start = given.feeder + np.array([0, 0, 0.1])
    return Shift(simulated(sorter, start, cell, seconds), kinds, np.array(slots))


@once
def plain_shift(given: Given, sorter: object) -> Shift:
    return try_shift(given, sorter, ["good", "light", "good"], height_error=0.005)


def require_sorted(shift: Shift) -> None:
    require_outcome(
        shift.run, "done", "The program should end done when it finds the feeder empty, but it fails."
    )
    for index, kind in enumerate(shift.kinds):
        error = np.linalg.norm(shift.run.final_boxes[index] - shift.slots[index])
        require(
            error <= 0.003,
            "A box is not in its slot. Its weight decides the row, and it takes the next free slot there.",
            f"It is box {index + 1}, a {kind} one, which belongs at {shift.slots[index].round(3)}.",
        )


def require_careful(shift: Shift) -> None:
    require(shift.run.falls <= 0.002, "A box falls more than 2 mm. A guarded move can set it down by touch.")
    require_gentle(shift.run, FORCE_LIMIT)


@part("The boxes are sorted", weight=3)
def sorts_the_boxes(plain_shift: Shift) -> None:
    require_sorted(plain_shift)


@part("They are handled gently", weight=2)
def is_gentle(plain_shift: Shift) -> None:
    require_sorted(plain_shift)
    require_careful(plain_shift)


@part("It is quick")
def is_quick(plain_shift: Shift) -> None:
    require_sorted(plain_shift)
    require_prompt(plain_shift.run, TIME_LIMIT)


@part("It gives up on a torn cup", weight=2)
def gives_up(given: Given, sorter: object) -> None:
    shift = try_shift(given, sorter, ["good"], height_error=-0.005, misses=range(200), seconds=8)
    require_outcome(shift.run, "failed", "With a cup that never seals, the program should end failed.")
    require_touched(shift.run, "the box")


@part("Other boxes, and two misses", weight=2)
def recovers_from_misses(given: Given, draw: Draw, sorter: object) -> None:
    kinds = draw.choice([["light", "good"], ["light", "light"], ["good", "good"]])
    height_error = draw.uniform(-0.005, 0.003)
    misses = draw.sample([0, 1, 2], 2)
    mass_error = draw.uniform(-0.02, 0.02)
    shift = try_shift(given, sorter, kinds, height_error, mass_error, misses)
    require_sorted(shift)
    require_careful(shift)


def picture(given: Given, plain_shift: Shift) -> Drawing:
    colors = {"good": "green", "light": "orange"}
    scene = viz.Scene2D(xlabel="$x$ (m)", ylabel="$y$ (m)")
    scene.line(plain_shift.run.position[:, :2], color="purple", width=1)
    for kind, row in [("good", given.keep), ("light", given.reject)]:
        for top in row:
            scene.rectangle([0.066, 0.066], top[:2], color=colors[kind], fill=0, dash=True, width=1)
    for kind, top in zip(plain_shift.kinds, plain_shift.run.final_boxes, strict=True):
        if np.isfinite(top).all():  # A box that was never presented has no place.
            scene.rectangle([0.06, 0.06], top[:2], color=colors[kind], fill=0.5)
    forces = force_plot({"good, light, good": plain_shift.run}, FORCE_LIMIT, TIME_LIMIT)
    return viz.figure(scene, forces, size=(7, 3.2))
