"""A centre of rotation. An answer is right if the turn about it closes the gap at no peg."""

import numpy as np

from robolib import contact
from robolib.checks import Array, Draw, Drawing, Given, array, close, expect, number, part, require

from ..shared import Contacts, bracket, displaced, sketch

#: The part of the plane that the drawing shows.
BOUNDS = (-6, 6, -6, 6)
#: A gap may close this fast, so that a typed centre may lie on a normal line.
SLACK = 2e-3


def area(corners: Array) -> float:
    x, y = corners.T
    return float(x @ np.roll(y, -1) - y @ np.roll(x, -1)) / 2


def given(draw: Draw) -> dict[str, object]:
    while True:
        corners, pegs = bracket(draw)
        F = contact.wrenches(pegs.points, pegs.normals)
        for sign in (1, -1):
            # The centres must be many enough to find, and too few to guess.
            if 0.4 < area(contact.label_region(F, sign, BOUNDS)) < 9:
                return {"corners": corners, "points": pegs.points.round() + 0.0, "normals": pegs.normals}


def figure(given: Given) -> Drawing:
    scene = sketch(given.corners, Contacts(given.points, given.normals), grid=True)
    return scene.figure(size=(5, 5))


def twist(pivot: object, sense: object) -> Array:
    x, y = array(pivot, (2,), "pivot")
    omega = number(sense, "sense")
    require(close(abs(omega), 1), "sense should be 1 or -1.")
    return omega * np.array([1, y, -x])


def blocking_pegs(given: Given, V: Array) -> Array:
    gap_rates = contact.wrenches(given.points, given.normals) @ V
    return given.points[gap_rates <= -SLACK]


@part("No peg is in the way")
def is_free(given: Given, pivot: object, sense: object) -> None:
    other_way = (
        "The centre is good, but the part can only turn the other way about it. "
        "Left of a normal is anticlockwise."
    )
    expect(
        twist(pivot, sense),
        lambda V: len(blocking_pegs(given, V)) == 0,
        {other_way: np.negative},
        otherwise="This turn drives the part into a peg, and so does the opposite turn. "
        "Looking along each normal, the centre must be on the same side of all four lines.",
    )


def picture(given: Given, pivot: object, sense: object) -> Drawing:
    V = twist(pivot, sense)
    scene = sketch(given.corners, Contacts(given.points, given.normals))
    scene.polygon(displaced(given.corners, V), fill=0, dash=True, legend="your turn")
    scene.point(array(pivot, (2,), "pivot"), color="blue")
    blocking = blocking_pegs(given, V)
    if len(blocking) > 0:
        scene.points(blocking, color="red", size=7, legend="pegs in the way")
    return scene.figure(size=(5, 4))
