"""Odometry from 16-bit counters, compared with the library's exact integration of the true wheel angles."""

import numpy as np
from numpy.typing import ArrayLike

from robolib import mobile
from robolib.checks import Array, Draw, Drawing, Function, Given, Hint, array, call_text, once, part, require

from ...floors import floor, pointer
from ...reading import function
from ..shared import any_pose

TOLERANCE = 1e-5


def given(draw: Draw) -> dict[str, object]:
    left = draw.uniform(0.06, 0.09, step=0.005)
    right = left + draw.sign() * 0.001
    return {
        "radii": np.array([left, right]),
        "half_track": draw.uniform(0.15, 0.3, step=0.01),
        "per_turn": draw.choice([2000, 2048, 4096]),
    }


def readings_of(first: ArrayLike, ticks: Array) -> Array:
    """What the counters show at first, and after each row of ticks."""
    return np.cumsum(np.vstack([first, ticks]), axis=0).astype(int) % 65536


def route(given: Given, start: Array, ticks: Array, radii: Array, method: str = "exact") -> Array:
    base = mobile.WheeledBase(np.array([[0, given.half_track], [0, -given.half_track]]), radii)
    return mobile.odometry(base, start, 2 * np.pi * ticks / given.per_turn, method)


def require_end_pose(given: Given, reckon: Function, start: Array, first: ArrayLike, ticks: Array) -> None:
    readings = readings_of(first, ticks)
    end = array(function(reckon, "reckon")(start, readings), (3,), "The result")

    def matches(ticks: Array = ticks, radii: Array = given.radii, method: str = "exact") -> bool:
        wanted = route(given, start, ticks, radii, method)[-1]
        return bool(np.abs(mobile.tracking_error(end, wanted)).max() < TOLERANCE)

    if matches():
        return
    case = f"Try {call_text(reckon, start, readings)}"
    require(not matches(method="euler"), "This is Euler's method: it moves along the old heading.", case)
    require(not matches(method="rk2"), "This is Runge-Kutta. The chord is shorter than the arc.", case)
    require(not matches(radii=given.radii.mean()), "Each wheel has its own radius.", case)
    require(
        not matches(ticks=np.diff(readings, axis=0)),
        "A counter wrapped round, and you took it for a huge move.",
        case,
    )
    raise Hint("The pose is wrong. Print each step's counts, each wheel's travel, and the turn.", case)


@part("Arcs", weight=3)
def arcs(given: Given, draw: Draw, reckon: Function) -> None:
    ticks = draw.integer(100, 3000, (8, 2))
    require_end_pose(given, reckon, any_pose(draw, 2), [500, 900], ticks)


@part("Counters that wrap", weight=2)
def counters_that_wrap(given: Given, draw: Draw, reckon: Function) -> None:
    ticks = draw.integer(1000, 3000, (6, 2)) * [1, -1]
    require_end_pose(given, reckon, any_pose(draw, 2), [64000, 1500], ticks)


@part("Standing, going straight and turning on the spot")
def special_motions(given: Given, draw: Draw, reckon: Function) -> None:
    # The smaller wheel turns more, so that both travel equally far.
    straight = np.round(given.radii[::-1] * 1000) * draw.integer(5, 30)
    on_the_spot = straight * [1, -1]
    standing = np.zeros(2)
    ticks = np.array([standing, straight, on_the_spot, standing])
    require_end_pose(given, reckon, any_pose(draw, 2), [9000, 9000], ticks)


@once
def example(given: Given, reckon: Function) -> tuple[Array, Array]:
    """Eight steps of a left bend in which both counters wrap, and the student's pose after each."""
    ticks = np.tile([given.per_turn // 2, given.per_turn * 5 // 8], (8, 1))
    readings = readings_of([61000, 59000], ticks)
    poses = [array(reckon(np.zeros(3), readings[:count]), (3,), "The result") for count in range(2, 10)]
    return ticks, np.array(poses)


def picture(given: Given, example: tuple[Array, Array]) -> Drawing:
    ticks, poses = example
    tenths = np.repeat(ticks / 10, 10, axis=0)
    driven = route(given, np.zeros(3), tenths, given.radii)[:, 1:]
    low = driven.min(axis=0) - 0.4
    high = driven.max(axis=0) + 0.4
    shown = [pose for pose in poses if np.all((low < pose[1:]) & (pose[1:] < high))]
    missing = len(poses) - len(shown)
    title = f"{missing} of your 8 poses are off the picture" if missing else "Your pose at each reading"
    scene = floor(title, xlim=(low[0], high[0]), ylim=(low[1], high[1]))
    scene.line(driven, color="gray", legend="the route driven")
    scene.points(driven[::10], color="gray")
    for pose in shown:
        pointer(scene, pose, 0.09, "purple")
    return scene.figure(size=(5, 4))
