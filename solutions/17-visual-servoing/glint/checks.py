"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import vision, viz
from robolib.checks import (
    Draw,
    Drawing,
    Function,
    close,
    expect,
    number,
    once,
    part,
    require,
    transform,
    unpack,
)
from robolib.geometry import se3

from ..shared import MARKS

SPOTS = np.array([[-4, -3, 0], [4, -3, 2], [4, 3, 0], [-4, 3, 3], [0, 6, 1], [1, 0, 4], [-7, 0, 2]]) / 100


def attempt(draw: Draw, register_all_but_one, marks, bad, glint):
    """Displace one mark by `glint`, in the box's frame, and shuffle."""
    order, seen = (
        draw.sample(range(len(marks)), len(marks)),
        marks + np.outer(np.arange(len(marks)) == bad, glint),
    )
    marks, bad = marks[order], list(order).index(bad)
    measured = se3.apply(draw.transform(0.3), seen[order]) + 0.0002 * draw.normal(marks.shape)
    return marks, measured, bad, *unpack(register_all_but_one(marks.copy(), measured.copy()), 2, "The result")


def unmasks(*case):
    marks, measured, bad, T, index = attempt(*case)
    require(
        number(index, "bad") == bad,
        "That is not the false mark. Count from 0, and ask which mark's absence lets the others fit best.",
    )
    expect(
        transform(T, "T_co"),
        lambda T: close(T, vision.register(np.delete(marks, bad, 0), np.delete(measured, bad, 0)), 1e-4),
        {"This is T_oc, the camera seen from the box.": np.linalg.inv},
        otherwise="This is not the best fit to the true marks. Leave the false one out, and measure each set from its own centroid.",
    )


@part("Marks all over a box", weight=3)
def marks_all_over_box(draw: Draw, register_all_but_one: Function) -> None:
    for n in (5, 6, 7):
        unmasks(
            draw,
            register_all_but_one,
            SPOTS[:n] + draw.uniform(0.02, 0.05, 3),
            draw.integer(0, n - 1),
            0.02 * draw.direction(),
        )


@part("Marks in one plane, one of them far from the rest", weight=2)
def marks_in_one_plane_one_of(draw: Draw, register_all_but_one: Function) -> None:
    for _ in range(4):
        marks = np.vstack([MARKS, [draw.uniform(0.25, 0.3), 0.01, 0]])
        unmasks(draw, register_all_but_one, marks, 4, [0, 0, draw.sign() * draw.uniform(0.03, 0.04)])


@once
def examples(draw: Draw, register_all_but_one: Function):
    cases = (SPOTS[:6] + 0.03, 2, [0.014, 0, 0.014]), (np.vstack([MARKS, [0.27, 0.01, 0]]), 4, [0, 0, 0.035])
    found = [attempt(draw, register_all_but_one, *case) for case in cases]
    return [
        (marks, measured, transform(T, "T_co"), number(index, "bad"))
        for marks, measured, _, T, index in found
    ]


def picture(examples) -> Drawing:
    views = []
    for title, (marks, measured, T, index) in zip(
        ["All over a box", "In one plane; the far mark is false"], examples
    ):
        drawn, fitted = 1000 * marks[:, ::2], 1000 * se3.apply(np.linalg.inv(T), measured)[:, ::2].clip(-2, 2)
        (left, low), (right, high) = (
            np.vstack([drawn, fitted]).min(axis=0),
            np.vstack([drawn, fitted]).max(axis=0),
        )
        view = viz.Scene2D(
            title,
            xlabel="$x$ in {o} (mm)",
            ylabel="$z$ (mm)",
            xlim=(left - 20, right + 20),
            ylim=(low - 20, high + 0.8 * (right - left)),
        )
        if index in range(len(marks)):
            view.points(fitted[[int(index)]], hollow=True, size=8, color="red", legend="the mark you reject")
        view.segments(np.stack([drawn, fitted], axis=1), color="purple", width=0.8).points(
            drawn, hollow=True, size=5, color="gray", legend="marks"
        )
        views.append(view.points(fitted, size=2.5, color="purple", legend="measured, by your T_co"))
    return viz.figure(*views, size=(7.4, 4))
