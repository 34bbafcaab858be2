"""Roadmaps: the visibility graph, the generalised Voronoi diagram and the probabilistic roadmap."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_count, as_positive, frozen
from robolib.errors import InputError
from robolib.planning._arguments import MAX_COUNT
from robolib.planning._graphs import a_star
from robolib.planning._plan import Plan, conclude, endpoints
from robolib.planning._polygons import as_polygons, first_hit, normals, point_space, rectangle
from robolib.planning._space import TURN, Space, as_space

_MOST_NODES = 100_000


@dataclass(frozen=True, eq=False)
class Roadmap:
    """Free configurations ``nodes`` (k, d), and the index ``pairs`` (e, 2) that free motions join."""

    space: Space
    nodes: Array
    pairs: Any

    @property
    def edges(self) -> Array:
        """The two ends (e, 2, d) of each motion."""
        return self.nodes[self.pairs]

    def query(self, start: ArrayLike, goal: ArrayLike, *, ramps: int = 10) -> Plan:
        """Join each end to the ``ramps`` nearest nodes that it can reach in a straight line, and run A*."""
        start, goal, failed = endpoints(self.space, start, goal)
        if failed is not None:
            return failed
        ramps, pairs = as_count(ramps, "ramps", MAX_COUNT, 1, floats=True), [self.pairs]
        for index, end in enumerate([start, goal], len(self.nodes)):
            order = np.argsort(self.space._distance(end, self.nodes))
            for most in 4 * ramps, len(order):
                seen = order[:most][self.space._free(end, self.nodes[order[:most]])][:ramps]
                if len(seen):
                    break
            pairs.append(np.column_stack([seen, np.full_like(seen, index)]))
        return search_graph(self.space, np.vstack([self.nodes, start, goal]), np.vstack(pairs), "budget")


def search_graph(space: Space, nodes: Array, pairs: Any, failure: str) -> Plan:
    """Run A* from the last node but one to the last, along the undirected edges ``pairs``."""
    graph: dict[int, dict[int, float]] = {i: {} for i in range(len(nodes))}
    costs = space._distance(nodes[pairs[:, 0]], nodes[pairs[:, 1]])
    for (i, j), cost in zip(pairs.tolist(), costs.tolist(), strict=True):
        graph[i][j] = graph[j][i] = cost
    to_goal = space._distance(nodes, nodes[-1]).tolist()
    search = a_star(graph, len(nodes) - 2, len(nodes) - 1, to_goal.__getitem__)
    status = "found" if search else failure
    return conclude(space, status, nodes[list(search.path)], len(search.expanded), nodes[pairs])


def _certified(space: Space, nodes: Array, pairs: Any) -> Roadmap:
    pairs = pairs[space.motion_valid(nodes[pairs[:, 0]], nodes[pairs[:, 1]])]
    pairs.flags.writeable = False
    return Roadmap(space, frozen(nodes), pairs)


def prm(space: Space, samples: int = 500, *, neighbours: int = 10, seed: int = 0) -> Roadmap:
    """Return a probabilistic roadmap: the free ones of ``samples`` draws, each tried against its nearest."""
    nodes = as_space(space).sample(as_count(samples, "samples", _MOST_NODES, 1, floats=True), seed)
    nodes = nodes[space.valid(nodes)]
    k = min(as_count(neighbours, "neighbours", 100, 1, floats=True), len(nodes) - 1)
    if k < 1:
        return _certified(space, nodes, np.empty((0, 2), dtype=int))
    # The search wraps every axis, so an interval gets a box too wide for wrapping to pay.
    box = np.where(space.circular, TURN, 3 * np.ptp(space.bounds, axis=1)) * space.weights
    scaled = (nodes - space.bounds[:, 0]) * space.weights % box
    nearest = _nearest(scaled, box, k + 1)
    pairs = np.column_stack([np.repeat(np.arange(len(nodes)), k), nearest[:, 1:].ravel()])
    return _certified(space, nodes, np.unique(np.sort(pairs, axis=1), axis=0))


def _nearest(points: Array, box: Array, count: int) -> np.ndarray:
    """The ``count`` nearest to each of ``points``, itself first, in a ``box`` that wraps on every axis.

    Random points have no ties, so SciPy's k-d tree finds the same ones as the plain search, only sooner.
    """
    try:
        from scipy.spatial import KDTree
    except ImportError:
        return np.array([_nearest_to(point, points, box, count) for point in points])
    return np.asarray(KDTree(points, boxsize=box).query(points, count)[1])


def _nearest_to(point: Array, points: Array, box: Array, count: int) -> np.ndarray:
    gaps = np.abs(points - point)
    distances = np.linalg.norm(np.minimum(gaps, box - gaps), axis=1)
    nearest = np.argpartition(distances, count - 1)[:count]
    return nearest[np.argsort(distances[nearest])]


def visibility_plan(
    obstacles: Iterable[Any], bounds: ArrayLike, start: ArrayLike, goal: ArrayLike, *, margin: float = 2e-4
) -> Plan:
    """Return the shortest path of a point among convex polygons; its ``edges`` are the visibility graph.

    The polygons' edges are first moved out by ``margin``, in m, so that the path touches nothing. Up to that
    margin the length is the least possible and "no path" is a proof; an end within it is in collision.

    >>> plan = visibility_plan([rectangle([3, 5], [-4, 4])], [[0, 8], [-9, 9]], [0, 0], [8, 0])
    >>> round(plan.length, 2)
    12.0
    """
    polygons, margin = as_polygons(obstacles), as_positive(margin, "margin")
    walls = [_grown(polygon, 0.999 * margin) for polygon in polygons]
    space = point_space(walls, bounds)
    start, goal, failed = endpoints(space, start, goal)
    if failed is not None:
        return failed
    corners = np.concatenate([np.empty((0, 2)), *(_grown(polygon, margin) for polygon in polygons)])
    nodes = np.vstack([corners[space.valid(corners)], start, goal])
    pairs = [
        (i, j)
        for i in range(1, len(nodes))
        for j in np.flatnonzero(np.isinf(first_hit(walls, nodes[i], nodes[:i] - nodes[i])))
    ]
    return search_graph(space, nodes, np.array(pairs, dtype=int).reshape(-1, 2), "no path")


def _grown(polygon: Array, margin: float) -> Array:
    after = normals(polygon)
    before = np.roll(after, 1, axis=0)
    return polygon + margin * (before + after) / (1 + (before * after).sum(axis=1, keepdims=True))


def voronoi_roadmap(obstacles: Iterable[Any], bounds: ArrayLike, *, spacing: float | None = None) -> Roadmap:
    """Return the free points equally far from their two nearest obstacles; each side of ``bounds`` is one.

    Outlines are replaced by points ``spacing`` apart (by default 1/150 of the longer side), so passages
    narrower than that may be missing. Query with ``ramps=1`` to stay on the diagram. It needs SciPy.
    """
    from scipy.spatial import Voronoi

    polygons = as_polygons(obstacles)
    space = point_space(polygons, bounds)
    spacing = np.ptp(space.bounds, axis=1).max() / 150 if spacing is None else as_positive(spacing, "spacing")
    sides = [
        (a, b, int(np.ceil(np.linalg.norm(b - a) / spacing)), k if k < len(polygons) else k + i)
        for k, outline in enumerate([*polygons, rectangle(*space.bounds)])
        for i, (a, b) in enumerate(zip(outline, np.roll(outline, -1, axis=0), strict=True))
    ]
    if sum(side[2] for side in sides) > _MOST_NODES:
        raise InputError(f"a spacing of {spacing:g} needs over {_MOST_NODES:,} points; choose a larger one")
    diagram = Voronoi(np.vstack([np.linspace(a, b, n, endpoint=False) for a, b, n, _ in sides]))
    owners = np.concatenate([np.full(n, owner) for *_, n, owner in sides])[diagram.ridge_points]
    ridges = np.array(diagram.ridge_vertices)
    ridges = ridges[(owners[:, 0] != owners[:, 1]) & (ridges >= 0).all(axis=1)]
    ridges = ridges[space.valid(diagram.vertices)[ridges].all(axis=1)]
    used, pairs = np.unique(ridges, return_inverse=True)
    return _certified(space, diagram.vertices[used], pairs.reshape(-1, 2))
