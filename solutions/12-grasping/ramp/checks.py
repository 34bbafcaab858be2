"""A crate pushed up a ramp. The library finds the largest push that the ramp's forces can balance."""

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
    scene = viz.Scene2D()
    scene.line([[-35, 0], [75, 0]], color="gray", dash=True, width=1)
    foot = scene.at([-35, 0])
    foot.arc(24, given.slope, head=False)
    crate = foot.rotate("z", given.slope).at([40, 0])
    crate.line([[-40, 0], [75, 0]])
    crate.rectangle([given.width, 80], [given.width / 2, 40], color="gray")
    crate.arrow([-25, given.height], [0, given.height], color="red")
    crate.label("push", [-15, given.height + 5], color="red")
    crate.point(given.centre)
    crate.dimension([0, 0], [0, given.height], "height", [-6, 0], color="gray")
    scene.vector(crate.locate(given.centre), [0, -20], "weight")
    return scene.figure(size=(4.8, 4))


def largest_push(given: Given, height: float, slope: float) -> float:
    """The frame is at the crate's downhill corner, with its x axis up the ramp."""
    support = contact.wrenches([[0, 0], [given.width, 0]], [[0, 1], [0, 1]], given.mu)
    down = [-np.sin(slope), -np.cos(slope)]
    weight = given.weight * contact.wrenches([given.centre], [down])[0]
    unit_push = contact.wrenches([[0, height]], [[1, 0]])[0]
    return contact.load_limit(support, weight, unit_push)


def sliding_push(given: Given) -> float:
    """A push along the surface itself cannot tip the crate."""
    return largest_push(given, 0, given.slope)


def slides(given: Given, height: float) -> bool:
    return largest_push(given, height, given.slope) > (1 - 1e-6) * sliding_push(given)


@part("The push that moves it")
def push_moves_it(given: Given, first_push: object) -> None:
    push = number(first_push, "first_push")
    if close(push, largest_push(given, given.height, given.slope)):
        return
    if close(push, largest_push(given, given.height, slope=0)):
        raise Hint("This is the answer for a level floor. Part of the weight acts down the slope.")
    if close(push, sliding_push(given)):
        raise Hint("This force would make the crate slide, but a smaller one tips it first.")
    raise Hint(
        "The crate does not start to move at this force. "
        "Find the force that slides it and the force that tips it, and take the smaller."
    )


@part("The height at which sliding gives way to tipping")
def height_divides(given: Given, switch_height: object) -> None:
    height = number(switch_height, "switch_height")
    require(1 < height < 1000, "switch_height should be in centimetres, between 1 and 1000.")
    advice = "At the right height, the force that slides it equals the force that tips it."
    require(slides(given, 0.995 * height), f"The crate already tips below this height. {advice}")
    require(not slides(given, 1.005 * height), f"The crate still slides above this height. {advice}")
