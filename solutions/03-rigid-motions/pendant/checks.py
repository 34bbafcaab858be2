"""Four turns about fixed and moving axes. An answer is right if undoing the turns leads back to the start."""

import numpy as np

from robolib import viz
from robolib.checks import Array, Draw, Drawing, Given, close, expect, part, rotation
from robolib.geometry import so3

from ..shared import AXES, orientation

#: Each turn is an axis, an angle in degrees, and "fixed" or "moving".
Turns = list[tuple[str, float, str]]

LATER_FRAMES = [("moving", "fixed", "moving"), ("fixed", "moving", "fixed"), ("moving", "moving", "fixed")]


def given(draw: Draw) -> dict[str, object]:
    axes = draw.sample("xyz", 3)
    axes.append(axes[0])
    frames = ["fixed", *draw.choice(LATER_FRAMES)]
    turns = []
    for axis, frame in zip(axes, frames, strict=True):
        degrees = draw.sign() * draw.integer(5, 15) * 5
        turns.append((axis, degrees, frame))
    return {"turns": turns}


def unwound(R: Array, turns: Turns) -> Array:
    """The orientation that is left after taking the turns back, last first."""
    for axis, degrees, frame in reversed(turns):
        line = AXES[axis] if frame == "fixed" else R @ AXES[axis]
        R = so3.exp(-np.radians(degrees) * line) @ R
    return R


def unwinds(R: Array, turns: Turns) -> bool:
    return close(unwound(R, turns), np.eye(3), 4e-3)


def read_as_radians(turns: Turns) -> Turns:
    return [(axis, np.degrees(angle), frame) for axis, angle, frame in turns]


def exchanged(turns: Turns) -> Turns:
    other = {"fixed": "moving", "moving": "fixed"}
    return [(axis, angle, other[frame]) for axis, angle, frame in turns]


def all_moving(turns: Turns) -> Turns:
    return [(axis, angle, "moving") for axis, angle, _ in turns]


def all_fixed(turns: Turns) -> Turns:
    return [(axis, angle, "fixed") for axis, angle, _ in turns]


MISREADINGS = {
    "The angles are in degrees, and you used them as radians.": read_as_radians,
    "You have fixed and moving the wrong way round: think which side each multiplies on.": exchanged,
    "You treated every turn as one about a moving axis.": all_moving,
    "You treated every turn as one about a fixed axis.": all_fixed,
}


@part("Taking the turns back returns to the start")
def returns_to_the_start(given: Given, R_final: object) -> None:
    R = rotation(R_final, "R_final")
    if unwinds(R.T, given.turns):
        otherwise = "This is the transpose: its rows, not its columns, are the gripper's axes."
    else:
        otherwise = (
            "This is not where the four turns lead. "
            "Build the product one turn at a time, deciding for each on which side it goes."
        )
    expect(given.turns, lambda turns: unwinds(R, turns), MISREADINGS, otherwise=otherwise)


def picture(given: Given, R_final: object) -> Drawing:
    R = rotation(R_final, "R_final")
    final = orientation("Your gripper, and {s} (faint)", R)
    undone = orientation("With the four turns taken back", unwound(R, given.turns))
    return viz.figure(final, undone, size=(7, 3.6))
