"""The numbers, drawings and checks that students can read."""

from robolib import planning
from robolib.checks import Draw, Given, close, number, part, require


def given(draw: Draw) -> dict[str, object]:
    a, b, c, d, e = draw.sample("ABCDE", 5)
    toll, last = draw.integer(0, 9), draw.integer(4, 9)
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


@part("The order of expansion", weight=3)
def order_of_expansion(given: Given, order: object) -> None:
    require(isinstance(order, str | list | tuple), "order should be a string of the junctions' letters.")
    letters = tuple(letter for letter in str(order).upper() if letter.isalpha())
    search = planning.a_star(given.graph, "S", "G", given.h.get)
    require(letters != search.path, "This is the path. List every junction expanded, dead ends too.")
    require(
        letters != planning.dijkstra(given.graph, "S", "G").expanded,
        "This is Dijkstra's order. A* sorts the queue by g + h.",
    )
    require(
        letters == search.expanded,
        "Write out the queue after each step. Lower a junction's g when a better route appears, and stop only when G leaves.",
    )


@part("The cost")
def checks_cost(given: Given, cost: object) -> None:
    require(
        close(number(cost, "cost"), planning.dijkstra(given.graph, "S", "G").cost),
        "This is not the least cost. The first route to reach G need not be the best.",
    )
