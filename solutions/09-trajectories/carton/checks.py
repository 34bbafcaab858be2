"""A rounded corner and its timing, compared with the same path as the library builds and times it."""

import numpy as np

from robolib import trajectory, viz
from robolib.checks import (
    Array,
    Draw,
    Drawing,
    Function,
    Given,
    array,
    call_text,
    close,
    once,
    part,
    require,
)

from ...reading import positive

PIECES = ("first line", "arc", "last line")


def given(draw: Draw) -> dict[str, object]:
    width = draw.uniform(0.5, 0.8, step=0.02)
    height = draw.uniform(0.36, 0.5, step=0.02)
    radius = draw.uniform(0.1, 0.2, step=0.01)
    return {"acceleration": draw.uniform(1.5, 4, step=0.1), "_size": (width, height, radius)}


def contour(given: Given) -> trajectory.Trajectory:
    """The path at unit speed, so that its time is the distance from A."""
    width, height, radius = given._size
    pieces = [
        trajectory.line([0, 0], [0, height - radius]),
        trajectory.arc([0, height - radius], [radius, height - radius], -np.pi / 2),
        trajectory.line([radius, height], [width, height]),
    ]
    at_unit_speed = [trajectory.stretch(piece, float(np.linalg.norm(piece(0).velocity))) for piece in pieces]
    return trajectory.sequence(*at_unit_speed)


def figure(given: Given) -> Drawing:
    width, height, radius = given._size
    path = contour(given)
    centre = [radius, height - radius]
    scene = viz.Scene2D()
    scene.line(path(path.times(0.005)).position, color="blue", width=2.5)
    scene.arrow([0, 0], [0.12, 0], "$x$", color="x")
    scene.arrow([0, 0], [0, 0.1], color="y")
    scene.label("$y$", [0, 0.1], offset=[10, 0], color="y")
    scene.point([0, 0])
    scene.label("A (0, 0)", [0, 0], offset=[0, -16])
    scene.point([width, height], "B")
    scene.dimension([0, height], [width, height], f"{width:g} m", [0, 0.07], color="gray")
    scene.dimension([0, 0], [0, height], f"{height:g} m", [-0.12, 0], color="gray")
    scene.arrow(centre, path(path.knots[1:3].mean()).position, color="gray")
    scene.label(f"radius {radius:g} m", centre, offset=[42, -10], color="gray")
    return scene.figure(size=(5.5, 3.8))


@once
def traced(given: Given, cutter: Function) -> tuple[Array, Array]:
    """Distances from A to B, and the student's point for each."""
    lengths = np.linspace(0, contour(given).duration - 1e-9, 41)
    points = [array(cutter(float(length)), (2,), "The result of cutter") for length in lengths]
    return lengths, np.array(points)


@part("The path, by arc length", weight=3)
def follows_the_path(given: Given, traced: tuple[Array, Array], cutter: Function) -> None:
    path = contour(given)
    for length, point in zip(*traced, strict=True):
        piece = PIECES[np.searchsorted(path.knots[1:-1], length)]
        miss = np.linalg.norm(point - path(length).position)
        require(
            miss <= 1e-3,
            f"The {piece} is wrong: a point is not at its distance along the path from A.",
            f"It first goes astray, by {1000 * miss:.0f} mm, at {call_text(cutter, length)}",
        )


@part("The cruising speed")
def cruising_speed(given: Given, feed: object) -> None:
    speed = positive(feed, "feed")
    highest = highest_speed(given)
    if speed > highest:
        hint = "At this speed the acceleration on the arc is too high."
    else:
        hint = "The cutter could take the arc faster."
    require(close(speed / highest, 1), hint)


def highest_speed(given: Given) -> float:
    path = contour(given)
    steady = trajectory.scale_to_limits(path, acceleration=given.acceleration)
    return path.duration / steady.duration


@part("The duration", weight=2)
def duration(given: Given, feed: object, T_cut: object) -> None:
    """The duration may fit either the right speed or the student's own, so that one slip costs only once."""
    speed = positive(feed, "feed")
    T = positive(T_cut, "T_cut")
    length = contour(given).duration

    def fits(speed: float) -> bool:
        cut = trajectory.trapezoid(0, length, speed=speed, acceleration=given.acceleration)
        return close(T, cut.duration)

    if close(T, length / speed):
        hint = "This leaves out the time lost in starting and stopping."
    else:
        hint = "T_cut is not the duration of a trapezoid along the rounded path at your feed."
    require(fits(speed) or fits(highest_speed(given)), hint)


def picture(given: Given, traced: tuple[Array, Array]) -> Drawing:
    _, points = traced
    path = contour(given)
    scene = viz.Scene2D()
    scene.line(path(path.times(0.005)).position, color="gray")
    scene.points(points, color="orange")
    return scene.figure(size=(5, 3.2))
