"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib.checks import Draw, Drawing, Given, array, close, expect, part
from robolib.geometry import se3

from ..shared import AXES, box_size, measured_box, second_half_negated, swapped


def given(draw: Draw) -> dict[str, object]:
    size = box_size(draw)
    normal, along, across = draw.choice([(0, 1, 2), (0, 2, 1), (1, 0, 2), (1, 2, 0), (2, 0, 1), (2, 1, 0)])
    side, unit = draw.integer(0, 1), np.eye(3)
    face = [
        size * (unit[normal] + a * unit[along] + b * unit[across])
        for a, b in [(0, side), (1, side), (1, 1 - side), (0, 1 - side)]
    ]
    start, end = face[:2][:: draw.sign()]
    x, y = (draw.sign() * AXES[name] for name in draw.choice(["yz", "zx"]))
    T_sb = se3.make(np.column_stack([x, y, np.cross(x, y)]), face[2])
    return {
        "size": size,
        "pitch": draw.uniform(0.02, 0.06, step=0.005),
        "_face": face,
        "_hinge": (start, end),
        "_T_sb": T_sb,
    }


def cabinet(given: Given):
    scene, (start, end) = measured_box(given.size), given._hinge
    scene.polygon(given._face, color="sky", fill=0.25, layer="back")
    scene.arrow(
        start, end + 0.25 * (end - start) / np.linalg.norm(end - start), "hinge", color="orange", width=4
    )
    return scene


def figure(given: Given) -> Drawing:
    scene = cabinet(given)
    scene.at(given._T_sb).frame("b", 0.25)
    return scene.figure(size=(6.5, 4.6))


def slides_along_hinge(given: Given, T, answer, name):
    """Every point of the hinge, seen from the frame at T, must move straight along it."""
    start, end = se3.apply(se3.inverse(T), given._hinge)
    along = (end - start) / np.linalg.norm(end - start)
    S = array(answer, (6,), name)
    expect(
        S,
        lambda S: close(S[:3], along) and close(S[3:] + np.cross(S[:3], end), given.pitch * along),
        {
            f"{name} is in the order (v, ω). Put ω first.": swapped,
            f"{name} turns against the arrow.": np.negative,
            f"{name} leaves out the slide along the hinge.": lambda S: (
                S + given.pitch * np.r_[0, 0, 0, S[:3]]
            ),
            f"In {name}, v = −ω × q has the wrong sign.": lambda S: (
                second_half_negated(S) + 2 * (S[:3] @ S[3:]) * np.r_[0, 0, 0, S[:3]]
            ),
            f"{name} is written in {{s}}.": lambda S: se3.adjoint(se3.inverse(T)) @ S,
        },
        otherwise=f"In {name}, ω is right but the axis misses the hinge. Measure q from this frame's origin, along its axes."
        if close(S[:3], along)
        else f"In {name}, ω should be the unit vector along the arrow, written along this frame's axes.",
    )


@part("The screw axis in {s}")
def screw_axis_in_s(given: Given, S_hatch: object) -> None:
    slides_along_hinge(given, np.eye(4), S_hatch, "S_hatch")


@part("The screw axis in {b}")
def screw_axis_in_b(given: Given, B_hatch: object) -> None:
    slides_along_hinge(given, given._T_sb, B_hatch, "B_hatch")


def picture(given: Given, S_hatch: object) -> Drawing:
    scene = cabinet(given)
    for step, angle in enumerate((0.25, 0.5, 0.75)):
        moved = se3.apply(se3.exp(array(S_hatch, (6,), "S") * angle), given._face)
        scene.polygon(
            moved, color="purple", fill=0.1, legend=None if step else "the hatch, moved by your S_hatch"
        )
    return scene.figure(size=(5.5, 4))
