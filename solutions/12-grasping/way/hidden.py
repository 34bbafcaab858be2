"""The parts that only grading runs."""

import numpy as np

from robolib.checks import Draw, Function, part

from .checks import escapes


@part("Borderline grasps and very few contacts")
def borderline_grasps_and_very_few_contacts(draw: Draw, way_out: Function) -> None:
    for d in 3, 6:
        V = draw.normal(d)
        pairs = draw.normal((d - 1, d))
        pairs -= np.outer(pairs @ V, V) / (V @ V)
        escapes(
            way_out,
            np.r_[pairs, -pairs, [V]],
            "You missed an escape that keeps some contacts. Not every gap need open.",
        )
        escapes(way_out, pairs[:1], "One contact cannot hold a body.")
        escapes(
            way_out,
            np.r_[pairs[:1], -pairs[:1]],
            "Two opposed contacts leave a body free. Look at the rank of F.",
        )
