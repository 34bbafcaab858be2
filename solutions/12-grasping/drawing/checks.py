"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import contact
from robolib.checks import Draw, Drawing, Given, array, close, expect, part

from ..shared import bracket, sketch


def given(draw: Draw) -> dict[str, object]:
    corners, points, normals = bracket(draw)
    return {"corners": corners, "_points": points, "_normals": normals}


def figure(given: Given) -> Drawing:
    return sketch(given.corners, given._points, given._normals, grid=True).figure(size=(5, 5))


@part("The forces")
def checks_forces(given: Given, F_pegs: object) -> None:
    expect(
        array(F_pegs, (4, 3), "F_pegs"),
        lambda F: close(F[:, 1:], given._normals),
        {
            "These normals point out of the bracket. A peg pushes into it.": np.negative,
            "Your rows are (fx, fy, m). Put the moment first.": lambda F: np.roll(F, 1, axis=1),
            "A normal is not of unit length.": lambda F: F / np.maximum(np.hypot(F[:, 1:2], F[:, 2:]), 1e-9),
        },
        otherwise="Each force is perpendicular to the edge that its peg touches. Keep the pegs in their numbered order.",
    )


@part("The moments")
def checks_moments(given: Given, F_pegs: object) -> None:
    expect(
        array(F_pegs, (4, 3), "F_pegs")[:, 0],
        lambda m: close(m, contact.wrenches(given._points, given._normals)[:, 0]),
        {"The moments have the wrong sign: anticlockwise is positive.": np.negative},
        otherwise="A moment is wrong. Take it about the origin, with the unit normal acting at the contact point.",
    )


def picture(given: Given, F_pegs: object) -> Drawing:
    """Each row as a force on its line of action, drawn where that line comes nearest to the peg."""
    scene = sketch(given.corners, given._points, given._normals, grid=True)
    for k, (F, peg) in enumerate(zip(array(F_pegs, (4, 3), "F_pegs"), given._points), 1):
        size = np.hypot(*F[1:])
        if 0.01 < size < 100 and abs(F[0]) < 12 * size:
            along = F[1:] / size
            start = F[0] / size * along[::-1] * [1, -1] + (peg @ along) * along
            scene.line([peg, start], color="purple", dash=True, width=1).vector(
                start, 1.6 * min(size, 3) * along, f"row {k}", color="purple"
            )
    return scene.figure(size=(5, 5))
