"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib.checks import Draw, Drawing, Given, close, expect, part, transform
from robolib.geometry import se3

from ..shared import AXES, box_size, measured_box


def given(draw: Draw) -> dict[str, object]:
    size = box_size(draw)

    def askew():
        x, y = (draw.sign() * AXES[name] for name in draw.choice(["yz", "zx"]))
        return np.column_stack([x, y, np.cross(x, y)])

    while True:
        first, second = draw.sample([(1, 0, 1), (0, 1, 1), (1, 1, 0)], 2)
        a, b = se3.make(askew(), size * first), se3.make(askew(), size * second)
        if not close(a[:3, :3].T @ b[:3, :3], b[:3, :3].T @ a[:3, :3]):
            return {"size": size, "_a": a, "_b": b}


def figure(given: Given) -> Drawing:
    scene = measured_box(given.size)
    scene.at(given._a).frame("a", 0.25)
    scene.at(given._b).frame("b", 0.25)
    return scene.figure(size=(6.5, 4.6))


def lands(start, answer, goal, name):
    T = transform(answer, name)
    expect(
        T,
        lambda T: close(start @ T, goal),
        {
            f"{name} is the inverse of what was asked: the first subscript is the frame you look from.": np.linalg.inv,
            "You wrote the axes as rows. Each axis is a column of the rotation.": lambda T: se3.make(
                T[:3, :3].T, T[:3, 3]
            ),
            "The origin is measured along the axes of {s}; it should be along those of {a}.": lambda T: (
                se3.make(T[:3, :3], start[:3, :3].T @ T[:3, 3])
            ),
        },
        otherwise="The axes are right but the origin is not."
        if close((start @ T)[:3, :3], goal[:3, :3])
        else "The axes are not as drawn. Column 1 is the second frame's x axis, written along the first frame's axes.",
    )


@part("Frame {a} seen from {s}")
def frame_seen_from_s(given: Given, T_sa: object) -> None:
    lands(np.eye(4), T_sa, given._a, "T_sa")


@part("Frame {b} seen from {a}", weight=2)
def frame_b_seen_from(given: Given, T_ab: object) -> None:
    lands(given._a, T_ab, given._b, "T_ab")


def picture(given: Given, T_ab: object) -> Drawing:
    scene = measured_box(given.size)
    scene.at(given._a).frame("a", 0.25, labels=False)
    scene.at(given._b).frame("b", 0.25, labels=False, opacity=0.35)
    scene.at(given._a @ transform(T_ab, "T_ab")).frame("yours", 0.35, labels=["$x$", "$y$", "$z$"])
    return scene.figure(size=(5.5, 4))
