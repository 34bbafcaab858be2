"""A crank-rocker design, judged by turning its crank once round."""

from dataclasses import dataclass

import numpy as np

from robolib import viz
from robolib.checks import Array, Draw, Drawing, Given, once, part, require
from robolib.kinematics import linkages

from ...linkages import draw_links, draw_pins, draw_support
from ...reading import positive


@dataclass
class Design:
    """The lengths of ground, crank, coupler and rocker, and (θ, β, ψ) at each degree of the crank."""

    lengths: Array
    angles: Array


def given(draw: Draw) -> dict[str, object]:
    ground = draw.integer(30, 60)
    return {
        "ground": ground,
        "rocker": round(ground * draw.uniform(0.35, 0.55)),
        "swing": draw.integer(40, 76),
    }


@once
def design(given: Given, crank_length: object, coupler_length: object) -> Design:
    crank = positive(crank_length, "crank_length")
    coupler = positive(coupler_length, "coupler_length")
    lengths = np.array([given.ground, crank, coupler, given.rocker])
    can_be_assembled = 2 * lengths.max() < lengths.sum()
    require(
        can_be_assembled and linkages.grashof(lengths) == "crank-rocker",
        "This is not a crank-rocker. The crank must be the shortest link, and Grashof's rule must hold.",
    )
    return Design(lengths, linkages.four_bar(lengths, np.radians(np.arange(361))))


@part("The crank turns fully")
def crank_turns_fully(design: Design) -> None:
    require(np.isfinite(design.angles), "The loop does not close at every crank angle.")


@part("The swing", weight=3)
def swing(given: Given, design: Design) -> None:
    _, _, psi = np.degrees(design.angles).T
    found = psi.max() - psi.min()
    require(
        abs(found - given.swing) <= 0.5,
        "The swing is off. The rocker reverses where the crank and the coupler are in line.",
        f"It is {found:.1f}°.",
    )


@part("The transmission angle, at that swing", weight=3)
def transmission_angle(given: Given, design: Design) -> None:
    swing(given, design)
    _, beta, psi = np.degrees(design.angles).T
    mu = (psi - beta) % 360
    require(
        mu.min() >= 39.99 and mu.max() <= 140.01,
        "The transmission angle leaves its range. "
        "Try a coupler that meets the rocker more squarely in mid-swing.",
        f"It runs from {mu.min():.1f}° to {mu.max():.1f}°.",
    )


def picture(design: Design) -> Drawing:
    pins = linkages.four_bar_points(design.lengths, design.angles)
    psi = design.angles[:, 2]
    scene = viz.Scene2D()
    for extreme in (psi.argmin(), psi.argmax()):
        draw_links(scene, pins[extreme], width=3)
        draw_pins(scene, pins[extreme])
    scene.line(pins[:, 1], color="gray", dash=True, width=1)
    scene.line(pins[:, 2], color="red")
    draw_support(scene, pins[0, 0], 1.5)
    draw_support(scene, pins[0, 3], 1.5)
    return scene.figure(size=(5.5, 3))
