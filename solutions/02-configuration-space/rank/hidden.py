"""The parts that only grading runs."""

from itertools import combinations

import numpy as np

from robolib.checks import Draw, Function, part
from robolib.kinematics import mobility

from .checks import pinned, reports


@part("Special geometry")
def special_geometry(draw: Draw, rank_test: Function) -> None:
    hint = "Use the rank of the matrix, not its number of rows, when constraints repeat each other."
    for _ in range(3):
        count = draw.integer(3, 5)
        feet = np.column_stack([np.arange(count), np.arange(count) ** 2 / 4]) + draw.uniform(
            -0.05, 0.05, (count, 2)
        )
        points = np.vstack([feet, feet + draw.uniform(0.5, 1.5, 2)])
        bars = [(k, k + count) for k in range(count)] + list(combinations(range(count, 2 * count), 2))
        found = mobility.first_order(points, bars, range(count))
        reports(rank_test, (points, bars, pinned(*range(count))), (found.freedoms, found.redundant), hint)
