"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import model
from robolib.checks import Draw, Drawing, Given, array, close, expect, part, require

from ..shared import built, compared, drawing, sketch


def given(draw: Draw) -> dict[str, object]:
    return sketch(draw, draw.choice(["zyzy", "zyxy"]), draw.choice(["RRR", "RRP"]))


figure = drawing


def axes_match(given: Given, rows, count, convention="standard"):
    return close(model.from_dh(rows, given._kinds, convention).screws[:count], built(given).screws[:count])


def axis_is_placed(given: Given, dh_rows, joint):
    rows = array(dh_rows, (3, 4), "dh_rows")
    found, truth = model.from_dh(rows, given._kinds).screws[joint - 1], built(given).screws[joint - 1]
    require(
        axes_match(given, rows, joint) or not axes_match(given, rows, 3, "modified"),
        "This is a modified table.",
    )
    direction = slice(3, 6) if given._kinds[joint - 1] == "P" else slice(0, 3)
    if close(found[direction], -truth[direction]):
        otherwise = f"Axis {joint} points against its arrow: check the sign of α in row {joint - 1}, by the right-hand rule about the new x axis."
    elif close(found[direction], truth[direction]):
        otherwise = f"Axis {joint} points the right way but is misplaced: check a and d, with their signs, up to row {joint - 1}."
    else:
        otherwise = f"Axis {joint} points the wrong way. In row {joint - 1}, θ turns x onto the common normal and α tips z about it."
    expect(
        rows,
        lambda rows: axes_match(given, rows, joint),
        {
            "The angles are in degrees.": lambda rows: rows * [1, np.pi / 180, 1, np.pi / 180],
            "The columns should be in the order (a, α, d, θ).": lambda rows: rows[:, [2, 3, 1, 0]],
            "The columns a and d are exchanged.": lambda rows: rows[:, [2, 1, 0, 3]],
        },
        otherwise=otherwise,
    )


@part("The axis of joint 2")
def axis_of_joint(given: Given, dh_rows: object) -> None:
    axis_is_placed(given, dh_rows, 2)


@part("The axis of joint 3", weight=2)
def checks_axis_of_joint(given: Given, dh_rows: object) -> None:
    axis_is_placed(given, dh_rows, 3)


@part("The tool")
def checks_tool(given: Given, dh_rows: object) -> None:
    end = model.from_dh(array(dh_rows, (3, 4), "dh_rows"), given._kinds).home[:3, 3]
    require(
        close(end, given._tool[:3, 3]),
        "Frame {3} is not at the tool. The last row's θ, d and a can take it to any point.",
        f"It is at {end.round(3)}.",
    )


def picture(given: Given, dh_rows: object) -> Drawing:
    return compared(given, model.from_dh(dh_rows, given._kinds))
