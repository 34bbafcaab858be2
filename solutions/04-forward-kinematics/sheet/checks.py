"""A DH table for a drawn arm. Tables are not unique, so its axes and its tool are what is judged."""

import numpy as np

from robolib import model
from robolib.checks import Array, Draw, Drawing, Function, Given, Hint, array, close, expect, part, require

from ..shared import random_layout, sketch_of, tool_paths


def given(draw: Draw) -> dict[str, object]:
    links = draw.choice(["zyzy", "zyxy"])
    kinds = draw.choice(["RRR", "RRP"])
    return random_layout(draw, links, kinds)


def figure(given: Given) -> Drawing:
    return sketch_of(given).figure()


def axes_match(given: Given, rows: Array, count: int, convention: str = "standard") -> bool:
    """Whether the table puts the first ``count`` axes where they are drawn."""
    found = model.from_dh(rows, given._kinds, convention).screws
    drawn = sketch_of(given).robot().screws
    return close(found[:count], drawn[:count])


def describe_wrong_axis(given: Given, rows: Array, joint: int) -> str:
    found = model.from_dh(rows, given._kinds).screws[joint - 1]
    direction = found[3:] if given._kinds[joint - 1] == "P" else found[:3]
    arrow = given._arrows[joint - 1]
    row = joint - 1

    flipped = rows.copy()
    flipped[row - 1, 1] *= -1
    if axes_match(given, flipped, joint):
        return (
            f"Axis {joint} points against its arrow, and changing the sign of α in row {row} would mend it. "
            "α follows the right-hand rule about the new x axis."
        )
    if close(direction, arrow):
        return f"Axis {joint} points the right way but is misplaced. Retrace the moves up to row {row}."
    return (
        f"Axis {joint} does not point along its arrow. "
        f"In row {row}, θ turns x onto the common normal and α tips z about it."
    )


def in_radians(rows: Array) -> Array:
    return rows * [1, np.pi / 180, 1, np.pi / 180]


MISREADINGS: dict[str, Function] = {
    "The angles are in degrees. Give them in radians.": in_radians,
    "The columns should be in the order (a, α, d, θ).": lambda rows: rows[:, [2, 3, 1, 0]],
    "The columns a and d are exchanged.": lambda rows: rows[:, [2, 1, 0, 3]],
}


def require_axes(given: Given, dh_rows: object, count: int) -> None:
    rows = array(dh_rows, (3, 4), "dh_rows")
    if axes_match(given, rows, count):
        return
    if axes_match(given, rows, 3, "modified"):
        raise Hint("This is a modified table, and a standard one is wanted.")
    first_wrong = 3 if axes_match(given, rows, 2) else 2
    # One row can look like a misreading by chance, so a misreading must explain all three axes.
    expect(
        rows,
        lambda rows: axes_match(given, rows, 3),
        MISREADINGS,
        otherwise=describe_wrong_axis(given, rows, first_wrong),
    )


@part("The axis of joint 2")
def second_axis(given: Given, dh_rows: object) -> None:
    require_axes(given, dh_rows, 2)


@part("The axis of joint 3", weight=2)
def third_axis(given: Given, dh_rows: object) -> None:
    require_axes(given, dh_rows, 3)


@part("The tool")
def tool(given: Given, dh_rows: object) -> None:
    rows = array(dh_rows, (3, 4), "dh_rows")
    origin = model.from_dh(rows, given._kinds).home[:3, 3]
    require(
        close(origin, given._tool[:3, 3]),
        "Frame {3} is not at the tool. From frame {2}, the last row's θ, d and a can reach any point.",
        f"It is at {origin.round(3)}.",
    )


def picture(given: Given, dh_rows: object) -> Drawing:
    yours = model.from_dh(array(dh_rows, (3, 4), "dh_rows"), given._kinds)
    return tool_paths(sketch_of(given), yours)
