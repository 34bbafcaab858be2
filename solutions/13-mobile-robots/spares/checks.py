"""The wheel matrix of a drawn base, compared with the library's, and a vector that all its columns obey."""

import numpy as np

from robolib import mobile
from robolib.checks import Array, Draw, Drawing, Function, Given, array, close, expect, part, require

from ...floors import floor

QUADRANTS = np.array([[1, 1], [1, -1], [-1, -1], [-1, 1]])


def given(draw: Draw) -> dict[str, object]:
    while True:
        positions = QUADRANTS * draw.integer(2, 4, (4, 2)) / 10
        headings = np.pi / 2 * np.array(draw.sample([0, 1, 2, 3], 4))
        rollers = np.pi / 4 * np.array(draw.sample([0, 0, 1, -1], 4))
        # The base must be clearly omnidirectional.
        if np.linalg.cond(wheel_matrix(positions, np.ones(4), headings, rollers)) < 6:
            return {
                "radius": draw.choice([0.04, 0.05, 0.1]),
                "_positions": positions,
                "_headings": headings,
                "_rollers": rollers,
            }


def wheel_matrix(positions: Array, radius: Array, headings: Array, rollers: Array) -> Array:
    return mobile.wheel_matrix(mobile.WheeledBase(positions, radius, headings, rollers))


def figure(given: Given) -> Drawing:
    scene = floor(xlim=(-0.62, 0.62), ylim=(-0.62, 0.62))
    scene.grid(1.2, 12, width=0.6)
    scene.polygon(given._positions, color="gray", fill=0.08)
    scene.frame("b", 0.12, labels=False)
    for index, (x, y) in enumerate(given._positions):
        wheel = scene.planar(x, y, given._headings[index])
        wheel.rectangle([0.13, 0.05], color="ink", fill=0.15)
        wheel.arrow([0, 0], [0.16, 0], str(index + 1), color="blue")
        wheel.point([0, 0], size=2.5)
        sliding = wheel.rotate("z", given._rollers[index])
        sliding.line([[0, -0.11], [0, 0.11]], color="orange", dash=True)
    return scene.figure(size=(5, 5))


@part("Each row belongs to its wheel", weight=2)
def rows_match_the_wheels(given: Given, H_spares: object) -> None:
    H = array(H_spares, (4, 3), "H_spares")
    drawn = wheel_matrix(given._positions, given.radius, given._headings, given._rollers)
    mirrored = wheel_matrix(given._positions, given.radius, given._headings, -given._rollers)
    cosines = np.cos(given._rollers)[:, None]
    mistakes: dict[str, Function] = {
        "The factor 1/cos γ is missing from the mecanum wheels.": lambda H: H / cosines,
        "Divide by the radius: u is in radians per second.": lambda H: H / given.radius,
        "The columns are in the order (ω, vx, vy).": lambda H: np.roll(H, 1, axis=1),
    }
    if close(H, mirrored):
        otherwise = (
            "The sign of γ is reversed. It runs anticlockwise from the wheel's axle to the dashed line."
        )
    else:
        worst = np.abs(H - drawn).max(axis=1).argmax() + 1
        otherwise = f"Row {worst} is wrong. Look again at that wheel's position, arrow and dashed line."
    expect(H, lambda H: close(H, drawn), mistakes, otherwise=otherwise)


@part("Every twist satisfies the condition")
def holds_for_every_twist(given: Given, no_skid: object) -> None:
    c = array(no_skid, (4,), "no_skid")
    require(c.any(), "The zero vector sets no condition.")
    H = wheel_matrix(given._positions, given.radius, given._headings, given._rollers)
    products = c @ H / (np.linalg.norm(c) * np.abs(H).max())
    require(
        close(products, np.zeros(3), 4e-3),
        "Some twist gives speeds with c · u ≠ 0. c must be perpendicular to every column of H(0).",
    )
