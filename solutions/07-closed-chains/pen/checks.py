"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import viz
from robolib.checks import Draw, Drawing, Given, array, close, part, require

from ..shared import distances, linkage, unit


def given(draw: Draw) -> dict[str, object]:
    return {
        "ground": draw.uniform(0.15, 0.25, step=0.01),
        "cranks": draw.uniform(0.15, 0.22, 2, step=0.01),
        "angles": np.array([draw.uniform(1.7, 2.1, step=0.05), draw.uniform(1.0, 1.4, step=0.05)]),
        "rods": np.array([draw.uniform(0.36, 0.4, step=0.01), draw.uniform(0.28, 0.32, step=0.01)]),
        "overhang": draw.uniform(0.05, 0.12, step=0.01),
    }


def chain(given: Given, point):
    """The five pins, if the pen is at this point."""
    feet = np.array([[0, 0], [given.ground, 0]])
    left, right = feet + given.cranks[:, None] * unit(given.angles)
    return np.array(
        [
            feet[0],
            left,
            point + (left - point) * given.overhang / (given.rods[0] + given.overhang),
            right,
            feet[1],
        ]
    )


def closes(given: Given, point):
    pins = chain(given, point)
    return close(distances(pins[[1, 3]], pins[2]), given.rods)


@part("One position closes the loop")
def one_position_closes_loop(given: Given, pen_points: object) -> None:
    points = array(pen_points, (2, 2), "pen_points")
    require(
        not close(distances(chain(given, points[0])[[1, 3]], points[0]), given.rods),
        "This is the common pin. The pen is further along the left rod.",
    )
    require(
        any(closes(given, p) for p in points),
        "A rod would have to stretch. The rods differ, so their pin is not midway between the elbows.",
    )


@part("So does the other assembly mode")
def so_does_other_assembly_mode(given: Given, pen_points: object) -> None:
    points = array(pen_points, (2, 2), "pen_points")
    require(
        not close(*points, 0.02),
        "Both rows are the same mode. Mirror the pin in the line through the elbows.",
    )
    require(
        all(closes(given, p) for p in points),
        "Each row must close the loop. The mirror line runs through the elbows.",
    )


def picture(given: Given, pen_points: object) -> Drawing:
    scene = viz.Scene2D()
    for point, color in zip(array(pen_points, (2, 2), "pen_points"), ["sky", "blue"]):
        pins = chain(given, point)
        linkage(scene.line([pins[2], point], color=color, width=3), pins, pins[[0, 4]], color).point(
            point, "pen", color="red"
        )
    return scene.figure(size=(4.5, 4))
