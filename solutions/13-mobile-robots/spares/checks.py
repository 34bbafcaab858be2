"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import mobile
from robolib.checks import Draw, Drawing, Given, array, close, expect, part, require

from ..shared import floor


def given(draw: Draw) -> dict[str, object]:
    while True:
        positions = np.array([[1, 1], [1, -1], [-1, -1], [-1, 1]]) * draw.integer(2, 4, (4, 2)) / 10
        headings = np.pi / 2 * np.array(draw.sample([0, 1, 2, 3], 4))
        rollers = np.pi / 4 * np.array(draw.sample([0, 0, 1, -1], 4))
        if np.linalg.cond(mobile.wheel_matrix(mobile.WheeledBase(positions, 1, headings, rollers))) < 6:
            return {
                "radius": draw.choice([0.04, 0.05, 0.1]),
                "_positions": positions,
                "_headings": headings,
                "_rollers": rollers,
            }


def figure(given: Given) -> Drawing:
    scene = floor(xlim=(-0.62, 0.62), ylim=(-0.62, 0.62))
    lines = [[[k / 10, -0.6], [k / 10, 0.6]] for k in range(-6, 7)]
    scene.segments(np.r_[lines, np.flip(lines, 2)], color="faint", width=0.6)
    scene.polygon(given._positions, color="gray", fill=0.08).frame("b", 0.12, labels=False)
    for i, (p, beta, gamma) in enumerate(zip(given._positions, given._headings, given._rollers)):
        wheel = scene.planar(*p, beta).rectangle([0.13, 0.05], color="ink", fill=0.15)
        wheel.arrow([0, 0], [0.16, 0], str(i + 1), color="blue").point([0, 0], size=2.5)
        wheel.rotate("z", gamma).line([[0, -0.11], [0, 0.11]], color="orange", dash=True)
    return scene.figure(size=(5, 5))


def matrix(given: Given, hand=1):
    return mobile.wheel_matrix(
        mobile.WheeledBase(given._positions, given.radius, given._headings, hand * given._rollers)
    )


@part("Each row belongs to its wheel", weight=2)
def each_row_belongs_to_its_wheel(given: Given, H_spares: object) -> None:
    H, drawn = array(H_spares, (4, 3), "H_spares"), matrix(given)
    require(
        not close(H, matrix(given, -1)),
        "The sign of γ is reversed. It runs anticlockwise from the wheel's axle to the dashed line.",
    )
    expect(
        H,
        lambda H: close(H, drawn),
        {
            "The factor 1/cos γ is missing from the mecanum wheels.": lambda H: (
                H / np.cos(given._rollers)[:, None]
            ),
            "Divide by the radius: u is in radians per second.": lambda H: H / given.radius,
            "The columns are in the order (ω, vx, vy).": lambda H: np.roll(H, 1, axis=1),
        },
        otherwise=f"Look again at wheel {np.abs(H - drawn).max(axis=1).argmax() + 1}: its position, its arrow and its dashed line.",
    )


@part("Every twist satisfies the condition")
def every_twist_satisfies_condition(given: Given, no_skid: object) -> None:
    c, H = array(no_skid, (4,), "no_skid"), matrix(given)
    require(c.any(), "The zero vector sets no condition.")
    require(
        close(c / np.linalg.norm(c) @ H / np.abs(H).max(), np.zeros(3), 4e-3),
        "c must be perpendicular to every column of H(0).",
    )
