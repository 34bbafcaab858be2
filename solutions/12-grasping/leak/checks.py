"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import contact
from robolib.checks import Draw, Drawing, Given, array, expect, number, part, require

from ..shared import bracket, ghost, sketch


def given(draw: Draw) -> dict[str, object]:
    while True:
        corners, points, normals = bracket(draw)
        for sign in 1, -1:
            x, y = contact.label_region(contact.wrenches(points, normals), sign, (-6, 6, -6, 6)).T
            if 0.4 < (x @ np.roll(y, -1) - y @ np.roll(x, -1)) / 2 < 9:
                return {"corners": corners, "points": points.round() + 0.0, "normals": normals}


def figure(given: Given) -> Drawing:
    return sketch(given.corners, given.points, given.normals, grid=True).figure(size=(5, 5))


def turn(pivot, sense):
    x, y = array(pivot, (2,), "pivot")
    require(abs(number(sense, "sense")) == 1, "sense should be 1 or -1.")
    return number(sense, "sense") * np.array([1, y, -x])


@part("No peg is in the way")
def no_peg_is_in_way(given: Given, pivot: object, sense: object) -> None:
    expect(
        turn(pivot, sense),
        lambda V: (contact.wrenches(given.points, given.normals) @ V).min() > -2e-3,
        {
            "The centre is good, but the part can only turn the other way about it. Left of a normal is anticlockwise.": np.negative
        },
        otherwise="This turn drives the part into a peg. The centre must be on the same side of all four normal lines.",
    )


def picture(given: Given, pivot: object, sense: object) -> Drawing:
    V, scene = turn(pivot, sense), sketch(given.corners, given.points, given.normals)
    scene.polygon(ghost(given.corners, V), fill=0, dash=True, legend="your turn").point(
        array(pivot, (2,), "pivot"), color="blue"
    )
    blocked = given.points[contact.wrenches(given.points, given.normals) @ V <= -2e-3]
    if len(blocked):
        scene.points(blocked, color="red", size=7, legend="pegs in the way")
    return scene.figure(size=(5, 4))
