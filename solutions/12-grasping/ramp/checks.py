"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import contact, viz
from robolib.checks import Draw, Drawing, Given, Hint, close, number, part, require


def given(draw: Draw) -> dict[str, object]:
    return {
        "weight": draw.integer(80, 200),
        "slope": draw.uniform(0.12, 0.25, step=0.01),
        "mu": draw.uniform(0.45, 0.7, step=0.05),
        "width": 50,
        "centre": np.array([draw.integer(28, 35), draw.integer(25, 40)]),
        "height": draw.integer(20, 70),
    }


def figure(given: Given) -> Drawing:
    scene = viz.Scene2D().line([[-35, 0], [75, 0]], color="gray", dash=True, width=1)
    slope = scene.at([-35, 0]).arc(24, given.slope, head=False).rotate("z", given.slope).at([40, 0])
    slope.line([[-40, 0], [75, 0]]).rectangle([given.width, 80], [given.width / 2, 40], color="gray")
    slope.arrow([-25, given.height], [0, given.height], color="red").label(
        "push", [-15, given.height + 5], color="red"
    )
    slope.point(given.centre).dimension([0, 0], [0, given.height], "height", [-6, 0], color="gray")
    return scene.vector(slope.locate(given.centre), [0, -20], "weight").figure(size=(4.8, 4))


def limit(given: Given, height, slope):
    floor = contact.wrenches([[0, 0], [given.width, 0]], [[0, 1], [0, 1]], given.mu)
    weight = given.weight * contact.wrenches([given.centre], [[-np.sin(slope), -np.cos(slope)]])[0]
    return contact.load_limit(floor, weight, [-height, 1, 0])


@part("The push that moves it")
def push_that_moves_it(given: Given, first_push: object) -> None:
    P = number(first_push, "first_push")
    if not close(P, limit(given, given.height, given.slope)):
        require(
            not close(P, limit(given, given.height, 0)),
            "This is the answer for a level floor. Part of the weight acts down the slope.",
        )
        raise Hint(
            "Find the force that slides it and the force that tips it about its uphill corner. The smaller one wins."
        )


@part("The height at which sliding gives way to tipping")
def height_at_which_sliding_gives_way(given: Given, switch_height: object) -> None:
    h = number(switch_height, "switch_height")
    require(1 < h < 1000, "switch_height should be a positive number of centimetres.")
    low, below, above = (limit(given, x * h, given.slope) for x in (0.5, 0.995, 1.005))
    require(
        close(below, low, 1e-6),
        "The crate already tips below this height. Take moments about the uphill corner, with both parts of the weight.",
    )
    require(
        not close(above, low, 1e-6),
        "The crate still slides above this height. Take moments about the uphill corner, with both parts of the weight.",
    )
