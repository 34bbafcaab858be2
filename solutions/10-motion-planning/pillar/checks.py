"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import planning, viz
from robolib.checks import Draw, Drawing, Given, array, expect, part, require
from robolib.planning import rectangle

from ..shared import ROOM


def given(draw: Draw) -> dict[str, object]:
    x, y = draw.integer(4, 5), draw.integer(2, 4)
    cart = np.array([[0, 0], [draw.integer(2, 3), draw.sign()], [draw.integer(0, 1), 2]])
    return {"_cart": cart, "_pillar": rectangle([x, x + draw.integer(1, 3)], [y, y + draw.integer(1, 2)])}


def drawing(given: Given):
    scene = viz.Scene2D(xlim=(-1, 11), ylim=(-2, 9), xlabel="x (m)", ylabel="y (m)")
    scene.points([[x, y] for x in range(-1, 12) for y in range(-2, 10)], size=1, color="gray")
    return (
        scene.polygon(given._pillar, color="gray", fill=0.6)
        .polygon(given._cart)
        .point([0, 0])
        .label("origin", [0, 0], offset=[-8, -14])
    )


def figure(given: Given) -> Drawing:
    return drawing(given).figure((4.4, 4.4))


@part("The corners are those of the C-obstacle")
def corners_are_those_of_c_obstacle(given: Given, corners: object) -> None:
    points = array(corners, (None, 2), "corners")
    require(len(points) >= 3, "A polygon has at least three corners.")

    def outlines(cart):
        hull = planning.c_obstacle(cart, given._pillar)
        on_edge = np.abs(planning.point_space([hull], ROOM).clearance(points)).max() < 0.01
        return on_edge and np.linalg.norm(hull[:, None] - points, axis=2).min(axis=1).max() < 0.01

    expect(
        given._cart,
        outlines,
        {"You added the cart's corners. They must be subtracted.": np.negative},
        otherwise="A corner is missing, or a point is not on the outline. Keep only the convex hull of the differences.",
    )


def picture(given: Given, corners: object) -> Drawing:
    scene = drawing(given)
    for point in array(corners, (None, 2), "corners")[:12]:
        scene.polygon(given._cart + point, color="orange", fill=0.08).point(point, color="orange")
    return scene.figure((4.4, 4.4))
