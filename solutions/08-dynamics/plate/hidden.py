"""The values. An answer is right if putting the disc back gives the uncut rectangle again."""

import numpy as np

from robolib import dynamics
from robolib.checks import Array, Given, array, close, expect, number, once, part

from ...reading import within

#: The uncut rectangle, and the disc that was taken from it.
Pieces = tuple[dynamics.Body, dynamics.Body]


@once
def pieces(given: Given) -> Pieces:
    share = np.pi * given._radius**2 / given._size.prod()
    whole = dynamics.box([*given._size, 0], mass=given.uncut_mass)
    disc = dynamics.cylinder(given._radius, 1e-6, mass=share * whole.mass)
    return dynamics.placed(whole, [*given._size / 2, 0]), dynamics.placed(disc, [*given._hole, 0])


@part("The value of the centre of mass", weight=2)
def centre_of_mass(pieces: Pieces, plate_com: object) -> None:
    whole, disc = pieces
    remaining = whole.mass - disc.mass

    def balances(com: Array) -> bool:
        plugged = dynamics.combine(dynamics.point_mass(remaining, [*com, 0]), disc)
        return close(plugged.com, whole.com, 5e-3 * whole.com.max())

    def over_remaining_mass(com: Array) -> Array:
        return com * whole.mass / remaining

    expect(
        array(plate_com, (2,), "plate_com"),
        balances,
        {"You divided by the uncut mass. Divide by the mass that remains.": over_remaining_mass},
        otherwise="With the disc put back, this plate would not balance at the middle of the rectangle.",
    )


@part("The value of the inertia", weight=3)
def inertia_about_the_corner(pieces: Pieces, plate_inertia: object) -> None:
    whole, disc = pieces
    of_whole = dynamics.steiner(whole, [0, 0, 0])[2, 2]
    of_disc = dynamics.steiner(disc, [0, 0, 0])[2, 2]
    added = "You added the disc. A hole has negative mass."
    as_point = "You treated the hole as a point. The disc also has an inertia about its own centre."
    expect(
        number(plate_inertia, "plate_inertia"),
        lambda inertia: within(inertia + of_disc, of_whole, 1e-3),
        {
            added: lambda inertia: inertia - 2 * of_disc,
            as_point: lambda inertia: inertia - disc.inertia[2, 2],
        },
        otherwise="With the disc put back, this does not give the rectangle's inertia about the corner.",
    )
