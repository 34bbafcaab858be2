"""A five-bar's two assembly modes. A pen's position is right if both rods then have their lengths."""

import numpy as np

from robolib import viz
from robolib.checks import Array, Draw, Drawing, Given, Hint, array, close, part, require

from ...linkages import draw_chain, draw_links
from ..shared import distances, unit


def given(draw: Draw) -> dict[str, object]:
    return {
        "ground": draw.uniform(0.15, 0.25, step=0.01),
        "cranks": draw.uniform(0.15, 0.22, 2, step=0.01),
        "angles": np.array([draw.uniform(1.7, 2.1, step=0.05), draw.uniform(1.0, 1.4, step=0.05)]),
        "rods": np.array([draw.uniform(0.36, 0.4, step=0.01), draw.uniform(0.28, 0.32, step=0.01)]),
        "overhang": draw.uniform(0.05, 0.12, step=0.01),
    }


def motors(given: Given) -> Array:
    return np.array([[0, 0], [given.ground, 0]])


def elbows(given: Given) -> Array:
    return motors(given) + given.cranks[:, None] * unit(given.angles)


def common_pin(given: Given, pen: Array) -> Array:
    """Where the rods meet, if the pen is at this point."""
    share = given.overhang / (given.rods[0] + given.overhang)
    return pen + share * (elbows(given)[0] - pen)


def rods_fit(given: Given, pin: Array) -> bool:
    return close(distances(elbows(given), pin), given.rods)


def closes(given: Given, pen: Array) -> bool:
    return rods_fit(given, common_pin(given, pen))


@part("One position closes the loop")
def one_mode(given: Given, pen_points: object) -> None:
    points = array(pen_points, (2, 2), "pen_points")
    if any(closes(given, point) for point in points):
        return
    if any(rods_fit(given, point) for point in points):
        raise Hint("This is the common pin. The pen is further along the left rod.")
    raise Hint("With the pen at either point, a rod would have to change its length. Find the elbows first.")


@part("So does the other assembly mode")
def both_modes(given: Given, pen_points: object) -> None:
    first, second = array(pen_points, (2, 2), "pen_points")
    require(
        distances(first, second) > 0.03,
        "Both rows are the same mode. Mirror the pin in the line through the elbows.",
    )
    require(
        closes(given, first) and closes(given, second),
        "Each row must close the loop. The two modes are mirror images in the line through the elbows.",
    )


def picture(given: Given, pen_points: object) -> Drawing:
    left_motor, right_motor = motors(given)
    left_elbow, right_elbow = elbows(given)
    scene = viz.Scene2D()
    for pen, color in zip(array(pen_points, (2, 2), "pen_points"), ["sky", "blue"], strict=True):
        pin = common_pin(given, pen)
        draw_links(scene, [pin, pen], color, width=3)
        draw_chain(scene, [left_motor, left_elbow, pin, right_elbow, right_motor], motors(given), color)
        scene.point(pen, "pen", color="red")
    return scene.figure(size=(4.5, 4))
