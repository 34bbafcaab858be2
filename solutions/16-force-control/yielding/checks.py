"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib.checks import Draw, Function, array, close, once, part, require, unpack


@once
def steps(draw: Draw, yield_step: Function):
    results = []
    for n, spring in (1, 500), (2, 0), (3, 800):
        M, D, K = (
            scale * (np.eye(n) + root @ root.T)
            for scale, root in zip((0.5, 200, spring), draw.normal((3, n, n)))
        )
        z, v, F, h = (
            0.02 * draw.normal(n),
            0.2 * draw.normal(n),
            20 * draw.normal(n),
            draw.uniform(0.005, 0.02),
        )
        z1, v1 = (
            array(x, (n,), "Each result")
            for x in unpack(yield_step(z.copy(), v.copy(), F, M, D, K, h), 2, "The result of yield_step")
        )
        results.append(
            (
                close((z1 - z) / h, (v + v1) / 2, 1e-6),
                close(M @ (v1 - v) / h + D @ (v + v1) / 2 + K @ (z + z1) / 2, F, 1e-6),
            )
        )
    return np.array(results)


@part("The position follows the velocity")
def position_follows_velocity(steps) -> None:
    require(steps[:, 0].all(), "z should advance with the mean of the old and new velocities.")


@part("The forces balance", weight=2)
def forces_balance(steps) -> None:
    require(
        steps[0, 1],
        "The forces do not balance at the middle of the step. The new z and z_dot appear on both sides, so solve for them.",
    )
    require(
        steps[:, 1].all(),
        "It works for one axis but not for coupled ones. Solve with the matrices; do not divide entry by entry.",
    )
