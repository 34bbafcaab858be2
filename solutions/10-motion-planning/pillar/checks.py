"""The C-obstacle of a sliding cart. The answer must hold all its corners, and no point off its outline."""

import numpy as np

from robolib import planning, viz
from robolib.checks import Array, Draw, Drawing, Given, array, expect, part, require

from ...floors import floor
from ..shared import ROOM

TOLERANCE = 0.01


def given(draw: Draw) -> dict[str, object]:
    left = draw.integer(4, 5)
    bottom = draw.integer(2, 4)
    nose = [draw.integer(2, 3), draw.sign()]
    top_corner = [draw.integer(0, 1), 2]
    right = left + draw.integer(1, 3)
    top = bottom + draw.integer(1, 2)
    return {
        "_cart": np.array([[0, 0], nose, top_corner]),
        "_pillar": planning.rectangle([left, right], [bottom, top]),
    }


def cart_and_pillar(given: Given) -> viz.Scene2D:
    scene = floor(xlim=(-1, 11), ylim=(-2, 9))
    grid = [[x, y] for x in range(-1, 12) for y in range(-2, 10)]
    scene.points(grid, size=1, color="gray")
    scene.polygon(given._pillar, color="gray", fill=0.6)
    scene.polygon(given._cart)
    scene.point([0, 0])
    scene.label("origin", [0, 0], offset=[-8, -14])
    return scene


def figure(given: Given) -> Drawing:
    return cart_and_pillar(given).figure((4.4, 4.4))


def lie_on_outline(points: Array, polygon: Array) -> bool:
    distances = planning.point_space([polygon], ROOM).clearance(points)
    return bool(np.abs(distances).max() < TOLERANCE)


def include_corners(points: Array, polygon: Array) -> bool:
    return all(np.linalg.norm(points - corner, axis=1).min() < TOLERANCE for corner in polygon)


@part("The corners are those of the C-obstacle")
def outlines_the_obstacle(given: Given, corners: object) -> None:
    points = array(corners, (None, 2), "corners")
    require(len(points) >= 3, "A polygon has at least three corners.")

    def fits(cart: Array) -> bool:
        polygon = planning.c_obstacle(cart, given._pillar)
        return lie_on_outline(points, polygon) and include_corners(points, polygon)

    if lie_on_outline(points, planning.c_obstacle(given._cart, given._pillar)):
        otherwise = "All your points are on the outline, but a corner is missing."
    else:
        otherwise = (
            "A point is not on the outline of the C-obstacle. "
            "At each corner, the cart should touch the pillar without overlapping it."
        )
    mistakes = {"You added the cart's corners. They must be subtracted.": np.negative}
    expect(given._cart, fits, mistakes, otherwise=otherwise)


def picture(given: Given, corners: object) -> Drawing:
    scene = cart_and_pillar(given)
    for point in array(corners, (None, 2), "corners")[:12]:
        scene.polygon(given._cart + point, color="orange", fill=0.08)
        scene.point(point, color="orange")
    return scene.figure((4.4, 4.4))
