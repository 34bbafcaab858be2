"""A linear Delta's kinematics. Results are right if every rod has its length, and keeps it while moving."""

from dataclasses import dataclass

import numpy as np

from robolib import viz
from robolib.checks import (
    Array,
    Draw,
    Drawing,
    Function,
    Given,
    Hint,
    array,
    call_text,
    close,
    expect,
    once,
    part,
    require,
)

from ..shared import distances, unit

TOLERANCE = 1e-5


def given(draw: Draw) -> dict[str, object]:
    radius = draw.uniform(0.14, 0.17)
    angles = np.radians([90, 210, 330]) + draw.uniform(-0.1, 0.1, 3)
    rails = radius * unit(angles)
    return {"rails": rails.round(3), "rods": draw.uniform(0.29, 0.33, 3, step=0.002)}


def spans(given: Given, p: Array, heights: Array) -> Array:
    """The distance from each carriage to the nozzle."""
    return distances(np.column_stack([given.rails, heights]), p)


def fits(given: Given, p: Array, heights: Array) -> bool:
    return close(spans(given, p, heights), given.rods, TOLERANCE)


def solution_of(function: Function, *arguments: Array) -> Array:
    """The three numbers that a function returns, in a case that has a solution."""
    result = function(*arguments)
    require(
        result is not None,
        f"`{function.__name__}` returns None in a case that has a solution.",
        f"Try {call_text(function, *arguments)}",
    )
    return array(result, (3,), f"The result of `{function.__name__}`")


def require_holds(given: Given, carriages: Function, p: Array) -> None:
    case = f"Try {call_text(carriages, p)}"
    heights = solution_of(carriages, p)
    expect(
        heights,
        lambda heights: fits(given, p, heights),
        {"These heights are measured from the nozzle. Add its z.": lambda heights: heights + p[2]},
        otherwise="A rod would have to change its length. Each rod is the hypotenuse of a right triangle.",
        detail=case,
    )
    require(heights > p[2], "This is the other branch: the carriages belong above the nozzle.", case)


@part("The carriages hold the nozzle", weight=2)
def inverse_kinematics(given: Given, draw: Draw, carriages: Function) -> None:
    for p in draw.uniform(-0.06, 0.06, (6, 3)):
        require_holds(given, carriages, p)


@part("The nozzle hangs from the carriages")
def forward_kinematics(given: Given, draw: Draw, nozzle: Function) -> None:
    for heights in [np.full(3, 0.4), *draw.uniform(0.36, 0.44, (6, 3))]:
        case = f"Try {call_text(nozzle, heights)}"
        p = solution_of(nozzle, heights)
        require(fits(given, p, heights), "The point is not at its rod's length from every carriage.", case)
        require(p[2] < heights.mean(), "This is the upper assembly mode.", case)


def require_rigid(given: Given, nozzle_velocity: Function, p: Array, heights: Array, speeds: Array) -> None:
    def keeps_lengths(v: Array) -> bool:
        dt = 1e-5
        before = spans(given, p - dt * v, heights - dt * speeds)
        after = spans(given, p + dt * v, heights + dt * speeds)
        return close((after - before) / (2 * dt), np.zeros(3), 2 * TOLERANCE)

    expect(
        solution_of(nozzle_velocity, heights, speeds),
        keeps_lengths,
        {"The sign is wrong. If all three carriages rise together, so does the nozzle.": np.negative},
        otherwise="At this velocity a rod would change its length. "
        "Both of its ends move: what must their velocities have in common?",
        detail=f"Try {call_text(nozzle_velocity, heights, speeds)}",
    )


@part("No rod stretches as the nozzle moves", weight=3)
def velocity(given: Given, draw: Draw, nozzle: Function, nozzle_velocity: Function) -> None:
    for heights in draw.uniform(0.36, 0.44, (4, 3)):
        speeds = draw.sign(3) * draw.uniform(0.05, 0.3, 3)
        p = solution_of(nozzle, heights)
        require(
            fits(given, p, heights),
            "The velocity is tested at the point that `nozzle` returns, so mend that first.",
            f"Try {call_text(nozzle, heights)}",
        )
        require_rigid(given, nozzle_velocity, p, heights, speeds)


@part("Out of reach")
def out_of_reach(given: Given, draw: Draw, carriages: Function, nozzle: Function) -> None:
    for rail in given.rails:
        p = np.append(-draw.uniform(1.5, 1.7) * rail, 0)
        require(
            carriages(p) is None,
            "Return None if even one rod cannot reach.",
            f"Try {call_text(carriages, p)}",
        )
    for raised in np.eye(3):
        heights = 0.3 + draw.uniform(0.7, 0.9) * raised
        require(
            nozzle(heights) is None,
            "Return None if the carriages are too far apart for the rods to meet.",
            f"Try {call_text(nozzle, heights)}",
        )
    # Always returning None is not enough.
    solution_of(carriages, np.zeros(3))
    solution_of(nozzle, np.full(3, 0.4))


EXAMPLE_POINT = np.array([0.05, -0.03, 0.1])
EXAMPLE_HEIGHTS = np.array([0.44, 0.36, 0.4])
EXAMPLE_SPEEDS = np.array([0.15, -0.1, 0.1])


@dataclass
class Example:
    """What the student's functions make of the example, with None where there is nothing to draw."""

    heights: Array | None
    point: Array | None
    velocity: Array | None
    path: list[Array]


def attempt(function: Function, *arguments: Array) -> Array | None:
    try:
        return solution_of(function, *arguments)
    except Hint:
        return None


@once
def example(carriages: Function, nozzle: Function, nozzle_velocity: Function) -> Example:
    heights = attempt(carriages, EXAMPLE_POINT)
    point = attempt(nozzle, EXAMPLE_HEIGHTS)
    require(heights is not None or point is not None, "There is nothing to draw.")
    v = attempt(nozzle_velocity, EXAMPLE_HEIGHTS, EXAMPLE_SPEEDS)
    path = [attempt(nozzle, EXAMPLE_HEIGHTS + t * EXAMPLE_SPEEDS) for t in np.linspace(-0.3, 0.3, 7)]
    return Example(heights, point, v, [p for p in path if p is not None])


def printer_scene(given: Given, title: str, heights: Array | None, p: Array | None) -> viz.Scene:
    """Each rod has its true length, and points at the nozzle."""
    scene = viz.Scene(title, azimuth=-100, elevation=15)
    if heights is None or p is None:
        return scene.label("no result")
    for (x, y), height, rod in zip(given.rails, heights, given.rods, strict=True):
        carriage = np.array([x, y, height])
        direction = (p - carriage) / max(float(distances(p, carriage)), 1e-9)
        scene.line([[x, y, 0], [x, y, 0.5]], color="gray", width=1)
        scene.point(carriage, color="orange", size=6)
        scene.line([carriage, carriage + rod * direction], color="blue", width=3)
    scene.point(p, color="red")
    return scene


def picture(given: Given, example: Example) -> Drawing:
    inverse = printer_scene(given, "Your carriages, for the red point", example.heights, EXAMPLE_POINT)
    forward = printer_scene(given, "Your nozzle, its path and its velocity", EXAMPLE_HEIGHTS, example.point)
    if example.point is not None and example.velocity is not None:
        forward.line(example.path, color="gray", dash=True)
        forward.vector(example.point, 0.3 * example.velocity, color="green")
    return viz.figure(inverse, forward, size=(7.5, 4))
