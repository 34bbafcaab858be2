"""A rod on a turning shaft. These parts test what holds for any thin rod; only grading tests the values."""

import numpy as np

from robolib import viz
from robolib.checks import Array, Draw, Drawing, Given, array, close, expect, part, require


def given(draw: Draw) -> dict[str, object]:
    return {
        "mass": draw.integer(4, 9),
        "length": draw.uniform(1.2, 2, step=0.1),
        "tilt": draw.uniform(0.1, 0.3, step=0.01),
        "centre": draw.sign(3) * draw.uniform(0.05, 0.15, 3, step=0.01),
        "rate": draw.integer(4, 8),
        "acceleration": draw.integer(2, 6),
    }


def direction(tilt: float) -> Array:
    return np.array([np.cos(tilt), 0, np.sin(tilt)])


@part("The matrix could belong to a thin rod on this line", weight=0)
def inertia_is_plausible(given: Given, G_radar: object) -> None:
    G = array(G_radar, (6, 6), "G_radar")
    require(close(G, G.T), "A spatial inertia is symmetric, and this matrix is not.")
    require(
        close(G[3:, 3:], given.mass * np.eye(3)),
        "When the rod moves without turning, only its mass counts. The lower right block does not say so.",
    )

    def spins_freely(tilt: float) -> bool:
        along = direction(tilt)
        twist = np.concatenate([along, np.cross(given.centre, along)])
        return close(G @ twist / given.mass, np.zeros(6), 4e-3)

    expect(
        given.tilt,
        spins_freely,
        {"This rod leans the other way. Check the sign of the tilt.": np.negative},
        otherwise="A thin rod that spins about its own line has no momentum, but this matrix gives it some.",
    )


@part("The wrench could carry a thin rod round the shaft", weight=0)
def wrench_is_plausible(given: Given, F_radar: object) -> None:
    F = array(F_radar, (6,), "F_radar")
    moment = F[:3]
    force = F[3:]
    size = max(float(np.abs(F).max()), 1.0)
    require(
        close(force[2] / size, 0, 4e-3),
        "The rod does not move along the shaft, so the last entry, the force along z, must be zero.",
    )
    inwards = -given.centre[:2] / np.linalg.norm(given.centre[:2])
    require(
        force[:2] @ inwards > np.linalg.norm(force) / 2,
        "The rod's centre goes quickly round a circle, so the force must point mostly towards the shaft.",
    )
    about_centre = moment - np.cross(given.centre, force)
    require(
        close(about_centre @ direction(given.tilt) / size, 0, 5e-3),
        "A thin rod needs no moment about its own line, but this wrench has one.",
    )


def picture(given: Given, F_radar: object) -> Drawing:
    F = array(F_radar, (6,), "F_radar")
    half = given.length / 2 * direction(given.tilt)
    scene = viz.Scene(azimuth=-60)
    scene.frame("b", 0.3)
    scene.cylinder(given.centre + half, given.centre - half, 0.015, color="sky")
    for vector, name, color in [(F[:3], "your moment", "purple"), (F[3:], "your force", "orange")]:
        if vector.any():
            scene.vector([0, 0, 0], 0.6 * vector / np.linalg.norm(vector), name, color=color)
    return scene.figure(size=(5.5, 3.5))
