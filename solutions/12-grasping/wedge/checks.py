"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import contact
from robolib.checks import Draw, Drawing, Given, array, close, expect, number, part, require
from robolib.geometry import se2

from ..shared import on_outline, show_load, sketch


def given(draw: Draw) -> dict[str, object]:
    half = np.radians(draw.integer(12, 20))
    corners = np.array([[5, 0], [-4, 9 * np.tan(half)], [-3, -8 * np.tan(half)]])
    corners = (corners @ se2.rotation(draw.uniform(-3, 3)).T).round(2)
    first = corners[0] + draw.uniform(0.45, 0.7, step=0.05) * (corners[1] - corners[0])
    return {"corners": corners, "first": first, "mu": round(np.tan(half + np.radians(4)), 2)}


def figure(given: Given) -> Drawing:
    return sketch(given.corners, *on_outline(given.corners, [given.first], 0), given.mu).figure(size=(5, 4))


def pinched(given: Given, second_finger):
    return on_outline(given.corners, [given.first, array(second_finger, (2,), "second_finger")], 0.2)


@part("The grasp has force closure", weight=3)
def grasp_has_force_closure(given: Given, second_finger: object) -> None:
    require(
        contact.force_closure(*pinched(given, second_finger), given.mu),
        "The wedge slips out. The line between the fingers must be strictly inside both cones, not just one.",
    )


@part("The least friction", weight=2)
def checks_least_friction(given: Given, second_finger: object, mu_needed: object) -> None:
    least = contact.least_friction(*pinched(given, second_finger))
    expect(
        number(mu_needed, "mu_needed"),
        lambda mu: np.isfinite(least) and close(mu, least),
        {"This is the friction angle. The coefficient is its tangent.": np.tan},
        otherwise="Find the angle between the line and each normal. The larger one decides.",
    )


def picture(given: Given, second_finger: object) -> Drawing:
    points, normals = pinched(given, second_finger)
    scene = sketch(given.corners, points, normals, given.mu).line(points, dash=True)
    F = contact.wrenches(points, normals, given.mu)
    if not contact.is_closed(F):
        show_load(scene, contact.weakest_wrench(F, 5), "a load that no squeeze can resist")
    return scene.figure(size=(5, 4.2))
