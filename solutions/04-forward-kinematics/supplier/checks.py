"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import kinematics, model
from robolib.checks import (
    Draw,
    Drawing,
    Function,
    array,
    close,
    expect,
    once,
    part,
    require,
    transform,
    unpack,
)
from robolib.geometry import se3

from ..shared import one_at_a_time


def converts(draw: Draw, to_standard, rows):
    base, table = unpack(to_standard(rows), 2, "The result")
    base, table = transform(base, "base"), array(table, rows.shape, "table")
    q = draw.uniform(-2, 2, (4, len(rows)))
    wanted = kinematics.forward(model.from_dh(rows, convention="modified"), q)
    require(not close(table, rows), "The table is unchanged, but the two conventions read it differently.")
    expect(
        base,
        lambda base: close(kinematics.forward(model.from_dh(table, base=base), q), wanted, 1e-6),
        {
            "The first row's a and α are lost: they belong in the base.": lambda _: model.dh_transform(
                rows[0] * [1, 1, 0, 0]
            )
        },
        otherwise="Write the product as alternating X and Z steps, and move the brackets. Which way do a and α shift, and what is left for the last row?",
    )


@part("A table whose first a and α are zero", weight=3)
def table_whose_first_and_are_zero(draw: Draw, to_standard: Function) -> None:
    rows = draw.uniform(0.2, 1.2, (4, 4))
    rows[0, :2] = 0
    converts(draw, to_standard, rows)


@part("Any table", weight=2)
def any_table(draw: Draw, to_standard: Function) -> None:
    for count in (1, 6):
        converts(draw, to_standard, draw.uniform(0.2, 1.2, (count, 4)) * draw.sign((count, 4)))


@once
def converted(to_standard: Function):
    rows = np.array([[0.2, 0.5, 0.4, 0.3], [0.3, 1.2, 0.1, 0.5], [0.5, -0.7, 0.3, -0.9]])
    base, table = unpack(to_standard(rows), 2, "The result")
    return rows, transform(base, "base"), array(table, (3, 4), "table")


def picture(converted) -> Drawing:
    rows, base, table = converted
    real, yours = model.from_dh(rows, convention="modified"), model.from_dh(table, base=base)

    def tool(robot):
        return lambda q: kinematics.forward(robot, q) @ se3.make(p=[0.4, 0, 0])

    return one_at_a_time(
        "A tool on the supplier's robot (lines) and on yours (dots)", tool(real), tool(yours), 3
    )
