"""Two frames on the corners of a box. An answer is right if it leads from one drawn frame to the next."""

import numpy as np

from robolib.checks import Array, Draw, Drawing, Function, Given, close, expect, part, transform
from robolib.geometry import se3

from ..shared import along_the_edges, box_size, measured_box


def given(draw: Draw) -> dict[str, object]:
    size = box_size(draw)
    while True:
        corner_a, corner_b = draw.sample([(1, 0, 1), (0, 1, 1), (1, 1, 0)], 2)
        T_sa = se3.make(along_the_edges(draw), size * corner_a)
        T_sb = se3.make(along_the_edges(draw), size * corner_b)
        R_ab = T_sa[:3, :3].T @ T_sb[:3, :3]
        # With a symmetric R_ab, writing the axes as rows would go unnoticed.
        if not close(R_ab, R_ab.T):
            return {"size": size, "_a": T_sa, "_b": T_sb}


def figure(given: Given) -> Drawing:
    scene = measured_box(given.size)
    scene.at(given._a).frame("a", 0.25)
    scene.at(given._b).frame("b", 0.25)
    return scene.figure(size=(6.5, 4.6))


def require_leads(start: Array, answer: object, goal: Array, name: str) -> None:
    """Require that the answer carries the frame at `start` to the frame at `goal`."""
    T = transform(answer, name)

    def rows_as_columns(T: Array) -> Array:
        return se3.make(T[:3, :3].T, T[:3, 3])

    def origin_along_start(T: Array) -> Array:
        return se3.make(T[:3, :3], start[:3, :3].T @ T[:3, 3])

    inverted = f"{name} is the inverse of what was asked: the first subscript is the frame you look from."
    mistakes: dict[str, Function] = {
        inverted: np.linalg.inv,
        "You wrote the axes as rows. Each axis is a column of the rotation.": rows_as_columns,
        "The origin is measured along the axes of {s}; it should be along those of {a}.": origin_along_start,
    }
    if close(start[:3, :3] @ T[:3, :3], goal[:3, :3]):
        otherwise = "The axes are right but the origin is not."
    else:
        otherwise = (
            "The axes are not as drawn. "
            "Column 1 is the second frame's x axis, written along the first frame's axes."
        )
    expect(T, lambda T: close(start @ T, goal), mistakes, otherwise=otherwise)


@part("Frame {a} seen from {s}")
def a_from_s(given: Given, T_sa: object) -> None:
    require_leads(np.eye(4), T_sa, given._a, "T_sa")


@part("Frame {b} seen from {a}", weight=2)
def b_from_a(given: Given, T_ab: object) -> None:
    require_leads(given._a, T_ab, given._b, "T_ab")


def picture(given: Given, T_ab: object) -> Drawing:
    scene = measured_box(given.size)
    scene.at(given._a).frame("a", 0.25, labels=False)
    scene.at(given._b).frame("b", 0.25, labels=False, opacity=0.35)
    scene.at(given._a @ transform(T_ab, "T_ab")).frame("yours", 0.35, labels=["$x$", "$y$", "$z$"])
    return scene.figure(size=(5.5, 4))
