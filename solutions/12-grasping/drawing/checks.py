"""The wrenches of four pegs that are read off a drawing, compared with the library's."""

import numpy as np

from robolib import contact, viz
from robolib.checks import Array, Draw, Drawing, Function, Given, close, expect, part

from ..shared import Contacts, bracket, read_rows, sketch


def given(draw: Draw) -> dict[str, object]:
    corners, pegs = bracket(draw)
    return {"corners": corners, "_points": pegs.points, "_normals": pegs.normals}


def on_the_grid(given: Given) -> viz.Scene2D:
    return sketch(given.corners, Contacts(given._points, given._normals), grid=True)


def figure(given: Given) -> Drawing:
    return on_the_grid(given).figure(size=(5, 5))


def moment_first(F: Array) -> Array:
    return np.roll(F, 1, axis=1)


def with_unit_forces(F: Array) -> Array:
    sizes = np.linalg.norm(F[:, 1:], axis=1, keepdims=True)
    return F / np.maximum(sizes, 1e-9)


@part("The forces")
def forces(given: Given, F_pegs: object) -> None:
    mistakes: dict[str, Function] = {
        "These normals point out of the bracket. A peg pushes into it.": np.negative,
        "Your rows are (fx, fy, m). Put the moment first.": moment_first,
        "A normal is not of unit length.": with_unit_forces,
    }
    expect(
        read_rows(F_pegs, 4, 3, "F_pegs"),
        lambda F: close(F[:, 1:], given._normals),
        mistakes,
        otherwise="A force is not as drawn. In row i, it is the unit normal of the edge that peg i touches.",
    )


@part("The moments")
def moments(given: Given, F_pegs: object) -> None:
    wanted = contact.wrenches(given._points, given._normals)[:, 0]
    reversed_signs = (
        "Every moment has the opposite sign. "
        "The force pushes into the bracket, and anticlockwise is positive."
    )
    expect(
        read_rows(F_pegs, 4, 3, "F_pegs")[:, 0],
        lambda column: close(column, wanted),
        {reversed_signs: np.negative},
        otherwise="An entry of the first column is wrong. "
        "It is the moment about the origin of the unit normal, acting at the contact point.",
    )


def picture(given: Given, F_pegs: object) -> Drawing:
    """Each row as a force on its line of action, drawn where that line comes nearest to the peg."""
    scene = on_the_grid(given)
    F = read_rows(F_pegs, 4, 3, "F_pegs")
    for number, (wrench, peg) in enumerate(zip(F, given._points, strict=True), 1):
        moment = wrench[0]
        size = np.linalg.norm(wrench[1:])
        fits_the_drawing = 0.01 < size < 100 and abs(moment) < 12 * size
        if fits_the_drawing:
            along = wrench[1:] / size
            right = np.array([along[1], -along[0]])
            start = moment / size * right + (peg @ along) * along
            scene.line([peg, start], color="purple", dash=True, width=1)
            scene.vector(start, 1.6 * min(float(size), 3) * along, f"row {number}", color="purple")
    return scene.figure(size=(5, 5))
