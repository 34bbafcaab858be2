"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib.checks import Draw, Function, array, close, expect, part, require
from robolib.kinematics import parallel


def obeys(all_rates, draw: Draw, H, active):
    wanted = draw.uniform(0.5, 2, len(active))
    found = array(all_rates(H.copy(), list(active), wanted.copy()), (H.shape[1],), "The result")
    require(
        close(found[active], wanted, 1e-6),
        "The active joints are not at their given speeds. Put each rate back in its own column's place.",
    )
    expect(
        found,
        lambda rates: close(H @ rates, np.zeros(len(H)), 1e-6),
        {
            "The passive rates have the wrong sign.": lambda rates: np.where(
                np.isin(range(len(rates)), active), rates, -rates
            )
        },
        otherwise="These speeds pull a loop apart: H times them should be zero.",
    )


@part("Independent equations", weight=2)
def independent_equations(draw: Draw, all_rates: Function) -> None:
    for active in [0, 1], [4, 2], [5, 0, 3]:
        obeys(all_rates, draw, draw.normal((6 - len(active), 6)), active)


@part("A five-bar described in space")
def five_bar_described_in_space(draw: Draw, all_rates: Function) -> None:
    loop = parallel.FiveBar(0.2, 0.25, 0.3).mechanism([draw.uniform(-0.05, 0.05), 0.4])
    obeys(all_rates, draw, parallel.constraint_jacobian(loop, loop.home), [0, 2])
