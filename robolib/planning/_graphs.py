"""Shortest paths in a graph."""

import heapq
import math
from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass
from itertools import count
from typing import Any

from robolib._arrays import as_count
from robolib.errors import InputError
from robolib.planning._plan import REASONS


@dataclass(frozen=True)
class Search:
    """The outcome of a graph search. It is true if it succeeded.

    Attributes:
        status: as in `Plan`.
        path: the nodes from start to goal; empty on failure.
        cost: the sum of its edges' costs; infinite on failure.
        expanded: the nodes in the order that they left the queue, the goal included.
    """

    status: str
    path: tuple[Any, ...] = ()
    cost: float = math.inf
    expanded: tuple[Any, ...] = ()

    @property
    def success(self) -> bool:
        """Whether a path was found."""
        return self.status == "found"

    @property
    def reason(self) -> str:
        """The status, in words."""
        return REASONS.get(self.status, self.status)

    def __bool__(self) -> bool:
        return self.success


def a_star(
    graph: Any, start: Any, goal: Any, heuristic: Callable[[Any], float], *, budget: int = 1_000_000
) -> Search:
    """Search a directed graph in order of cost so far plus ``heuristic(node)``, for at most ``budget`` nodes.

    ``graph`` is a dictionary, or a function, from a node to {neighbour: cost}; costs are zero or more.
    The path is a cheapest one if the heuristic never overestimates the cost to the goal.
    """
    if not (isinstance(graph, Mapping) or callable(graph)) or not callable(heuristic):
        raise InputError("graph must map each node to {neighbour: cost}, and heuristic must be a function")
    for name, end in ("start", start), ("goal", goal):
        if not isinstance(end, Hashable):
            raise InputError(f"{name} must be a hashable node, such as a tuple; got {end!r:.60}")
    if isinstance(graph, Mapping):
        for name, end in ("start", start), ("goal", goal):
            if end not in graph and not any(end in edges for edges in graph.values()):
                raise InputError(f"{name} {end!r} is not a node of the graph")
    budget = as_count(budget, "budget", 10**8, 1, floats=True)

    best = {start: 0.0}  # the cheapest known cost from the start to each node
    parent = {start: start}
    expanded: list[Any] = []
    # The queue is sorted by estimated total cost. Ties go to the node that has come farthest.
    order = count()
    queue = [(heuristic(start), -0.0, next(order), start)]
    while queue:
        # Take the most promising node, unless a cheaper way to it was found after it was queued.
        _, minus_cost, _, node = heapq.heappop(queue)
        if -minus_cost > best[node]:
            continue
        if len(expanded) == budget:
            return Search("budget", expanded=tuple(expanded))
        expanded.append(node)
        # At the goal, follow the parents back to the start.
        if node == goal:
            path = [node]
            while path[-1] != start:
                path.append(parent[path[-1]])
            return Search("found", tuple(path[::-1]), best[node], tuple(expanded))
        # Queue each neighbour to which this node gives a cheaper way.
        edges = graph(node) if callable(graph) else graph.get(node, {})
        if not isinstance(edges, Mapping):
            raise InputError(f"the edges from {node!r} must be {{neighbour: cost}}; got {edges!r:.60}")
        for other, cost in edges.items():
            if not cost >= 0:
                raise InputError(f"the edge from {node!r} to {other!r} costs {cost}; it must be zero or more")
            total = best[node] + cost
            if total < best.get(other, math.inf) * (1 - 1e-13):  # Rounding alone reopens no node.
                best[other] = total
                parent[other] = node
                heapq.heappush(queue, (total + heuristic(other), -total, next(order), other))
    return Search("no path", expanded=tuple(expanded))


def dijkstra(graph: Any, start: Any, goal: Any, *, budget: int = 1_000_000) -> Search:
    """Return a cheapest path by Dijkstra's algorithm: `a_star` with a heuristic of zero.

    >>> dijkstra({"a": {"b": 1, "c": 5}, "b": {"c": 2}}, "a", "c").path
    ('a', 'b', 'c')
    """
    return a_star(graph, start, goal, lambda _: 0.0, budget=budget)
