"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import viz
from robolib.checks import Draw, Drawing, Given, close, expect, part, rotation
from robolib.geometry import so3

from ..shared import AXES, orientation


def given(draw: Draw) -> dict[str, object]:
    axes = draw.sample("xyz", 3)
    axes.append(axes[0])
    frames = [
        "fixed",
        *draw.choice(
            [("moving", "fixed", "moving"), ("fixed", "moving", "fixed"), ("moving", "moving", "fixed")]
        ),
    ]
    return {
        "turns": [(axis, draw.sign() * draw.integer(5, 15) * 5, frame) for axis, frame in zip(axes, frames)]
    }


def unwound(R, turns):
    """The orientation that is left after taking the turns back, last first."""
    for axis, degrees, frame in turns[::-1]:
        line = AXES[axis] if frame == "fixed" else R @ AXES[axis]
        R = so3.exp(-np.radians(degrees) * line) @ R
    return R


def unwinds(R, turns):
    return close(unwound(R, turns), np.eye(3), 4e-3)


@part("Taking the turns back returns to the start")
def taking_turns_back_returns_to_start(given: Given, R_final: object) -> None:
    R = rotation(R_final, "R_final")
    other = {"fixed": "moving", "moving": "fixed"}
    expect(
        given.turns,
        lambda turns: unwinds(R, turns),
        {
            "The angles are in degrees, and you used them as radians.": lambda turns: [
                (a, np.degrees(d), f) for a, d, f in turns
            ],
            "You have fixed and moving the wrong way round: think which side each multiplies on.": lambda turns: [
                (a, d, other[f]) for a, d, f in turns
            ],
            "You treated every turn as one about a moving axis.": lambda turns: [
                (a, d, "moving") for a, d, f in turns
            ],
            "You treated every turn as one about a fixed axis.": lambda turns: [
                (a, d, "fixed") for a, d, f in turns
            ],
        },
        otherwise="This is the transpose: its rows, not its columns, are the gripper's axes."
        if unwinds(R.T, given.turns)
        else "Build the product one turn at a time, deciding for each on which side it goes.",
    )


def picture(given: Given, R_final: object) -> Drawing:
    R = rotation(R_final, "R_final")
    return viz.figure(
        orientation("Your gripper, and {s} (faint)", R),
        orientation("With the four turns taken back", unwound(R, given.turns)),
        size=(7, 3.6),
    )
