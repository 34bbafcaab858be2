"""Exact decomposition of the free plane into trapezoids."""

from collections.abc import Iterable
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array
from robolib.planning._arguments import as_bounds
from robolib.planning._plan import Plan, endpoints
from robolib.planning._polygons import as_polygons, point_space, rectangle
from robolib.planning._roadmaps import search_graph

_TINY = 1e-9


def cell_decomposition(obstacles: Iterable[Any], bounds: ArrayLike) -> Array:
    """Cut the free space among convex polygons, which may overlap, into trapezoids with vertical sides.

    Returns (c, 4, 2): each cell's corners, anticlockwise from the bottom left. Two corners may coincide.

    >>> len(cell_decomposition([rectangle([1, 2], [1, 2])], [[0, 3], [0, 3]]))
    4
    """
    bounds = as_bounds(bounds, 2)
    outlines = [rectangle(*bounds), *as_polygons(obstacles)]
    a, b = np.vstack(outlines), np.vstack([np.roll(outline, -1, axis=0) for outline in outlines])
    owner = np.repeat(np.arange(len(outlines)), [len(outline) for outline in outlines])
    left, right = np.minimum(a[:, 0], b[:, 0]), np.maximum(a[:, 0], b[:, 0])
    slope = (b - a)[:, 1] / np.where(right > left, (b - a)[:, 0], np.inf)
    intercept = a[:, 1] - slope * a[:, 0]
    with np.errstate(divide="ignore", invalid="ignore"):
        meet = (intercept - intercept[:, None]) / (slope[:, None] - slope)
    within = (meet > left) & (meet < right)
    cuts = np.unique(np.clip(np.r_[a[:, 0], meet[within & within.T]], *bounds[0]))
    cuts = cuts[np.diff(cuts, prepend=-np.inf) > _TINY]

    spans: list[list[Any]] = []  # floor edge, ceiling edge, left, right
    previous: dict[tuple[int, int], list[Any]] = {}
    for x0, x1 in pairwise(cuts):
        x = (x0 + x1) / 2
        y, crossed = slope * x + intercept, np.flatnonzero((left < x) & (x < right))
        crossed = crossed[np.argsort(y[crossed])]
        # Going up, an outline is entered at an edge that runs right. The bounds are a hole.
        depth = 1 + np.cumsum(np.sign((b - a)[crossed, 0]) * np.where(owner[crossed], 1, -1))
        free = (depth[:-1] == 0) & (np.diff(y[crossed]) > _TINY)
        current = {}
        for pair in zip(crossed[:-1][free], crossed[1:][free], strict=True):
            if pair not in previous:
                spans.append([*pair, x0, x1])
            current[pair] = previous.get(pair, spans[-1])
            current[pair][3] = x1
        previous = current
    corners = [
        [(x, slope[edge] * x + intercept[edge]) for edge, x in ((low, x0), (low, x1), (high, x1), (high, x0))]
        for low, high, x0, x1 in spans
    ]
    return np.array(corners).reshape(-1, 4, 2)


def cell_plan(obstacles: Iterable[Any], bounds: ArrayLike, start: ArrayLike, goal: ArrayLike) -> Plan:
    """Plan for a point through the centres of the trapezoids and the midpoints of the sides they share.

    The planner is complete: "no path" is a proof. The path is not the shortest.
    """
    polygons = as_polygons(obstacles)
    space = point_space(polygons, bounds)
    start, goal, failed = endpoints(space, start, goal)
    if failed is not None:
        return failed
    cells = cell_decomposition(polygons, bounds)
    nodes, pairs = list(cells.mean(axis=1)), []
    for i, (_, (x, bottom), (_, top), _) in enumerate(cells):
        low, high = np.maximum(bottom, cells[:, 0, 1]), np.minimum(top, cells[:, 3, 1])
        for j in np.flatnonzero((cells[:, 0, 0] == x) & (high - low > _TINY)):
            pairs += [(i, len(nodes)), (int(j), len(nodes))]
            nodes.append(np.array([x, (low[j] + high[j]) / 2]))
    sides = np.roll(cells, -1, axis=1) - cells
    for end in start, goal:
        offset = end - cells
        inward = sides[..., 0] * offset[..., 1] - sides[..., 1] * offset[..., 0]
        inside = (inward >= -_TINY * np.linalg.norm(sides, axis=-1)).all(axis=1)
        inside &= (offset[:, 0, 0] >= -_TINY) & (offset[:, 1, 0] <= _TINY)
        pairs += [(int(i), len(nodes)) for i in np.flatnonzero(inside)]
        nodes.append(end)
    return search_graph(space, np.array(nodes), np.array(pairs, dtype=int).reshape(-1, 2), "no path")
