"""The screw axis of a hinge. It is right if the hinge's own points only slide along it."""

import numpy as np

from robolib import viz
from robolib.checks import Array, Draw, Drawing, Function, Given, array, close, expect, part
from robolib.geometry import se3

from ..shared import along_the_edges, box_size, halves_swapped, measured_box


def given(draw: Draw) -> dict[str, object]:
    size = box_size(draw)
    order = draw.choice([(0, 1, 2), (0, 2, 1), (1, 0, 2), (1, 2, 0), (2, 0, 1), (2, 1, 0)])
    normal, along, across = np.eye(3)[list(order)]
    hinge_side = draw.integer(0, 1)
    corners = [(0, hinge_side), (1, hinge_side), (1, 1 - hinge_side), (0, 1 - hinge_side)]
    face = [size * (normal + a * along + b * across) for a, b in corners]
    hinge = (face[0], face[1]) if draw.sign() > 0 else (face[1], face[0])
    T_sb = se3.make(along_the_edges(draw), face[2])
    pitch = draw.uniform(0.02, 0.06, step=0.005)
    return {"size": size, "pitch": pitch, "_face": face, "_hinge": hinge, "_T_sb": T_sb}


def cabinet(given: Given) -> viz.Scene:
    start, end = given._hinge
    direction = (end - start) / np.linalg.norm(end - start)
    scene = measured_box(given.size)
    scene.polygon(given._face, color="sky", fill=0.25, layer="back")
    scene.arrow(start, end + 0.25 * direction, "hinge", color="orange", width=4)
    return scene


def figure(given: Given) -> Drawing:
    scene = cabinet(given)
    scene.at(given._T_sb).frame("b", 0.25)
    return scene.figure(size=(6.5, 4.6))


def require_slides_along_hinge(given: Given, T: Array, answer: object, name: str) -> None:
    """Every point of the hinge, seen from the frame at T, must move straight along it."""
    start, end = se3.apply(se3.inverse(T), given._hinge)
    along = (end - start) / np.linalg.norm(end - start)

    def slides(S: Array) -> bool:
        velocity_of_end = S[3:] + np.cross(S[:3], end)
        return close(S[:3], along) and close(velocity_of_end, given.pitch * along)

    def with_slide(S: Array) -> Array:
        return np.concatenate([S[:3], S[3:] + given.pitch * S[:3]])

    def moment_negated(S: Array) -> Array:
        slide = (S[:3] @ S[3:]) * S[:3]
        return np.concatenate([S[:3], 2 * slide - S[3:]])

    def moved_from_s(S: Array) -> Array:
        return se3.adjoint(se3.inverse(T)) @ S

    mistakes: dict[str, Function] = {
        f"{name} is in the order (v, ω). Put ω first.": halves_swapped,
        f"{name} turns against the arrow.": np.negative,
        f"{name} leaves out the slide along the hinge.": with_slide,
        f"In {name}, v = −ω × q has the wrong sign.": moment_negated,
        f"{name} is written in {{s}}.": moved_from_s,
    }
    S = array(answer, (6,), name)
    if close(S[:3], along):
        otherwise = (
            f"In {name}, ω is right but v is not. "
            "It needs a point of the hinge, measured from this frame's origin and along its axes."
        )
    else:
        otherwise = (
            f"In {name}, ω should be the unit vector along the arrow, written along this frame's axes."
        )
    expect(S, slides, mistakes, otherwise=otherwise)


@part("The screw axis in {s}")
def in_the_fixed_frame(given: Given, S_hatch: object) -> None:
    require_slides_along_hinge(given, np.eye(4), S_hatch, "S_hatch")


@part("The screw axis in {b}")
def in_the_body_frame(given: Given, B_hatch: object) -> None:
    require_slides_along_hinge(given, given._T_sb, B_hatch, "B_hatch")


def picture(given: Given, S_hatch: object) -> Drawing:
    S = array(S_hatch, (6,), "S_hatch")
    scene = cabinet(given)
    for angle, legend in [(0.25, "the hatch, moved by your S_hatch"), (0.5, None), (0.75, None)]:
        moved = se3.apply(se3.exp(S * angle), given._face)
        scene.polygon(moved, color="purple", fill=0.1, legend=legend)
    return scene.figure(size=(5.5, 4))
