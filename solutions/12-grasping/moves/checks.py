"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import contact
from robolib.checks import Draw, Given, choice, once, part, require, unpack

from ..shared import bracket


def given(draw: Draw) -> dict[str, object]:
    _, points, normals = bracket(draw)
    i, j, k = draw.sample(range(4), 3)
    steps = np.sign(normals.round(6))
    centres = [points[i], points[j] + draw.integer(1, 3) * steps[j]]
    twists = [draw.sign() * np.array([1, y, -x]) for x, y in centres] + [
        draw.sign() * np.array([0, -steps[k, 1], steps[k, 0]])
    ]
    return {"points": points.round() + 0.0, "normals": normals, "twists": np.round(twists) + 0.0}


@once
def labels(given: Given, mode_table: object):
    rows = [unpack(row, 4, "Each row of mode_table") for row in unpack(mode_table, 3, "mode_table")]
    yours = [choice(label, ["B", "R", "Sl", "Sr", "P"], "Each label") for row in rows for label in row]
    return list(
        zip(yours, [label for V in given.twists for label in contact.modes(given.points, given.normals, V)])
    )


@part("Which gaps open, close or stay")
def which_gaps_open_close_or_stay(labels) -> None:
    require(
        all(a == b for a, b in labels if {a, b} & {"B", "P"}),
        "Check the sign of each point's velocity along its normal: positive breaks and negative penetrates.",
    )


@part("What the lasting contacts do")
def what_lasting_contacts_do(labels) -> None:
    lasting = [(a, b) for a, b in labels if b not in "BP"]
    require(
        not any({a, b} == {"Sl", "Sr"} for a, b in lasting),
        "Left and right are swapped. Left is the normal turned 90° anticlockwise.",
    )
    require(
        all(a == b for a, b in lasting),
        "A contact with no normal velocity rolls if its point is at rest, and slides otherwise.",
    )
