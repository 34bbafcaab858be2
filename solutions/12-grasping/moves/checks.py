"""The contact modes of three twists, compared with the library's."""

from typing import NamedTuple

import numpy as np

from robolib import contact
from robolib.checks import Array, Draw, Given, choice, once, part, require, unpack

from ..shared import bracket

LABELS = ["B", "R", "Sl", "Sr", "P"]
#: With these labels the gap changes. With the others the contact lasts.
CHANGING = ("B", "P")


def turn_about(centre: Array) -> Array:
    return np.array([1, centre[1], -centre[0]])


def given(draw: Draw) -> dict[str, object]:
    _, (points, normals) = bracket(draw)
    i, j, k = draw.sample(range(4), 3)
    grid_steps = np.sign(normals.round(6))
    centre = points[j] + draw.integer(1, 3) * grid_steps[j]
    slide = np.array([0, -grid_steps[k, 1], grid_steps[k, 0]])
    twists = [draw.sign() * V for V in (turn_about(points[i]), turn_about(centre), slide)]
    # Adding zero turns -0.0 into 0.0.
    return {"points": points.round() + 0.0, "normals": normals, "twists": np.round(twists) + 0.0}


class Label(NamedTuple):
    typed: str
    wanted: str


@once
def labels(given: Given, mode_table: object) -> list[Label]:
    found = []
    for row, V in zip(unpack(mode_table, 3, "mode_table"), given.twists, strict=True):
        mode = contact.modes(given.points, given.normals, V)
        for typed, wanted in zip(unpack(row, 4, "Each row of mode_table"), mode, strict=True):
            found.append(Label(choice(typed, LABELS, "Each label"), wanted))
    return found


@part("Which gaps open, close or stay")
def gaps(labels: list[Label]) -> None:
    for typed, wanted in labels:
        if typed in CHANGING or wanted in CHANGING:
            require(
                typed == wanted,
                "A gap does not do what your label says. "
                "Find each point's velocity along its normal: positive breaks and negative penetrates.",
            )


@part("What the lasting contacts do")
def lasting_contacts(labels: list[Label]) -> None:
    wrong = [label for label in labels if label.wanted not in CHANGING and label.typed != label.wanted]
    require(
        not any(set(label) == {"Sl", "Sr"} for label in wrong),
        "At a sliding contact, left and right are swapped. Left is the normal turned 90° anticlockwise.",
    )
    require(
        not wrong,
        "A contact that has no normal velocity is labelled wrongly. "
        "It rolls if its point is at rest, and slides otherwise.",
    )
