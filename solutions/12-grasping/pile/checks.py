"""A stack of three slabs, which stands if the library finds contact forces that balance every slab."""

import numpy as np

from robolib import contact, viz
from robolib.checks import Array, Draw, Drawing, Given, array, part, require
from robolib.geometry import se2

THICKNESS = 4
MU = 0.5
#: This many centimetres forgive the rounding of a stack that is exactly on the brink.
SLACK = 0.01
#: The masses from the bottom up, and the reach that is asked for, in lengths of a slab.
STACKS = [([1, 2, 3], 0.74), ([3, 2, 1], 1.03), ([2, 1, 2], 0.82), ([1, 3, 1], 0.93), ([2, 2, 1], 0.98)]


def given(draw: Draw) -> dict[str, object]:
    masses, reach = draw.choice(STACKS)
    length = draw.integer(24, 60)
    return {"masses": masses, "length": length, "reach": round(reach * length, 1)}


def centres_of_mass(given: Given, ends: Array) -> Array:
    heights = THICKNESS * (np.arange(3) + 0.5)
    return np.column_stack([ends - given.length / 2, heights])


def stacked(given: Given, ends: Array) -> contact.Assembly:
    """Each slab has a contact at each end of the stretch that it shares with its support."""
    contacts = []
    support: int | None = None  # the bench
    support_left = -np.inf
    support_right = 0.0
    for slab, end in enumerate(ends):
        left = max(end - given.length, support_left)
        right = min(end, support_right)
        require(left <= right, "A slab does not touch the one beneath it, or the bench.")
        for x in (left - SLACK, right + SLACK):
            contacts.append((slab, support, [x, THICKNESS * slab], [0, 1], MU))
        support = slab
        support_left = end - given.length
        support_right = end
    return contact.assembly(given.masses, centres_of_mass(given, ends), contacts)


@part("The stack stands, and reaches far enough")
def stands_and_reaches(given: Given, right_ends: object) -> None:
    ends = array(right_ends, (3,), "right_ends")
    require(
        stacked(given, ends).stable,
        "The stack falls. Each support must lie under the joint centre of mass of everything above it.",
    )
    require(
        ends.max() >= given.reach - SLACK,
        "The stack stands but falls short. From the top down, ask how far each slab can stick out.",
    )


def picture(given: Given, right_ends: object) -> Drawing:
    ends = array(right_ends, (3,), "right_ends")
    centres = centres_of_mass(given, ends)
    assembly = stacked(given, ends)
    scene = viz.Scene2D(xlabel="$x$ (cm)")
    scene.rectangle([given.length, 6], [-given.length / 2, -3], color="gray")
    scene.line([[given.reach, -6], [given.reach, 18]], color="green", dash=True, legend="reach")
    for centre in centres:
        scene.rectangle([given.length, THICKNESS], centre)
        scene.point(centre, size=2)
    if not assembly.stable:
        # Follow the collapse until a slab has turned by 0.15 rad, or has moved by its own length.
        fastest_turn = np.abs(assembly.twists[:, 0]).max()
        fastest_shift = np.abs(assembly.twists).max()
        duration = 1 / max(fastest_turn / 0.15, fastest_shift / given.length)
        outline = np.array([[-1, -1], [1, -1], [1, 1], [-1, 1]]) * [given.length / 2, THICKNESS / 2]
        for slab, V in enumerate(assembly.twists):
            corners = se2.apply(se2.exp(duration * V), centres[slab] + outline)
            legend = "how it falls" if slab == 0 else None
            scene.polygon(corners, color="red", fill=0, dash=True, legend=legend)
    return scene.figure(size=(6, 3))
