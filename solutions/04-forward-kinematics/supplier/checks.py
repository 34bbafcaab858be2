"""A modified DH table made standard. The two tables must give the same poses at random joint values."""

import numpy as np

from robolib import kinematics, model
from robolib.checks import (
    Array,
    Draw,
    Drawing,
    Function,
    Hint,
    array,
    call_text,
    close,
    once,
    part,
    transform,
    unpack,
)
from robolib.geometry import se3

from ..shared import TOLERANCE, one_joint_at_a_time

EXAMPLE_ROWS = np.array([[0.2, 0.5, 0.4, 0.3], [0.3, 1.2, 0.1, 0.5], [0.5, -0.7, 0.3, -0.9]])


def converted(to_standard: Function, rows: Array) -> tuple[Array, Array]:
    base, table = unpack(to_standard(rows), 2, "The result")
    return transform(base, "base"), array(table, rows.shape, "table")


def require_same_robot(draw: Draw, to_standard: Function, rows: Array) -> None:
    base, table = converted(to_standard, rows)
    q = draw.uniform(-2, 2, (4, len(rows)))
    wanted = kinematics.forward(model.from_dh(rows, convention="modified"), q)
    product = kinematics.forward(model.from_dh(table), q)
    if close(base @ product, wanted, TOLERANCE):
        return

    # If one base would serve at every q, then only the base is at fault.
    needed_bases = wanted @ se3.inverse(product)
    table_is_right = close(needed_bases[1:], needed_bases[:-1], TOLERANCE)
    if close(table, rows):
        hint = "The table is unchanged, but the two conventions read it differently."
    elif not table_is_right:
        hint = (
            "No base makes this table describe the supplier's robot. "
            "Write both products as alternating X and Z steps, and compare them."
        )
    elif close(base, np.eye(4)):
        hint = "The table is right, but the first row's a and α are lost: they belong in the base."
    else:
        hint = "The table is right, but the base does not go with it."
    raise Hint(hint, f"Try {call_text(to_standard, rows)}")


@part("A table whose first a and α are zero", weight=3)
def first_link_is_zero(draw: Draw, to_standard: Function) -> None:
    rows = draw.uniform(0.2, 1.2, (4, 4))
    rows[0, :2] = 0
    require_same_robot(draw, to_standard, rows)


@part("Any table", weight=2)
def any_table(draw: Draw, to_standard: Function) -> None:
    for count in (1, 6):
        rows = draw.uniform(0.2, 1.2, (count, 4)) * draw.sign((count, 4))
        require_same_robot(draw, to_standard, rows)


@once
def example(to_standard: Function) -> tuple[Array, Array]:
    return converted(to_standard, EXAMPLE_ROWS)


def picture(example: tuple[Array, Array]) -> Drawing:
    base, table = example
    tool = se3.make(p=[0.4, 0, 0])
    real = model.from_dh(EXAMPLE_ROWS, convention="modified", tool=tool)
    yours = model.from_dh(table, base=base, tool=tool)
    return one_joint_at_a_time(
        "A tool on the supplier's robot (lines) and on yours (dots)",
        lambda q: kinematics.forward(real, q),
        lambda q: kinematics.forward(yours, q),
    )
