"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import planning, viz
from robolib.checks import Draw, Drawing, Function, agrees, array, once, part


def labels(occupied, goal, wrap=(True, False), adjacency=4):
    steps = planning.wavefront(occupied, goal, wrap=wrap, adjacency=adjacency)
    return np.where(np.isinf(steps), -1, steps)


def floods(flood, draw: Draw, shape, density):
    cases = []
    for _ in range(4):
        occupied, goal = draw.uniform(0, 1, shape) < density, (draw.integer(0, 1), draw.integer(0, 1))
        occupied[goal] = False
        cases.append((occupied, goal))
    agrees(
        flood,
        labels,
        cases,
        {
            "The first index must wrap: the last row is next to the first.": lambda o, g: labels(o, g, False),
            "The second index must not wrap. Beware that NumPy reads index −1 as the last.": lambda o, g: (
                labels(o, g, True)
            ),
        },
        otherwise="Label cells in the order they are reached, once each, and leave −1 wherever the wave never arrives.",
    )


@part("Open ground")
def open_ground(draw: Draw, flood: Function) -> None:
    floods(flood, draw, (7, 5), 0)


@once
def example(draw: Draw, flood: Function):
    occupied = draw.uniform(0, 1, (7, 9)) < 0.2
    occupied[0, 1] = occupied[-1, 1] = False
    return occupied, array(flood(occupied.copy(), (0, 1)), occupied.shape, "The result")


def picture(example) -> Drawing:
    occupied, steps = example
    scene = viz.Scene2D(
        "Your labels; the goal is green",
        xlabel="j",
        ylabel="i (wraps round)",
        xlim=(-0.5, 8.5),
        ylim=(6.5, -0.5),
    )
    for (i, j), label in np.ndenumerate(steps):
        goal = (i, j) == (0, 1)
        scene.rectangle(
            [1, 1],
            [j, i],
            color="green" if goal else "gray",
            fill=0.5 if goal or occupied[i, j] else 0,
            width=0.5,
        )
        scene.label(f"{label:.3g}", [j, i], offset=[0, 0])
    return scene.figure((5, 4))
