"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import trajectory, viz
from robolib.checks import Draw, Drawing, Function, Given, array, close, once, part, require

from ..shared import positive


def given(draw: Draw) -> dict[str, object]:
    size = (
        draw.uniform(0.5, 0.8, step=0.02),
        draw.uniform(0.36, 0.5, step=0.02),
        draw.uniform(0.1, 0.2, step=0.01),
    )
    return {"acceleration": draw.uniform(1.5, 4, step=0.1), "_size": size}


def contour(given: Given):
    w, h, r = given._size
    pieces = (
        trajectory.line([0, 0], [0, h - r]),
        trajectory.arc([0, h - r], [r, h - r], -np.pi / 2),
        trajectory.line([r, h], [w, h]),
    )
    return trajectory.sequence(*(trajectory.stretch(p, np.linalg.norm(p(0).velocity)) for p in pieces))


def figure(given: Given) -> Drawing:
    (w, h, r), path = given._size, contour(given)
    scene = viz.Scene2D().line(path(path.times(0.005)).position, color="blue", width=2.5)
    scene.arrow([0, 0], [0.12, 0], "$x$", color="x").arrow([0, 0], [0, 0.1], color="y").label(
        "$y$", [0, 0.1], offset=[10, 0], color="y"
    )
    scene.point([0, 0]).label("A (0, 0)", [0, 0], offset=[0, -16]).point([w, h], "B")
    scene.dimension([0, h], [w, h], f"{w:g} m", [0, 0.07], color="gray").dimension(
        [0, 0], [0, h], f"{h:g} m", [-0.12, 0], color="gray"
    )
    scene.arrow([r, h - r], path(h - r + np.pi * r / 4).position, color="gray")
    scene.label(f"radius {r:g} m", [r, h - r], offset=[42, -10], color="gray")
    return scene.figure(size=(5.5, 3.8))


@once
def traced(given: Given, cutter: Function):
    lengths = np.linspace(0, contour(given).duration - 1e-9, 41)
    return lengths, np.array(
        [array(cutter(float(length)), (2,), "The result of cutter") for length in lengths]
    )


@part("The path, by arc length", weight=3)
def path_by_arc_length(given: Given, traced) -> None:
    lengths, points = traced
    wrong = np.linalg.norm(points - contour(given)(lengths).position, axis=1) > 1e-3
    piece = np.searchsorted(contour(given).knots[1:-1], lengths[wrong.argmax()])
    hints = [
        "The first line is wrong. The argument is in metres from A.",
        "The arc is wrong. It starts one radius short of the corner, and its angle is the distance along it over the radius.",
        "The last line is wrong. Subtract the lengths of both earlier pieces.",
    ]
    require(not wrong.any(), hints[piece], f"It first goes astray at {lengths[wrong.argmax()]:.3f} m.")


@part("The cruising speed")
def cruising_speed(given: Given, feed: object) -> None:
    path = contour(given)
    steady = trajectory.stretch(path, path.duration / positive(feed, "feed"))
    used = np.linalg.norm(steady(steady.knots[1:3].mean()).acceleration) / given.acceleration
    require(used < 1.004, "At this speed the acceleration on the arc is too high.")
    require(used > 0.996, "The cutter could take the arc faster.")


@part("The duration", weight=2)
def checks_duration(given: Given, feed: object, T_cut: object) -> None:
    length, speed = contour(given).duration, positive(feed, "feed")
    T = positive(T_cut, "T_cut")
    require(not close(T, length / speed), "This leaves out the time lost in starting and stopping.")
    right = trajectory.trapezoid(0, length, speed=speed, acceleration=given.acceleration).duration
    require(close(T, right), "T_cut does not fit your feed. Use the length of the rounded path.")


def picture(given: Given, traced) -> Drawing:
    path = contour(given)
    return (
        viz.Scene2D()
        .line(path(path.times(0.005)).position, color="gray")
        .points(traced[1], color="orange")
        .figure(size=(5, 3.2))
    )
