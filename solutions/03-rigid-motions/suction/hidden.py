"""The parts that only grading runs."""

import numpy as np

from robolib.checks import Draw, Function, Hint, close, part, require

from .checks import carried


@part("Equal and opposite directions", weight=2)
def equal_and_opposite_directions(draw: Draw, face: Function) -> None:
    for a in [draw.direction(), *np.eye(3)]:
        try:
            carried(face, a, -a)
            require(close(carried(face, a, a), np.eye(3), 1e-6), "No turn is needed.")
        except Hint:
            raise Hint(
                "When a × b vanishes it gives no axis. Treat that case apart, for every a, the coordinate axes too."
            )
