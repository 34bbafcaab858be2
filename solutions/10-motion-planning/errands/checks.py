"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import viz
from robolib.checks import Draw, Drawing, Function, array, once, part, require, unpack

from ..shared import TORUS, joins, waypoints


def errands_in(draw: Draw, tour, bands):
    """Bands of discs cross the torus, and two more discs stand alone. Returns the legs and a test of motions."""
    shift = draw.uniform(-0.3, 0.3)
    discs = np.array(
        [[x + shift, y] for x in bands for y in np.arange(9) * 2 * np.pi / 9]
        + [[2.1 + shift, draw.uniform(-3, 3)], [-2.1 + shift, draw.uniform(-3, 3)]]
    )
    centres = np.concatenate(
        [discs @ [1, 1j] + 2 * np.pi * (i + 1j * j) for i in (-1, 0, 1) for j in (-2, -1, 0, 1)]
    )
    stations = np.array([[x + shift, draw.uniform(-3, 3)] for x in (0.9, 1.2, -0.9, -1.2, 1)])

    def is_free(a, b):
        a, u = ((np.array([a, b - a]) + np.pi) % (2 * np.pi) - np.pi) @ [1, 1j]
        t = np.clip(((centres - a) / u).real, 0, 1) if abs(u) > 1e-12 else 0
        return bool(np.abs(a + t * u - centres).min() > 0.4)

    calls = []

    def free(a, b):
        calls.append(None)
        require(
            len(calls) <= 2500,
            "More than 2500 calls of free. Build one roadmap for all legs, and test each pair once.",
        )
        return is_free(array(a, (2,), "a"), array(b, (2,), "b"))

    legs = unpack(tour(free, stations.copy()), 4, "The result of tour")
    legs = [None if leg is None else waypoints(leg, TORUS, "Each path") for leg in legs]
    faults = [[(a, b) for a, b in zip(leg, leg[1:]) if not is_free(a, b)] for leg in legs if leg is not None]
    return {"discs": centres, "stations": stations, "legs": legs, "faults": sum(faults, [])}


def judge(run, possible):
    require(
        not run["faults"], "A path crosses an obstacle. Test every edge, including those at the stations."
    )
    for i, leg in enumerate(run["legs"]):
        require(
            leg is not None or not possible[i],
            "A leg that can be done was not found. Do your nearest neighbours wrap round the torus?",
        )
        if leg is not None:
            joins(TORUS, leg, *run["stations"][i : i + 2])


@once
def outing(draw: Draw, tour: Function):
    return errands_in(draw, tour, [0])


@part("Every leg is found, and is free", weight=3)
def every_leg_is_found_and_is(outing) -> None:
    judge(outing, [True] * 4)


def picture(outing) -> Drawing:
    scene = viz.Scene2D(xlim=(-np.pi, np.pi), ylim=(-np.pi, np.pi), xlabel="$q_1$", ylabel="$q_2$")
    for z in outing["discs"]:
        if max(abs(z.real), abs(z.imag)) < 3.6:
            scene.circle(0.4, [z.real, z.imag], color="gray", fill=0.5)
    for color, paths in ("purple", outing["legs"]), ("red", outing["faults"]):
        for path in paths:
            if path is not None:
                scene.points(TORUS.wrap(TORUS.resample(path, 200)), size=1.2, color=color)
    return scene.points(outing["stations"], size=5, color="green").figure((4.5, 4.5))
