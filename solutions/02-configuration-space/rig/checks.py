"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib.checks import Draw, Given, array, part, require, same_angle


def given(draw: Draw) -> dict[str, object]:
    catalogue = [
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
    chosen = draw.sample(catalogue, 5)
    side = draw.sign(3)
    return {
        "parts": [text for text, _ in chosen],
        "endless": draw.sample([True, False, draw.choice([True, False])], 3),
        "start": side * draw.integer(100, 170, 3),
        "goal": -side * draw.integer(100, 170, 3),
        "_dimension": sum(count for _, count in chosen),
    }


@part("The dimension")
def checks_dimension(given: Given, shape: object) -> None:
    require(
        array(shape, (3,), "shape") @ [1, 1, 2] == given._dimension,
        "Your space has the wrong dimension. Count each part's freedoms; a sphere has two.",
    )


@part("The head arrives by the shortest way", weight=2)
def head_arrives_by_shortest_way(given: Given, head_turns: object) -> None:
    turns, endless = array(head_turns, (3,), "head_turns"), np.array(given.endless)
    end = given.start + turns
    require(
        same_angle(np.radians(end), np.radians(given.goal)),
        "The head does not arrive. Work in degrees, from the start to the goal.",
    )
    require(np.abs(end[~endless]) <= 175, "A limited joint runs into its stop.")
    require(np.abs(turns[endless]) <= 180, "An endless joint goes the long way round.")
