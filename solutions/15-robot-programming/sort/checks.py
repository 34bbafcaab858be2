"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import programming, viz
from robolib.checks import Draw, Drawing, Given, once, part, require
from robolib.programming import Cell

from ..shared import ends, forces, gentle, prompt, simulated


def given(draw: Draw) -> dict[str, object]:
    y, light = draw.uniform(0.1, 0.14, step=0.01), draw.uniform(0.25, 0.4, step=0.05)
    rows = {
        name: programming.pallet([0.3, side * y, 0.04], (3, 1, 1), [0.08, 0, 0])
        for name, side in (("keep", 1), ("reject", -1))
    }
    return {
        "feeder": np.array([draw.uniform(0.35, 0.42, step=0.01), 0, 0.06]),
        "light": light,
        "good": round(light + draw.uniform(0.2, 0.3, step=0.05), 2),
        **rows,
    }


def shift(given, sorter, kinds, error, misses=(), extra=0.0, seconds=18):
    cell = Cell(
        given.feeder + [0, 0, error],
        len(kinds),
        mass=[(given.good if good else given.light) + extra for good in kinds],
        misses=misses,
    )
    places = [(given.keep if good else given.reject)[kinds[:k].count(good)] for k, good in enumerate(kinds)]
    return simulated(sorter, given.feeder + [0, 0, 0.1], cell, seconds) | {
        "wanted": np.array(places),
        "kinds": kinds,
    }


@once
def plain_shift(given: Given, sorter: object):
    return shift(given, sorter, [True, False, True], 0.005)


def in_order(run):
    ends(run, "done", "The program should end done when it finds the feeder empty, and not fail before.")
    require(
        np.linalg.norm(run["boxes"] - run["wanted"], axis=1) <= 0.003,
        "A box is not in its slot. Weigh it once it hangs freely, and count the releases of each kind.",
    )


def careful(run):
    require(run["falls"] <= 0.002, "A box is dropped. Set it down by touch.")
    gentle(run, 20)


@part("The boxes are sorted", weight=3)
def boxes_are_sorted(plain_shift) -> None:
    in_order(plain_shift)


@part("They are handled gently", weight=2)
def they_are_handled_gently(plain_shift) -> None:
    in_order(plain_shift), careful(plain_shift)


@part("It is quick")
def it_is_quick(plain_shift) -> None:
    in_order(plain_shift), prompt(plain_shift, 13)


@part("It gives up on a torn cup", weight=2)
def it_gives_up_on_torn_cup(given: Given, sorter: object) -> None:
    run = shift(given, sorter, [True], -0.005, range(200), seconds=8)
    ends(run, "failed", "With a cup that never seals the program should end failed.")
    require(run["peak"] > 0, "It gives up without having touched the box.")


def picture(given: Given, plain_shift) -> Drawing:
    scene = viz.Scene2D(xlabel="$x$ (m)", ylabel="$y$ (m)").line(
        plain_shift["p"][:, :2], color="purple", width=1
    )
    for row, color in (given.keep, "green"), (given.reject, "orange"):
        for top in row:
            scene.rectangle([0.066, 0.066], top[:2], color=color, fill=0, dash=True, width=1)
    for top, good in zip(plain_shift["boxes"], plain_shift["kinds"]):
        if np.isfinite(top).all():
            scene.rectangle([0.06, 0.06], top[:2], color="green" if good else "orange", fill=0.5)
    return viz.figure(scene, forces({"good, light, good": plain_shift}, 20, 13), size=(7, 3.2))
