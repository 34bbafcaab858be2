"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import contact
from robolib.checks import Draw, Drawing, Given, array, part, require

from ..shared import ghost, on_outline, show_load, sketch


def given(draw: Draw) -> dict[str, object]:
    angles = np.radians(draw.integer(0, 359) + np.array([0, draw.integer(108, 132), draw.integer(228, 252)]))
    return {"corners": (5 * np.c_[np.cos(angles), np.sin(angles)]).round(2)}


def figure(given: Given) -> Drawing:
    return sketch(given.corners).point([0, 0]).figure(size=(4.5, 4))


def placed(given: Given, fixture_pegs):
    return on_outline(given.corners, array(fixture_pegs, (4, 2), "fixture_pegs"), 0.5)


@part("The blank is locked")
def blank_is_locked(given: Given, fixture_pegs: object) -> None:
    points, normals = placed(given, fixture_pegs)
    require(
        contact.form_closure(points, normals),
        "The blank can escape. Every edge needs a peg, and the pegs must stop turns in both senses.",
    )


@part("The fixture is strong")
def fixture_is_strong(given: Given, fixture_pegs: object) -> None:
    Q = contact.quality(contact.wrenches(*placed(given, fixture_pegs)), 5)
    require(
        Q >= 0.17,
        "The quality is too low. Longer lever arms resist a moment with less force.",
        f"It is {Q:.3f}.",
    )


def picture(given: Given, fixture_pegs: object) -> Drawing:
    points, normals = placed(given, fixture_pegs)
    F, scene = contact.wrenches(points, normals), sketch(given.corners, points, normals)
    V = contact.escape(F)
    if V is None:
        show_load(scene, contact.weakest_wrench(F, 5), "the load that it resists least well")
    else:
        scene.polygon(ghost(given.corners, V), color="red", fill=0, dash=True, legend="how it escapes")
    return scene.figure(size=(5, 4.2))
