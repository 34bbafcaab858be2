"""Four pegs round a triangle, judged by the library's tests of closure and of quality."""

import numpy as np

from robolib import contact
from robolib.checks import Draw, Drawing, Given, part, require

from ..shared import Contacts, displaced, on_outline, read_rows, show_load, sketch

#: Moments are divided by this length, in centimetres.
LENGTH = 5
LEAST_QUALITY = 0.17


def given(draw: Draw) -> dict[str, object]:
    first = draw.integer(0, 359)
    second = first + draw.integer(108, 132)
    third = first + draw.integer(228, 252)
    angles = np.radians([first, second, third])
    corners = 5 * np.column_stack([np.cos(angles), np.sin(angles)])
    return {"corners": corners.round(2)}


def figure(given: Given) -> Drawing:
    scene = sketch(given.corners)
    scene.point([0, 0])
    return scene.figure(size=(4.5, 4))


def placed(given: Given, fixture_pegs: object) -> Contacts:
    return on_outline(given.corners, read_rows(fixture_pegs, 4, 2, "fixture_pegs"), clearance=0.5)


@part("The blank is locked")
def is_locked(given: Given, fixture_pegs: object) -> None:
    pegs = placed(given, fixture_pegs)
    require(
        contact.form_closure(pegs.points, pegs.normals),
        "The blank can escape. Draw the normal lines, and look for a slide or a turn that they all allow.",
    )


@part("The fixture is strong")
def is_strong(given: Given, fixture_pegs: object) -> None:
    pegs = placed(given, fixture_pegs)
    Q = contact.quality(contact.wrenches(pegs.points, pegs.normals), LENGTH)
    require(
        Q >= LEAST_QUALITY,
        "The quality is too low. Find the load that your pegs resist least well, and move a peg against it.",
        f"It is {Q:.3f}.",
    )


def picture(given: Given, fixture_pegs: object) -> Drawing:
    pegs = placed(given, fixture_pegs)
    F = contact.wrenches(pegs.points, pegs.normals)
    scene = sketch(given.corners, pegs)
    V = contact.escape(F)
    if V is None:
        show_load(scene, contact.weakest_wrench(F, LENGTH), "the load that it resists least well")
    else:
        scene.polygon(displaced(given.corners, V), color="red", fill=0, dash=True, legend="how it escapes")
    return scene.figure(size=(5, 4.2))
