"""The parts that only grading runs."""

import numpy as np

from robolib.checks import Draw, Given, part, require

from ..shared import stable
from .checks import allowed, respond


@part("With a heavy tool, on an interrupted cut")
def with_heavy_tool_on_interrupted_cut(given: Given, draw: Draw, cutter_gains: object, cutting) -> None:
    allowed(given, cutting)
    _, step = stable(respond(given, cutter_gains, 1, None, 1.5 * given.settling, 1.3))
    require(
        step.max() < 1.03,
        "With the heavy tool the step overshoots. Inertia lowers the damping ratio, so leave some margin.",
    )
    rate = draw.uniform(1, 5)
    _, q = stable(
        respond(given, cutter_gains, 0, lambda t, q, qd: [given.load * (rate * t % 1 < 0.5)], 1, 1.3)
    )
    require(
        np.abs(q).max() < 1.1 * given.max_deflection,
        "The interrupted cut deflects the head too far. Raise the rejection factor.",
    )
