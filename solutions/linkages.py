"""Drawing planar linkages, for the exercises of every chapter."""

import numpy as np
from numpy.typing import ArrayLike

from robolib import viz


def draw_links(scene: viz.Scene2D, pins: ArrayLike, color: str = "blue", width: float = 4) -> None:
    """A bar from each pin to the next."""
    scene.line(pins, color=color, width=width)


def draw_pins(scene: viz.Scene2D, pins: ArrayLike, size: float = 6) -> None:
    """A white circle at each pin, in front of the links."""
    scene.points(pins, size=size, hollow=True, color="ink", layer="front")


def draw_support(scene: viz.Scene2D, pin: ArrayLike, size: float) -> None:
    """A grey triangle under a pin that is fixed to the ground."""
    triangle = size * np.array([[0, 0], [-0.8, -1.4], [0.8, -1.4]])
    scene.at(pin).polygon(triangle, color="gray", fill=0.5, layer="back")


def draw_pivots(scene: viz.Scene2D, pins: ArrayLike) -> None:
    """An orange dot at each fixed pin, for a linkage seen from above, whose supports are out of sight."""
    scene.points(pins, size=6, color="orange", layer="front")


def draw_slider(scene: viz.Scene2D, pin: ArrayLike, length: float, rail_length: float) -> None:
    """A block round a pin, on a horizontal rail."""
    height = 0.62 * length
    scene.rectangle([length, height], pin, color="orange", fill=0.5, layer="back")
    rail = np.array([[-rail_length / 2, -0.62 * height], [rail_length / 2, -0.62 * height]])
    scene.line(np.add(pin, rail), color="gray", width=4, layer="back")


def draw_chain(scene: viz.Scene2D, pins: ArrayLike, fixed: ArrayLike, color: str = "blue") -> None:
    """Links through the pins in turn, with a pivot at each of the `fixed` points."""
    draw_links(scene, pins, color, width=3)
    draw_pins(scene, pins, size=4)
    draw_pivots(scene, fixed)
