"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import viz
from robolib.checks import Draw, Drawing, Given, number, once, part, require
from robolib.kinematics import linkages

from ..shared import draw_pins, support


def given(draw: Draw) -> dict[str, object]:
    ground = draw.integer(30, 60)
    return {
        "ground": ground,
        "rocker": round(ground * draw.uniform(0.35, 0.55)),
        "swing": draw.integer(40, 76),
    }


@once
def design(given: Given, crank_length: object, coupler_length: object):
    lengths = np.array(
        [
            given.ground,
            number(crank_length, "crank_length"),
            number(coupler_length, "coupler_length"),
            given.rocker,
        ]
    )
    require(lengths > 0, "Lengths must be positive.")
    require(
        2 * lengths.max() < lengths.sum() and linkages.grashof(lengths) == "crank-rocker",
        "This is not a crank-rocker. The crank must be the shortest link, and Grashof's rule must hold.",
    )
    return lengths, linkages.four_bar(lengths, np.radians(np.arange(361)))


def swings(given: Given, design):
    swing = np.degrees(np.ptp(design[1][:, 2]))
    require(
        abs(swing - given.swing) <= 0.5,
        "The swing is off. The rocker reverses where the crank and the coupler are in line.",
        f"It is {swing:.1f}°.",
    )


@part("The crank turns fully")
def crank_turns_fully(design) -> None:
    require(np.isfinite(design[1]), "The loop does not close at every crank angle.")


@part("The swing", weight=3)
def checks_swing(given: Given, design) -> None:
    swings(given, design)


@part("The transmission angle, at that swing", weight=3)
def transmission_angle_at_that_swing(given: Given, design) -> None:
    swings(given, design)
    mu = np.degrees(design[1][:, 2] - design[1][:, 1]) % 360
    require(
        (39.99 <= mu) & (mu <= 140.01),
        "The transmission angle leaves its range. Try a coupler that meets the rocker more squarely in mid-swing.",
        f"It runs from {mu.min():.1f}° to {mu.max():.1f}°.",
    )


def picture(design) -> Drawing:
    pins, scene = linkages.four_bar_points(*design), viz.Scene2D()
    for k in design[1][:, 2].argmin(), design[1][:, 2].argmax():
        draw_pins(scene.line(pins[k], color="blue", width=3), pins[k])
    scene.line(pins[:, 1], color="gray", dash=True, width=1).line(pins[:, 2], color="red")
    for k in 0, 3:
        support(scene, pins[0, k], 1.5)
    return scene.figure(size=(5.5, 3))
