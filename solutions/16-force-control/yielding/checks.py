"""One step of the trapezoidal rule, tested by putting the result into the rule's two equations."""

from typing import NamedTuple

import numpy as np

from robolib.checks import Array, Draw, array, call_text, close, once, part, require, unpack

from ...reading import function

#: Both equations divide by the short step, which magnifies the rounding errors of a right result.
TOLERANCE = 1e-4


class Step(NamedTuple):
    """A call of the student's function, and what is true of its result."""

    call: str
    velocity_changes: bool
    position_follows: bool
    forces_balance: bool


def positive_definite(draw: Draw, n: int) -> Array:
    root = draw.normal((n, n)).round(1)
    return np.eye(n) + root @ root.T


def try_step(draw: Draw, yield_step: object, n: int, spring: float) -> Step:
    take_step = function(yield_step, "yield_step")
    M = 0.5 * positive_definite(draw, n)
    D = 200 * positive_definite(draw, n)
    K = spring * positive_definite(draw, n)
    z = draw.sign(n) * draw.uniform(0.01, 0.03, n, step=0.001)
    z_dot = draw.sign(n) * draw.uniform(0.1, 0.3, n, step=0.001)
    F = draw.sign(n) * draw.uniform(10, 30, n, step=0.01)
    h = draw.uniform(0.005, 0.02, step=0.001)
    arguments = (z, z_dot, F, M, D, K, h)

    first, second = unpack(take_step(*arguments), 2, "The result of yield_step")
    new_z = array(first, (n,), "The new z")
    new_z_dot = array(second, (n,), "The new z_dot")
    mean_z = (z + new_z) / 2
    mean_z_dot = (z_dot + new_z_dot) / 2
    z_ddot = (new_z_dot - z_dot) / h
    needed_force = M @ z_ddot + D @ mean_z_dot + K @ mean_z
    return Step(
        call=f"Try {call_text(take_step, *arguments)}",
        velocity_changes=not np.array_equal(new_z_dot, z_dot),
        position_follows=close((new_z - z) / h, mean_z_dot, TOLERANCE),
        forces_balance=close(needed_force, F, TOLERANCE),
    )


@once
def steps(draw: Draw, yield_step: object) -> list[Step]:
    return [try_step(draw, yield_step, n, spring) for n, spring in [(1, 500), (2, 0), (3, 800)]]


@part("The position follows the velocity")
def position_follows(steps: list[Step]) -> None:
    require(
        any(step.velocity_changes for step in steps),
        "z_dot comes back unchanged, although forces act.",
        steps[0].call,
    )
    for step in steps:
        require(
            step.position_follows, "z should advance with the mean of the old and new velocities.", step.call
        )


@part("The forces balance", weight=2)
def forces_balance(steps: list[Step]) -> None:
    one_axis, *several_axes = steps
    require(
        one_axis.forces_balance,
        "The forces do not balance at the middle of the step. "
        "The new z and z_dot appear in several terms, and the rule needs them solved for.",
        one_axis.call,
    )
    for step in several_axes:
        require(
            step.forces_balance,
            "The forces balance for one axis, but not for several. The matrices couple them; K may be zero.",
            step.call,
        )
