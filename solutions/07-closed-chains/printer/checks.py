"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import viz
from robolib.checks import Draw, Drawing, Function, Given, Hint, array, close, expect, once, part, require

from ..shared import distances, unit


def given(draw: Draw) -> dict[str, object]:
    rails = draw.uniform(0.14, 0.17) * unit(np.radians([90, 210, 330]) + draw.uniform(-0.1, 0.1, 3))
    return {"rails": rails.round(3), "rods": draw.uniform(0.29, 0.33, 3, step=0.002)}


def fits(given: Given, p, heights):
    return close(distances(np.c_[given.rails, heights], p), given.rods, 1e-6)


@part("The carriages hold the nozzle", weight=2)
def carriages_hold_nozzle(given: Given, draw: Draw, carriages: Function) -> None:
    for p in draw.uniform(-0.06, 0.06, (6, 3)):
        heights = array(carriages(p), (3,), "The result")
        expect(
            heights,
            lambda h: fits(given, p, h),
            {"These heights are measured from the nozzle. Add its z.": lambda h: h + p[2]},
            otherwise="A rod would have to stretch. Each rod is the hypotenuse of a right triangle.",
        )
        require(heights > p[2], "This is the other branch: the carriages belong above the nozzle.")


@part("The nozzle hangs from the carriages")
def nozzle_hangs_from_carriages(given: Given, draw: Draw, nozzle: Function) -> None:
    for heights in [np.full(3, 0.4), *draw.uniform(0.36, 0.44, (6, 3))]:
        p = array(nozzle(heights), (3,), "The result")
        require(fits(given, p, heights), "The point is not on all three spheres. Their radii differ.")
        require(p[2] < heights.mean(), "This is the upper assembly mode.")


@part("No rod stretches as the nozzle moves", weight=3)
def no_rod_stretches_as_nozzle_moves(
    given: Given, draw: Draw, nozzle: Function, nozzle_velocity: Function
) -> None:
    for heights in draw.uniform(0.36, 0.44, (4, 3)):
        speeds = draw.sign(3) * draw.uniform(0.05, 0.3, 3)
        v, p = (
            array(nozzle_velocity(heights, speeds), (3,), "The velocity"),
            array(nozzle(heights), (3,), "The position"),
        )
        require(
            fits(given, p, heights),
            "The velocity is tested at the point that `nozzle` returns, so mend that first.",
        )

        def rigid(v):
            before, after = (
                distances(np.c_[given.rails, heights + t * speeds], p + t * v) for t in (-1e-5, 1e-5)
            )
            return close((after - before) / 2e-5, np.zeros(3), 1e-5)

        expect(
            v,
            rigid,
            {
                "The velocity has the wrong sign. If all three carriages rise together, so does the nozzle.": np.negative
            },
            otherwise="At this velocity a rod would change its length. Both of its ends move: what must their velocities have in common?",
        )


@once
def trials(carriages: Function, nozzle: Function, nozzle_velocity: Function):
    """One call of each function, with None for any that gives nothing to draw."""
    p, heights, speeds = (
        np.array([0.05, -0.03, 0.1]),
        np.array([0.44, 0.36, 0.4]),
        np.array([0.15, -0.1, 0.1]),
    )
    up, down = attempt(carriages, p), attempt(nozzle, heights)
    require(up is not None or down is not None, "There is nothing to draw.")
    path = [attempt(nozzle, heights + t * speeds) for t in np.linspace(-0.3, 0.3, 7)]
    return (
        (up, p),
        (heights, down),
        [point for point in path if point is not None],
        attempt(nozzle_velocity, heights, speeds),
    )


def attempt(function, *arguments):
    try:
        return array(function(*arguments), (3,), "The result")
    except Hint:
        return None


def draw_printer(given: Given, title, heights, p):
    """Each rod has its true length, and points at the nozzle."""
    scene = viz.Scene(title, azimuth=-100, elevation=15)
    if heights is None or p is None:
        return scene.label("no result")
    for top, rod in zip(np.c_[given.rails, heights], given.rods):
        scene.line([[*top[:2], 0], [*top[:2], 0.5]], color="gray", width=1).point(top, color="orange", size=6)
        scene.line([top, top + rod * (p - top) / max(distances(p, top), 1e-9)], color="blue", width=3)
    return scene.point(p, color="red")


def picture(given: Given, trials) -> Drawing:
    inverse, forward, path, v = trials
    left, right = (
        draw_printer(given, "Your carriages, for the red point", *inverse),
        draw_printer(given, "Your nozzle, its path and its velocity", *forward),
    )
    if forward[1] is not None and v is not None:
        right.line(path, color="gray", dash=True).vector(forward[1], 0.3 * v, color="green")
    return viz.figure(left, right, size=(7.5, 4))
