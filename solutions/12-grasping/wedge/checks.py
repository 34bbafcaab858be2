"""A two-fingered pinch, judged by the library's tests of force closure and of the least friction."""

import numpy as np

from robolib import contact
from robolib.checks import Draw, Drawing, Function, Given, array, close, expect, number, part, require
from robolib.geometry import se2

from ..shared import Contacts, on_outline, show_load, sketch


def given(draw: Draw) -> dict[str, object]:
    half_angle = np.radians(draw.integer(12, 20))
    level = np.array([[5, 0], [-4, 9 * np.tan(half_angle)], [-3, -8 * np.tan(half_angle)]])
    corners = (level @ se2.rotation(draw.uniform(-3, 3)).T).round(2)
    first = corners[0] + draw.uniform(0.45, 0.7, step=0.05) * (corners[1] - corners[0])
    return {"corners": corners, "first": first, "mu": round(np.tan(half_angle + np.radians(4)), 2)}


def figure(given: Given) -> Drawing:
    finger = on_outline(given.corners, np.array([given.first]), clearance=0)
    return sketch(given.corners, finger, given.mu).figure(size=(5, 4))


def pinch(given: Given, second_finger: object) -> Contacts:
    points = np.array([given.first, array(second_finger, (2,), "second_finger")])
    return on_outline(given.corners, points, clearance=0.2)


@part("The grasp has force closure", weight=3)
def is_closed(given: Given, second_finger: object) -> None:
    fingers = pinch(given, second_finger)
    require(
        contact.force_closure(fingers.points, fingers.normals, given.mu),
        "The wedge slips out. The fingers must be able to push towards each other along the line "
        "between them, with both forces strictly inside their cones.",
    )


def tangent_of_degrees(angle: float) -> float:
    return float(np.tan(np.radians(angle)))


@part("The least friction", weight=2)
def least_friction(given: Given, second_finger: object, mu_needed: object) -> None:
    typed = number(mu_needed, "mu_needed")
    fingers = pinch(given, second_finger)
    least = contact.least_friction(fingers.points, fingers.normals)
    require(
        np.isfinite(least),
        "No friction closes this grasp, so it has no least friction. "
        "The line between the fingers must make an angle below 90° with both normals.",
    )
    mistakes: dict[str, Function] = {
        "This is the friction angle. The coefficient is its tangent.": np.tan,
        "This is the friction angle, in degrees. The coefficient is its tangent.": tangent_of_degrees,
    }
    expect(
        typed,
        lambda mu: close(mu, least),
        mistakes,
        otherwise="This is not the least friction for your grasp. "
        "Find the angle between the line and each normal. The larger one decides.",
    )


def picture(given: Given, second_finger: object) -> Drawing:
    fingers = pinch(given, second_finger)
    scene = sketch(given.corners, fingers, given.mu)
    scene.line(fingers.points, dash=True)
    F = contact.wrenches(fingers.points, fingers.normals, given.mu)
    if not contact.is_closed(F):
        show_load(scene, contact.weakest_wrench(F, 5), "a load that no squeeze can resist")
    return scene.figure(size=(5, 4.2))
