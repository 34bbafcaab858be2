"""The gain at which a cart stalls before a gate. The library's potential must be level there."""

import numpy as np

from robolib import planning
from robolib.checks import Draw, Function, Given, expect, part

from ...reading import positive, within


def given(draw: Draw) -> dict[str, object]:
    return {
        "width": draw.uniform(0.8, 1.2, step=0.05),
        "short": draw.uniform(0.35, 0.55, step=0.01),
        "reach": draw.uniform(1.2, 2, step=0.1),
    }


def slope(given: Given, gain: float) -> float:
    """The slope of the potential at the cart, towards the goal. Each post is the tip of a triangle."""
    y = given.width / 2
    post = np.array([[0, y], [1, y], [1, y + 1]])
    other_post = post * [1, -1]
    step = 1e-5
    points = [[-given.short - step, 0], [-given.short + step, 0]]
    behind, ahead = planning.potential([post, other_post], points, [50, 0], gain=gain, reach=given.reach)
    return (ahead - behind) / (2 * step)


@part("The potential is level there")
def is_level(given: Given, gain: object) -> None:
    k = positive(gain, "gain")
    # The slope is linear in the gain, so two trials show where it is zero.
    level_gain = 1 - slope(given, 1) / (slope(given, 2) - slope(given, 1))
    slant = np.arctan2(given.width / 2, given.short)
    mistakes: dict[str, Function] = {
        "This would be right for one post. Both posts push.": lambda k: k / 2,
        "Each post pushes along its own line to the cart, and only part of that opposes the pull.": (
            lambda k: k / np.cos(slant)
        ),
    }
    stronger = "push" if k > level_gain else "pull"
    expect(
        k,
        lambda k: within(k, level_gain, 0.005),
        mistakes,
        otherwise=f"The forces do not balance: the {stronger} is stronger. Draw all three forces.",
    )
