"""Planning on two-dimensional grids. A cell (i, j) counts along the first coordinate, then the second."""

import math
from collections import deque
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array, as_count, as_nonnegative_number
from robolib.errors import InputError
from robolib.planning._graphs import Search, a_star
from robolib.planning._plan import Plan, conclude, endpoints
from robolib.planning._space import Space, as_space

Cell = tuple[int, int]
_STEPS = [(1, 0), (0, 1), (-1, 0), (0, -1), (1, 1), (-1, 1), (-1, -1), (1, -1)]
MAX_SIDE = 1000


def occupancy(space: Space, cells: int) -> Any:
    """Return which of ``cells`` × ``cells`` equal boxes may hold a collision. The others are proved free."""
    _, clearance, slack = _survey(space, cells)
    return clearance <= slack


def wavefront(occupied: ArrayLike, goal: ArrayLike, *, adjacency: int = 4, wrap: ArrayLike = False) -> Array:
    """Return the fewest moves from each cell to ``goal``; infinite if blocked or cut off.

    Arguments are as in `grid_search`, but a diagonal move counts as one.

    >>> wavefront([[0, 1, 0], [0, 0, 0]], (0, 0)).tolist()
    [[0.0, inf, 4.0], [1.0, 2.0, 3.0]]
    """
    grid, _, moves = _grid(occupied, adjacency, wrap)
    cell = _cell(goal, "goal", grid)
    if grid[cell]:
        raise InputError(f"the goal {cell} is an occupied cell")
    # Search breadth first from the goal, so that each cell is first reached by a shortest way.
    steps = np.full(grid.shape, np.inf)
    steps[cell] = 0
    queue = deque([cell])
    while queue:
        cell = queue.popleft()
        for other in moves(cell):
            if steps[other] == np.inf:
                steps[other] = steps[cell] + 1
                queue.append(other)
    return steps


def grid_search(
    occupied: ArrayLike,
    start: ArrayLike,
    goal: ArrayLike,
    *,
    adjacency: int = 8,
    wrap: ArrayLike = False,
    weight: float = 1.0,
) -> Search:
    """Run A* between two cells of a boolean grid. A straight move costs 1 and a diagonal one √2.

    ``adjacency`` is 4 or 8; a diagonal move needs both cells beside it free. ``wrap``, one flag or one for
    each axis, glues opposite sides. The heuristic is ``weight`` times the cost on an empty grid: 0 gives
    Dijkstra's algorithm, and above 1 the path may cost up to that factor more than the best.
    """
    grid, periods, moves = _grid(occupied, adjacency, wrap)
    start, goal = _cell(start, "start", grid), _cell(goal, "goal", grid)
    weight = as_nonnegative_number(weight, "weight")
    if grid[start] or grid[goal]:
        return Search("start in collision" if grid[start] else "goal in collision")
    extra = 1 if adjacency == 4 else math.sqrt(2) - 1

    def heuristic(cell: Cell) -> float:
        i, j = abs(cell[0] - goal[0]), abs(cell[1] - goal[1])
        i, j = min(i, periods[0] - i), min(j, periods[1] - j)
        return weight * (max(i, j) + extra * min(i, j))

    return a_star(moves, start, goal, heuristic, budget=10**8)


def grid_plan(
    space: Space, start: ArrayLike, goal: ArrayLike, cells: int = 100, *, adjacency: int = 8
) -> Plan:
    """Plan through the cells of a two-dimensional space that are proved free.

    If that fails, the status is "no path" when cells proved wholly blocked separate start from goal, and
    otherwise "budget": try more cells. The proof needs a clearance that goes negative inside obstacles.
    """
    start, goal, failed = endpoints(space, start, goal)
    centres, clearance, slack = _survey(space, cells)
    if failed is not None:
        return failed
    fractions = (space.wrap([start, goal]) - space.bounds[:, 0]) / np.ptp(space.bounds, axis=1)
    first, last = np.clip(fractions * cells, 0, cells - 1).astype(int)
    search = grid_search(clearance <= slack, first, last, adjacency=adjacency, wrap=space.circular)
    if search:
        return conclude(
            space, "found", [start, *(centres[c] for c in search.path), goal], len(search.expanded)
        )
    hopeful = grid_search(clearance < -slack, first, last, adjacency=4, wrap=space.circular)
    return conclude(space, "budget" if hopeful else "no path", iterations=len(search.expanded))


def _survey(space: Space, cells: int) -> tuple[Array, Array, float]:
    """Return the cells' centres, the clearance there, and the most that it can change within a cell."""
    cells = as_count(cells, "cells", MAX_SIDE, 3, floats=True)
    side = np.ptp(as_space(space, 2).bounds, axis=1) / cells
    centres = space.bounds[:, 0] + (np.moveaxis(np.indices((cells, cells)), 0, -1) + 0.5) * side
    clearance = np.array([space._clearance(row) for row in centres])
    return centres, clearance, float(space.speeds @ side / 2 + space.tolerance)


def _grid(occupied: Any, adjacency: int, wrap: Any) -> tuple[Any, list[int], Callable[[Cell], Any]]:
    """Return the checked grid, each axis's period (too long to matter if open) and a cell's moves."""
    grid = as_array(occupied, "occupied", (None, None), batch=False) != 0
    if max(grid.shape) > MAX_SIDE:
        raise InputError(f"a grid may have at most {MAX_SIDE} cells along a side; got {grid.shape}")
    if np.ndim(adjacency) or adjacency not in (4, 8):
        raise InputError(f"adjacency must be 4 or 8; got {adjacency!r}")
    glued = as_array([wrap] * 2 if np.ndim(wrap) == 0 else wrap, "wrap", (2,), batch=False)
    m, n = (side if flag else 2 * side + 1 for side, flag in zip(grid.shape, glued, strict=True))
    free = set(map(tuple, np.argwhere(~grid).tolist()))

    def moves(cell: Cell) -> dict[Cell, float]:
        found: dict[Cell, float] = {}
        for di, dj in _STEPS[: int(adjacency)]:
            i, j = (cell[0] + di) % m, (cell[1] + dj) % n
            if (i, j) in free and (i, cell[1]) in free and (cell[0], j) in free:
                found.setdefault((i, j), math.hypot(di, dj))
        return found

    return grid, [m, n], moves


def _cell(value: Any, name: str, grid: Any) -> Cell:
    cell = as_array(value, name, (2,), batch=False)
    if (cell % 1).any() or (cell < 0).any() or (cell >= grid.shape).any():
        raise InputError(f"{name} must be two whole numbers within a grid of {grid.shape}; got {value!r}")
    return int(cell[0]), int(cell[1])
