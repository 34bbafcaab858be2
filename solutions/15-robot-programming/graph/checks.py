"""Traps in a state machine. Each graph becomes a Program, and the library says where its states can lead."""

import numpy as np

from robolib.checks import Draw, Function, Hint, array, part, require
from robolib.programming import Guard, Program, State, Wait

ENDS = ("done", "failed")
Graph = dict[str, list[str]]


def as_program(successors: Graph) -> Program:
    states = {}
    for name, (first, *others) in successors.items():
        states[name] = State(Wait(), first, [Guard("time", ">", 1, other) for other in others])
    return Program(states)


def read_names(result: object, successors: Graph, case: str) -> list[str]:
    if result is None:
        array(result, (), "The result of traps")  # This reports a missing `return`.
    if isinstance(result, np.ndarray):
        result = result.tolist()
    if not isinstance(result, list | tuple):
        raise Hint("Return a list of the names of states.", case)
    for name in result:
        require(
            isinstance(name, str) and name in successors, "List only names of states, without the ends.", case
        )
    return list(result)


def require_traps(traps: Function, successors: Graph, start: str) -> None:
    require(callable(traps), "traps should be a function.")
    call = f"`traps({successors}, {start!r})`"
    listed = read_names(traps(successors, start), successors, f"Try {call}")
    program = as_program(successors)
    for name in successors:
        is_reached = name in program.reachable(start)
        can_end = not program.reachable(name).isdisjoint(ENDS)
        case = f"Look at {name} in {call}"
        if name in listed:
            require(is_reached, "You list a state that cannot be reached from the start.", case)
            require(
                not can_end,
                "You list a state from which an end can be reached. Both ends count, however far away.",
                case,
            )
        elif is_reached:
            require(
                can_end,
                "You miss a trap. It may be part of a loop of several states, or lead only to such a loop.",
                case,
            )


def random_graph(draw: Draw, size: int) -> Graph:
    """Each state leads to one or two states near it, and every fourth may lead to an end."""
    names = [f"s{index}" for index in range(size)]
    successors = {}
    for index, name in enumerate(names):
        candidates = names[max(0, index - 2) : index + 4]
        if index % 4 == 1:
            candidates.append(draw.choice(ENDS))
        successors[name] = draw.sample(candidates, draw.integer(1, 2))
    return successors


@part("Small machines")
def small_machines(traps: Function) -> None:
    with_a_loop = {"s0": ["s1", "s2"], "s1": ["s0", "failed"], "s2": ["s3"], "s3": ["s4"], "s4": ["s3"]}
    require_traps(traps, with_a_loop, "s0")
    in_two_pieces = {"s0": ["done"], "s1": ["s1"]}
    require_traps(traps, in_two_pieces, "s0")
    require_traps(traps, in_two_pieces, "s1")


@part("Random machines")
def random_machines(draw: Draw, traps: Function) -> None:
    for size in range(3, 21, 2):
        require_traps(traps, random_graph(draw, size), "s0")
