"""The parts that only grading runs."""

from robolib.checks import Draw, Function, Given, part

from .checks import REQUIREMENTS, meets, trial


@part("With no board, and with the heaviest")
def with_no_board_and_with_heaviest(given: Given, draw: Draw, make_barrier: Function) -> None:
    for extra in 0, 0.25:
        response = trial(given, make_barrier, extra, 0.2 * draw.sign())
        for requirement in REQUIREMENTS:
            meets(response, *requirement)
