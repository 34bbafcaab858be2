"""A planner for several queries, run on a torus with discs. Every edge that it returns is tested exactly."""

import itertools
from dataclasses import dataclass

import numpy as np

from robolib import viz
from robolib.checks import Array, Draw, Drawing, Function, array, once, part, require, unpack

from ..shared import TORUS, require_joins, waypoints

MOST_CALLS = 2500
DISC_RADIUS = 0.4
TURN = 2 * np.pi


@dataclass
class Outing:
    """A world, and what the planner did in it. `collisions` holds the edges that are not free."""

    centres: Array
    stations: Array
    legs: list[Array | None]
    collisions: list[Array]
    calls: int


def disc_centres(draw: Draw, bands: list[float], shift: float) -> Array:
    """A closed band of discs at each given q1, and two lone discs, repeated as far as a motion can reach."""
    centres = [[q1 + shift, k * TURN / 9] for q1 in bands for k in range(9)]
    for q1 in (2.1, -2.1):
        centres.append([q1 + shift, draw.uniform(-3, 3)])
    repeats = TURN * np.array(list(itertools.product((-1, 0, 1), (-2, -1, 0, 1))))
    return np.concatenate([centres + repeat for repeat in repeats])


def least_clearance(centres: Array, a: Array, b: Array) -> float:
    """The least distance from the straight motion to any disc."""
    start = (a + np.pi) % TURN - np.pi
    change = (b - a + np.pi) % TURN - np.pi
    offsets = centres - start
    squared_length = max(float(change @ change), 1e-24)
    fractions = np.clip(offsets @ change / squared_length, 0, 1)
    misses = offsets - np.outer(fractions, change)
    return float(np.hypot(misses[:, 0], misses[:, 1]).min() - DISC_RADIUS)


def run_tour(draw: Draw, tour: Function, bands: list[float]) -> Outing:
    shift = draw.uniform(-0.3, 0.3)
    centres = disc_centres(draw, bands, shift)
    stations = np.array([[q1 + shift, draw.uniform(-3, 3)] for q1 in (0.9, 1.2, -0.9, -1.2, 1)])
    calls = 0

    def free(a: object, b: object) -> bool:
        nonlocal calls
        calls += 1
        require(
            calls <= MOST_CALLS,
            f"Your function calls free more than {MOST_CALLS} times. One roadmap can serve all the legs.",
        )
        return least_clearance(centres, array(a, (2,), "a"), array(b, (2,), "b")) > 0

    results = unpack(tour(free, stations), len(stations) - 1, "The result of tour")
    legs = [None if result is None else waypoints(result, TORUS, "Each path") for result in results]
    edges = [edge for leg in legs if leg is not None for edge in itertools.pairwise(leg)]
    collisions = [np.array([a, b]) for a, b in edges if least_clearance(centres, a, b) < -1e-5]
    return Outing(centres, stations, legs, collisions, calls)


def require_legs(outing: Outing, possible: list[bool]) -> None:
    require(
        not outing.collisions,
        "A path crosses an obstacle. Every edge must pass `free`, including those at the stations.",
        f"The first such edge is {np.round(outing.collisions[:1], 3).tolist()}.",
    )
    for index, leg in enumerate(outing.legs):
        start, goal = outing.stations[index : index + 2]
        if leg is None:
            require(
                not possible[index],
                "A leg that can be done was not found. Plot your roadmap, and see where it falls apart.",
                f"It is the leg from {start.round(2)} to {goal.round(2)}.",
            )
        else:
            require_joins(TORUS, leg, start, goal)


@once
def outing(draw: Draw, tour: Function) -> Outing:
    return run_tour(draw, tour, bands=[0])


@part("Every leg is found, and is free", weight=3)
def finds_every_leg(outing: Outing) -> None:
    require_legs(outing, possible=[True, True, True, True])


@part("Some stations are sealed off")
def gives_up_on_sealed_legs(draw: Draw, tour: Function) -> None:
    divided = run_tour(draw, tour, bands=[0, np.pi])
    require_legs(divided, possible=[True, False, True, False])


def draw_path(scene: viz.Scene2D, path: Array, color: str) -> None:
    scene.points(TORUS.wrap(TORUS.resample(path, 200)), size=1.2, color=color)


def picture(outing: Outing) -> Drawing:
    scene = viz.Scene2D(xlim=(-np.pi, np.pi), ylim=(-np.pi, np.pi), xlabel="$q_1$", ylabel="$q_2$")
    for centre in outing.centres:
        if np.abs(centre).max() < np.pi + DISC_RADIUS:
            scene.circle(DISC_RADIUS, centre, color="gray", fill=0.5)
    for leg in outing.legs:
        if leg is not None:
            draw_path(scene, leg, "purple")
    for edge in outing.collisions:
        draw_path(scene, edge, "red")
    scene.points(outing.stations, size=5, color="green")
    return scene.figure((4.5, 4.5))
