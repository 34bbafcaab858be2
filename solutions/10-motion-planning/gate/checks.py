"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import planning
from robolib.checks import Draw, Given, expect, number, part, require


def given(draw: Draw) -> dict[str, object]:
    return {
        "width": draw.uniform(0.8, 1.2, step=0.05),
        "short": draw.uniform(0.35, 0.55, step=0.01),
        "reach": draw.uniform(1.2, 2, step=0.1),
    }


@part("The potential is level there")
def potential_is_level_there(given: Given, gain: object) -> None:
    posts = [np.array([[0, 0], [1, 0], [1, side]]) + [0, side * given.width / 2] for side in (1, -1)]

    def level(k):
        U = planning.potential(
            posts, [[-given.short + e, 0] for e in (-1e-5, 1e-5)], [50, 0], gain=k, reach=given.reach
        )
        return abs(U[1] - U[0]) / 2e-5 < 0.005

    k = number(gain, "gain")
    require(k > 0, "The gain must be positive.")
    expect(
        k,
        level,
        {"Both posts push.": lambda k: k / 2},
        otherwise="The forces do not balance. Each post pushes along its own line to the cart, and only part of that opposes the pull.",
    )
