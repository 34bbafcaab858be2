"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib.checks import Draw, Function, array, number, part, require


def guards(advance, draw: Draw, size, thickness, places):
    """Move towards flat sheets that stand at these fractions of the way."""
    a, r = draw.uniform(-1, 1, size), draw.uniform(2, 4, size)
    b = a + np.resize([1, -1], size) * draw.uniform(0.5, 1, size)
    slope, calls = draw.uniform(0.6, 0.95) * r * np.sign(b - a), []
    span = slope @ (b - a)

    def gap(q):
        calls.append(q)
        require(
            len(calls) <= 300, "Too many calls of gap. Let the clearance tell you how long a step is safe."
        )
        return float(
            np.abs(slope @ (array(q, (size,), "The argument of gap") - a) - span * np.array(places)).min()
            - thickness
        )

    s = number(advance(gap, a.copy(), b.copy(), r.copy()), "The result of advance")
    calls.clear()
    require(0 <= s <= 1, "The fraction must be between 0 and 1.")
    require(
        s < min(places) - thickness / span,
        "The move runs into or through an obstacle. Is each step shorter than the clearance allows?",
        f"You stop at {s:.4f}; the obstacle is at {min(places):.4f}.",
    )
    require(s == 1 or gap(a + s * (b - a)) <= 0.01 + 1e-9, "The move stops too early.")


@part("A wall, and a clear run")
def wall_and_clear_run(draw: Draw, advance: Function) -> None:
    guards(advance, draw, 2, 0.2, [draw.uniform(0.4, 0.9)])
    guards(advance, draw, 2, 0.2, [1.5])
