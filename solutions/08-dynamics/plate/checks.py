"""A plate with a hole. These parts catch answers that cannot be right; only grading tests the values."""

import numpy as np

from robolib import dynamics, viz
from robolib.checks import Draw, Drawing, Given, array, close, number, part, require


def given(draw: Draw) -> dict[str, object]:
    width = draw.uniform(0.7, 0.9, step=0.05)
    height = draw.uniform(0.5, 0.6, step=0.05)
    size = np.array([width, height])
    from_far_corner = draw.uniform(0.18, 0.22, 2, step=0.01)
    return {
        "uncut_mass": draw.integer(8, 20),
        "_size": size,
        "_hole": (size - from_far_corner).round(2),
        "_radius": draw.uniform(0.12, 0.16, step=0.01),
    }


def outline(given: Given) -> viz.Scene2D:
    scene = viz.Scene2D()
    scene.rectangle(given._size, given._size / 2, color="sky")
    scene.circle(given._radius, given._hole, color="paper", fill=1)
    scene.circle(given._radius, given._hole, color="sky", fill=0)
    scene.point(given._hole)
    return scene


def figure(given: Given) -> Drawing:
    width, height = given._size
    x, y = given._hole
    rim = [x - given._radius, y]
    scene = outline(given)
    scene.frame("s", 0.15)
    scene.arrow([x, y], rim, color="gray")
    scene.label(f"radius {given._radius:g} m", rim, offset=[-48, 0])
    scene.dimension([0, height], [width, height], f"{width:g} m", [0, 0.06])
    scene.dimension([0, 0], [0, height], f"{height:g} m", [-0.12, 0])
    scene.dimension([0, 0], [x, 0], f"{x:g} m", [0, -0.1])
    scene.dimension([width, 0], [width, y], f"{y:g} m", [0.06, 0])
    scene.line([[x, 0], [x, y], [width, y]], dash=True, color="gray", width=1)
    return scene.figure(size=(5.5, 4))


@part("The centre of mass is in a plausible place", weight=0)
def centre_is_plausible(given: Given, plate_com: object) -> None:
    middle = given._size / 2
    shift = array(plate_com, (2,), "plate_com") - middle
    to_hole = given._hole - middle
    hole_distance = np.linalg.norm(to_hole)
    towards_hole = to_hole / hole_distance
    sideways = np.array([-towards_hole[1], towards_hole[0]])
    require(
        shift @ towards_hole < 0,
        "Cutting the hole moves the centre of mass away from the hole, and yours has not moved that way.",
    )
    require(
        close(shift @ sideways, 0, 5e-3),
        "The centre of mass must lie on the line through the centres of the hole and of the rectangle.",
    )
    require(
        np.linalg.norm(shift) < hole_distance / 3,
        "This is further from the middle of the rectangle than so small a hole can move it.",
    )


@part("The inertia is of a plausible size", weight=0)
def inertia_is_plausible(given: Given, plate_inertia: object) -> None:
    inertia = number(plate_inertia, "plate_inertia")
    rectangle = dynamics.box([*given._size, 0], mass=given.uncut_mass)
    uncut = dynamics.steiner(rectangle, [*given._size / 2, 0])[2, 2]
    require(
        inertia < 0.99 * uncut,
        "This is as much as the uncut rectangle has, or more. A hole counts as negative mass.",
    )
    require(inertia > uncut / 2, "This is too small for an inertia about the corner.")


def picture(given: Given, plate_com: object) -> Drawing:
    com = array(plate_com, (2,), "plate_com")
    middle = given._size / 2
    scene = outline(given)
    scene.line([given._hole, 2 * middle - given._hole], dash=True, color="gray", width=1)
    scene.point(middle, size=5, hollow=True, color="gray", legend="middle of the rectangle")
    scene.point(com, size=3.5, color="red", legend="your centre of mass")
    return scene.figure(size=(5.5, 4))
