"""The values, found from two beads that have the rod's mass, centre and inertia."""

import numpy as np

from robolib import dynamics
from robolib.checks import Array, Given, array, close, expect, once, part, require

from .checks import direction


@once
def beads(given: Given) -> Array:
    offset = given.length / np.sqrt(12) * direction(given.tilt)
    return np.array([given.centre + offset, given.centre - offset])


@part("Every entry of the spatial inertia")
def spatial_inertia(given: Given, beads: Array, G_radar: object) -> None:
    G = array(G_radar, (6, 6), "G_radar")
    rod = dynamics.combine(*[dynamics.point_mass(given.mass / 2, bead) for bead in beads])
    wanted = dynamics.spatial_inertia(rod)
    steiner_term = wanted[:3, :3] - rod.inertia
    not_moved = "The upper left block is about the centre of mass. It should be about the origin of {b}."
    expect(
        G[:3, :3],
        lambda block: close(block, wanted[:3, :3]),
        {not_moved: lambda block: block + steiner_term},
        otherwise="The upper left block is not the rod's inertia about the origin of {b}, in its axes.",
    )
    require(close(G, wanted), "The upper left block is right, but one of the other three is not.")


def wrench_on(beads: Array, mass: float, rate: float, acceleration: float) -> Array:
    """Newton's law for each bead, summed."""
    tangential = acceleration * np.cross([0, 0, 1], beads)
    centripetal = -(rate**2) * beads * [1, 1, 0]
    forces = mass / 2 * (tangential + centripetal)
    moments = np.cross(beads, forces)
    return np.concatenate([moments.sum(axis=0), forces.sum(axis=0)])


@part("Every entry of the wrench")
def wrench(given: Given, beads: Array, F_radar: object) -> None:
    wanted = wrench_on(beads, given.mass, given.rate, given.acceleration)
    steady = wrench_on(beads, given.mass, given.rate, 0)
    expect(
        array(F_radar, (6,), "F_radar"),
        lambda F: close(F, wanted),
        {
            "The velocity term is missing.": lambda F: F + steady,
            "The velocity term has the wrong sign.": lambda F: F + 2 * steady,
            "Put the moment first, and then the force.": lambda F: np.roll(F, 3),
        },
        otherwise="This wrench does not give the rod its motion.",
    )
