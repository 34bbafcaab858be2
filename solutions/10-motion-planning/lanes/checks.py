"""A* by hand on a small graph, compared with the library's search."""

from robolib import planning
from robolib.checks import Draw, Given, Hint, close, number, part, require


def given(draw: Draw) -> dict[str, object]:
    a, b, c, d, e = draw.sample("ABCDE", 5)
    toll = draw.integer(0, 9)
    last = draw.integer(4, 9)
    graph = {
        "S": {a: 2 + toll, b: 5 + toll, c: 3 + toll},
        a: {b: 2, d: 4},
        b: {e: 4, d: 3},
        c: {e: 7},
        d: {"G": last + 6},
        e: {"G": last},
        "G": {},
    }
    h = {"S": last + 3, a: last + 2, b: last + 3, c: last + 7, d: last, e: last, "G": 0}
    return {
        "graph": {node: dict(sorted(graph[node].items())) for node in sorted(graph)},
        "h": dict(sorted(h.items())),
    }


def until_goal_is_seen(given: Given) -> tuple[str, ...]:
    """The junctions that are expanded before G first enters the queue."""
    expanded = planning.a_star(given.graph, "S", "G", given.h.get).expanded
    first = next(index for index, node in enumerate(expanded) if "G" in given.graph[node])
    return expanded[: first + 1]


@part("The order of expansion", weight=3)
def order_of_expansion(given: Given, order: object) -> None:
    require(isinstance(order, str | list | tuple), "order should be a string of the junctions' letters.")
    letters = tuple(letter for letter in str(order).upper() if letter.isalpha())
    search = planning.a_star(given.graph, "S", "G", given.h.get)
    if letters == search.expanded:
        return
    require(letters != search.path, "This is the path. List every junction expanded, dead ends too.")
    require(
        letters != planning.dijkstra(given.graph, "S", "G").expanded,
        "This is Dijkstra's order. A* sorts the queue by g + h.",
    )
    require(
        letters != (*until_goal_is_seen(given), "G"),
        "You stopped when G entered the queue. The search ends only when G leaves it.",
    )
    raise Hint(
        "This is not the order in which A* expands the junctions, from S to G. "
        "Write out the queue, with g + h for each junction, after every step."
    )


@part("The cost")
def least_cost(given: Given, cost: object) -> None:
    found = number(cost, "cost")
    if close(found, planning.dijkstra(given.graph, "S", "G").cost):
        return
    junction = until_goal_is_seen(given)[-1]
    first_route = planning.dijkstra(given.graph, "S", junction).cost + given.graph[junction]["G"]
    require(not close(found, first_route), "This is the cost of the first route to reach G, not of the best.")
    raise Hint("This is not the least cost. It is the value of g with which G leaves the queue.")
