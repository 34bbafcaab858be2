"""Registration with one false mark. The result must be the library's fit to the true marks."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from robolib import vision, viz
from robolib.checks import (
    Array,
    Draw,
    Drawing,
    Function,
    call_text,
    close,
    number,
    once,
    part,
    require,
    transform,
    unpack,
)
from robolib.geometry import se3

from ..shared import MARKS

#: Marks that do not lie in one plane, in metres.
SPOTS = np.array([[-4, -3, 0], [4, -3, 2], [4, 3, 0], [-4, 3, 3], [0, 6, 1], [1, 0, 4], [-7, 0, 2]]) / 100
NOISE = 0.0002
TOLERANCE = 1e-4


@dataclass(frozen=True)
class Attempt:
    """A problem whose false mark is `bad`, and the student's result for it."""

    marks: Array
    measured: Array
    bad: int
    T_co: Array
    rejected: float


def attempt(draw: Draw, register_all_but_one: Function, marks: Array, bad: int, glint: ArrayLike) -> Attempt:
    """Displace one mark by `glint`, in the box's frame, shuffle the marks, and ask the student."""
    seen = marks.copy()
    seen[bad] += glint
    order = draw.sample(range(len(marks)), len(marks))
    measured = se3.apply(draw.transform(0.3), seen[order]) + NOISE * draw.normal(marks.shape)
    T_co, rejected = unpack(register_all_but_one(marks[order], measured), 2, "The result")
    return Attempt(marks[order], measured, order.index(bad), transform(T_co, "T_co"), number(rejected, "bad"))


def require_right(case: Attempt, register_all_but_one: Function) -> None:
    call = f"Try {call_text(register_all_but_one, case.marks, case.measured)}"
    require(
        close(case.rejected, case.bad, TOLERANCE),
        "That is not the false mark. Ask which mark's absence lets the others fit best.",
        f"{call}, where it has the index {case.bad}.",
    )
    true_marks = np.delete(case.marks, case.bad, axis=0)
    best = vision.register(true_marks, np.delete(case.measured, case.bad, axis=0))
    if close(np.linalg.inv(case.T_co), best, TOLERANCE):
        hint = "This is T_oc, the camera seen from the box."
    elif close(case.T_co, vision.register(case.marks, case.measured), TOLERANCE):
        hint = "This is the fit to all the marks. Leave the false one out."
    else:
        hint = "The index is right, but T_co is not the least-squares fit to the other marks."
    require(close(case.T_co, best, TOLERANCE), hint, call)


@part("Marks all over a box", weight=3)
def all_over_a_box(draw: Draw, register_all_but_one: Function) -> None:
    for count in (5, 6, 7):
        marks = SPOTS[:count] + draw.uniform(0.02, 0.05, 3)
        bad = draw.integer(0, count - 1)
        glint = 0.02 * draw.direction()
        require_right(attempt(draw, register_all_but_one, marks, bad, glint), register_all_but_one)


@part("Marks in one plane, one of them far from the rest", weight=2)
def in_one_plane(draw: Draw, register_all_but_one: Function) -> None:
    for _ in range(4):
        marks = np.vstack([MARKS, [draw.uniform(0.25, 0.3), 0.01, 0]])
        glint = [0, 0, draw.sign() * draw.uniform(0.03, 0.04)]
        require_right(attempt(draw, register_all_but_one, marks, 4, glint), register_all_but_one)


@once
def examples(draw: Draw, register_all_but_one: Function) -> tuple[Attempt, Attempt]:
    in_plane = np.vstack([MARKS, [0.27, 0.01, 0]])
    return (
        attempt(draw, register_all_but_one, SPOTS[:6] + 0.03, 2, [0.014, 0, 0.014]),
        attempt(draw, register_all_but_one, in_plane, 4, [0, 0, 0.035]),
    )


def side_view(title: str, case: Attempt) -> viz.Scene2D:
    """The marks, and the measurements carried back to the box by the student's transform."""
    carried_back = se3.apply(np.linalg.inv(case.T_co), case.measured).clip(-2, 2)
    drawn = 1000 * case.marks[:, [0, 2]]
    fitted = 1000 * carried_back[:, [0, 2]]
    both = np.vstack([drawn, fitted])
    left, low = both.min(axis=0)
    right, high = both.max(axis=0)
    view = viz.Scene2D(
        title,
        xlabel="$x$ in {o} (mm)",
        ylabel="$z$ (mm)",
        xlim=(left - 20, right + 20),
        ylim=(low - 20, high + 0.8 * (right - left)),
    )
    rejected = round(case.rejected)
    if 0 <= rejected < len(fitted):
        view.points([fitted[rejected]], hollow=True, size=8, color="red", legend="the mark you reject")
    view.segments(np.stack([drawn, fitted], axis=1), color="purple", width=0.8)
    view.points(drawn, hollow=True, size=5, color="gray", legend="marks")
    view.points(fitted, size=2.5, color="purple", legend="measured, by your T_co")
    return view


def picture(examples: tuple[Attempt, Attempt]) -> Drawing:
    solid = side_view("All over a box", examples[0])
    flat = side_view("In one plane; the far mark is false", examples[1])
    return viz.figure(solid, flat, size=(7.4, 4))
