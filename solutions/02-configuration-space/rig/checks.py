"""The dimension of a rig's C-space, and three turns that must arrive without a detour or a stop."""

import numpy as np

from robolib.checks import Draw, Given, array, close, part, require, same_angle

#: Each part, with its number of freedoms.
CATALOGUE = [
    ("a dolly that can take any position and heading on the floor", 3),
    ("a carriage on a straight rail", 1),
    ("a carriage on a closed oval track", 1),
    ("a nut on a long lead screw", 1),
    ("a sleeve that slides and spins freely on a pole", 2),
    ("a boom with two hinges, both with stops", 2),
    ("a universal joint without stops", 2),
    ("a spotlight's round beam, which can point in any direction from a fixed point", 2),
    ("a thin arrow that can take any position and direction in the air, its spin ignored", 5),
    ("a turntable without stops, carrying a hinge with stops", 2),
]


def given(draw: Draw) -> dict[str, object]:
    chosen = draw.sample(CATALOGUE, 5)
    side = draw.sign(3)
    third_is_endless = draw.choice([True, False])
    return {
        "parts": [text for text, _ in chosen],
        "endless": draw.sample([True, False, third_is_endless], 3),
        "start": side * draw.integer(100, 170, 3),
        "goal": -side * draw.integer(100, 170, 3),
        "_dimension": sum(freedoms for _, freedoms in chosen),
    }


@part("The dimension")
def dimension(given: Given, shape: object) -> None:
    lines, circles, spheres = array(shape, (3,), "shape")
    require(
        close(lines + circles + 2 * spheres, given._dimension),
        "Your space has the wrong dimension. Count each part's freedoms; a sphere has two.",
    )


@part("The head arrives by the shortest way", weight=2)
def head_arrives(given: Given, head_turns: object) -> None:
    turns = array(head_turns, (3,), "head_turns")
    endless = np.array(given.endless)
    end = given.start + turns
    require(
        same_angle(np.radians(end), np.radians(given.goal)),
        "The head does not arrive: the start plus your turn, in degrees, is not the goal.",
    )
    require(np.abs(end[~endless]) <= 175, "A limited joint runs into its stop.")
    require(np.abs(turns[endless]) <= 180, "An endless joint goes the long way round.")
