"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import dynamics, viz
from robolib.checks import Draw, Drawing, Given, array, close, expect, once, part, require


def given(draw: Draw) -> dict[str, object]:
    return {
        "mass": draw.integer(4, 9),
        "length": draw.uniform(1.2, 2, step=0.1),
        "tilt": draw.uniform(0.1, 0.3, step=0.01),
        "centre": draw.sign(3) * draw.uniform(0.05, 0.15, 3, step=0.01),
        "rate": draw.integer(4, 8),
        "acceleration": draw.integer(2, 6),
    }


@once
def beads(given: Given):
    """Two beads with the rod's mass, centre and inertia."""
    half = given.length / np.sqrt(12) * np.array([np.cos(given.tilt), 0, np.sin(given.tilt)])
    return given.centre + np.array([half, -half])


@part("The spatial inertia")
def checks_spatial_inertia(given: Given, beads, G_radar: object) -> None:
    rod = dynamics.combine(*(dynamics.point_mass(given.mass / 2, r) for r in beads))
    G, wanted = array(G_radar, (6, 6), "G_radar"), dynamics.spatial_inertia(rod)
    require(
        not close(G[:3, :3], rod.inertia),
        "The corner block is about the centre of mass. It should be about the origin of {b}.",
    )
    require(
        close(G[:3, :3], wanted[:3, :3]),
        "Turn the rod's inertia into the axes of {b} (mind the sign of the tilt), then move it.",
    )
    require(
        close(G, wanted),
        "The rotational block is right. Check the signs of the blocks that hold the centre of mass.",
    )


@part("The wrench accelerates every particle")
def wrench_accelerates_every_particle(given: Given, beads, F_radar: object) -> None:
    def needed(rate, acceleration):
        f = given.mass / 2 * (acceleration * np.cross([0, 0, 1], beads) - rate**2 * beads * [1, 1, 0])
        return np.r_[np.cross(beads, f).sum(axis=0), f.sum(axis=0)]

    steady = needed(given.rate, 0)
    expect(
        array(F_radar, (6,), "F_radar"),
        lambda F: close(F, needed(given.rate, given.acceleration)),
        {
            "The velocity term is missing.": lambda F: F + steady,
            "The velocity term has the wrong sign.": lambda F: F + 2 * steady,
        },
        otherwise="Use the equation of one rigid body, and note the transpose on ad.",
    )


def picture(given: Given, beads, F_radar: object) -> Drawing:
    F, scene = array(F_radar, (6,), "F_radar"), viz.Scene(azimuth=-60).frame("b", 0.3)
    scene.cylinder(*(given.centre + np.sqrt(3) * (beads - given.centre)), 0.015, color="sky")
    for vector, name, color in (F[:3], "your moment", "purple"), (F[3:], "your force", "orange"):
        if np.linalg.norm(vector) > 0:
            scene.vector([0, 0, 0], 0.6 * vector / np.linalg.norm(vector), name, color=color)
    return scene.figure(size=(5.5, 3.5))
