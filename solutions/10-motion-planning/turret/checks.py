"""A wavefront that wraps round in one direction, compared with the library's on random grids."""

from functools import partial

import numpy as np

from robolib import planning, viz
from robolib.checks import Array, Draw, Drawing, Function, agrees, array, once, part

Cell = tuple[int, int]
#: A grid that is true where it is blocked, and the goal.
Case = tuple[Array, Cell]


def labels(occupied: Array, goal: Cell, wrap: tuple[bool, bool] = (True, False), adjacency: int = 4) -> Array:
    steps = planning.wavefront(occupied, goal, wrap=wrap, adjacency=adjacency)
    return np.where(np.isinf(steps), -1, steps)


MISTAKES: dict[str, Function] = {
    "The first index must wrap: the last row is next to the first.": partial(labels, wrap=(False, False)),
    "The second index must not wrap. NumPy reads index −1 as the last.": partial(labels, wrap=(True, True)),
    "You wrapped the second index in place of the first.": partial(labels, wrap=(False, True)),
    "You allowed diagonal moves. With 4-adjacency, neighbours share a side.": partial(labels, adjacency=8),
}


def random_case(draw: Draw, shape: tuple[int, int], density: float) -> Case:
    occupied = draw.uniform(0, 1, shape) < density
    goal = (draw.integer(0, 1), draw.integer(0, 1))
    occupied[goal] = False
    return occupied, goal


def require_labels(flood: Function, cases: list[Case]) -> None:
    otherwise = (
        "Some labels are wrong. A cell should hold its fewest moves to the goal, "
        "or −1 if the wave never arrives there."
    )
    agrees(flood, labels, cases, MISTAKES, otherwise=otherwise, tol=1e-5)


@part("Open ground")
def open_ground(draw: Draw, flood: Function) -> None:
    require_labels(flood, [random_case(draw, (7, 5), 0) for _ in range(4)])


@part("Obstacles and sealed pockets", weight=2)
def among_obstacles(draw: Draw, flood: Function) -> None:
    walled, goal = random_case(draw, (5, 6), 0)
    walled[:, 3] = True
    scattered = [random_case(draw, (11, 17), 0.3) for _ in range(4)]
    require_labels(flood, [(walled, goal), *scattered])


@once
def example(draw: Draw, flood: Function) -> tuple[Array, Array]:
    occupied = draw.uniform(0, 1, (7, 9)) < 0.2
    occupied[[0, -1], 1] = False
    return occupied, array(flood(occupied, (0, 1)), occupied.shape, "The result")


def picture(example: tuple[Array, Array]) -> Drawing:
    occupied, steps = example
    title = "Your labels; the goal is green"
    scene = viz.Scene2D(title, xlabel="j", ylabel="i (wraps round)", xlim=(-0.5, 8.5), ylim=(6.5, -0.5))
    for (i, j), label in np.ndenumerate(steps):
        is_goal = (i, j) == (0, 1)
        color = "green" if is_goal else "gray"
        fill = 0.5 if is_goal or occupied[i, j] else 0
        scene.rectangle([1, 1], [j, i], color=color, fill=fill, width=0.5)
        scene.label(f"{label:.3g}", [j, i], offset=[0, 0])
    return scene.figure((5, 4))
