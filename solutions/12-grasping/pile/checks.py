"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import contact, viz
from robolib.checks import Draw, Drawing, Given, array, part, require
from robolib.geometry import se2


def given(draw: Draw) -> dict[str, object]:
    masses, reach = draw.choice(
        [([1, 2, 3], 0.74), ([3, 2, 1], 1.03), ([2, 1, 2], 0.82), ([1, 3, 1], 0.93), ([2, 2, 1], 0.98)]
    )
    length = draw.integer(24, 60)
    return {"masses": masses, "length": length, "reach": round(reach * length, 1)}


def stacked(given: Given, right_ends):
    ends, L = array(right_ends, (3,), "right_ends"), given.length
    centres, contacts = np.c_[ends - L / 2, [2, 6, 10]], []
    for j, end in enumerate(ends):
        low, high = (max(end, ends[j - 1]) - L, min(end, ends[j - 1])) if j else (end - L, min(end, 0))
        require(low <= high, "A slab does not touch the one beneath it, or the bench.")
        # A hundredth of a centimetre forgives the rounding of a stack that is exactly on the brink.
        contacts += [(j, j - 1 if j else None, [x, 4 * j], [0, 1], 0.5) for x in (low - 0.01, high + 0.01)]
    return centres, contact.assembly(given.masses, centres, contacts)


@part("The stack stands, and reaches far enough")
def stack_stands_and_reaches_far_enough(given: Given, right_ends: object) -> None:
    centres, found = stacked(given, right_ends)
    require(
        found.stable,
        "The stack falls. Each support must lie under the joint centre of mass of everything above it.",
    )
    require(
        centres[:, 0].max() + given.length / 2 >= given.reach - 0.01,
        "The stack stands but falls short. Work from the top down, with unequal steps.",
    )


def picture(given: Given, right_ends: object) -> Drawing:
    centres, found = stacked(given, right_ends)
    L = given.length
    scene = viz.Scene2D(xlabel="$x$ (cm)").rectangle([L, 6], [-L / 2, -3], color="gray")
    scene.line([[given.reach, -6], [given.reach, 18]], color="green", dash=True, legend="reach")
    for centre in centres:
        scene.rectangle([L, 4], centre).point(centre, size=2)
    if not found.stable:
        for k, (centre, V) in enumerate(zip(centres, found.twists)):
            T = se2.exp(
                V * 0.15 / max(np.abs(found.twists[:, 0]).max(), 0.15 * np.abs(found.twists).max() / L)
            )
            corners = se2.apply(T, centre + np.array([[-1, -1], [1, -1], [1, 1], [-1, 1]]) * [L / 2, 2])
            scene.polygon(corners, color="red", fill=0, dash=True, legend=None if k else "how it falls")
    return scene.figure(size=(6, 3))
