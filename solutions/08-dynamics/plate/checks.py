"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import dynamics, viz
from robolib.checks import Draw, Drawing, Given, array, expect, number, part, require

from ..shared import near


def given(draw: Draw) -> dict[str, object]:
    size = np.array([draw.uniform(0.7, 0.9, step=0.05), draw.uniform(0.5, 0.6, step=0.05)])
    hole = (size - draw.uniform(0.18, 0.22, 2, step=0.01)).round(2)
    return {
        "uncut_mass": draw.integer(8, 20),
        "_size": size,
        "_hole": hole,
        "_radius": draw.uniform(0.12, 0.16, step=0.01),
    }


def figure(given: Given) -> Drawing:
    (a, b), (x, y), r = given._size, given._hole, given._radius
    scene = (
        viz.Scene2D().rectangle([a, b], [a / 2, b / 2], color="sky").circle(r, [x, y], color="paper", fill=1)
    )
    scene.circle(r, [x, y], color="sky", fill=0).point([x, y]).frame("s", 0.15)
    scene.arrow([x, y], [x - r, y], color="gray").label(f"radius {r:g} m", [x - r, y], offset=[-48, 0])
    scene.dimension([0, b], [a, b], f"{a:g} m", [0, 0.06]).dimension([0, 0], [0, b], f"{b:g} m", [-0.12, 0])
    scene.dimension([0, 0], [x, 0], f"{x:g} m", [0, -0.1]).dimension([a, 0], [a, y], f"{y:g} m", [0.06, 0])
    scene.line([[x, 0], [x, y], [a, y]], dash=True, color="gray", width=1)
    return scene.figure(size=(5.5, 4))


def cut_up(given: Given):
    """The uncut rectangle, and the disc that was taken from it."""
    whole = dynamics.box([*given._size, 0], mass=given.uncut_mass)
    disc = dynamics.cylinder(
        given._radius, 1e-6, mass=whole.mass * np.pi * given._radius**2 / given._size.prod()
    )
    return dynamics.placed(whole, [*given._size / 2, 0]), dynamics.placed(disc, [*given._hole, 0])


def plugged(whole, disc, com):
    return dynamics.combine(dynamics.point_mass(whole.mass - disc.mass, [*com, 0]), disc).com


@part("Plugging the hole restores the balance", weight=2)
def plugging_hole_restores_balance(given: Given, plate_com: object) -> None:
    whole, disc = cut_up(given)
    com = array(plate_com, (2,), "plate_com")
    require(
        near(plugged(whole, disc, com), whole.com),
        "The hole takes away both mass and first moment. Divide by the mass that remains.",
    )


@part("Plugging the hole restores the inertia", weight=3)
def plugging_hole_restores_inertia(given: Given, plate_inertia: object) -> None:
    pieces = cut_up(given)
    whole, disc = (dynamics.steiner(piece, [0, 0, 0])[2, 2] for piece in pieces)
    expect(
        number(plate_inertia, "plate_inertia"),
        lambda inertia: near(inertia + disc, whole, 1e-3),
        {
            "You added the disc. A hole has negative mass.": lambda inertia: inertia - 2 * disc,
            "You treated the hole as a point. The disc also has an inertia about its own centre.": lambda inertia: (
                inertia - pieces[1].inertia[2, 2]
            ),
        },
        otherwise="Use Steiner's theorem for each piece, from its own centre to the corner.",
    )


def picture(given: Given, plate_com: object) -> Drawing:
    (whole, disc), com = cut_up(given), array(plate_com, (2,), "plate_com")
    scene = viz.Scene2D("With the hole plugged, it should balance in the ring").rectangle(
        given._size, given._size / 2, color="sky"
    )
    scene.circle(given._radius, given._hole, color="paper", fill=1).circle(
        given._radius, given._hole, color="sky", fill=0
    )
    scene.point(whole.com[:2], size=7, hollow=True, color="gray")
    for at, text, offset, color in [
        (com, "yours", [-24, 0], "red"),
        (plugged(whole, disc, com)[:2], "plugged", [14, -18], "blue"),
    ]:
        scene.point(at, color=color, size=3.5).label(text, at, offset=offset, color=color)
    return scene.figure(size=(5.5, 4))
