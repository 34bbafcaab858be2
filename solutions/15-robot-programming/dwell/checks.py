"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib.checks import Function, array, close, part, require


def decides(first_exit, guards, columns, answer, hint):
    require(callable(first_exit), "first_exit should be a function.")
    found = array(first_exit(guards, np.array(columns, dtype=float).T), (2,), "The result of first_exit")
    require(
        close(found, answer, 1e-9),
        hint,
        f"For the guards {guards} and the signals {columns} you gave {found.tolist()}.",
    )


@part("One guard")
def one_guard(first_exit: Function) -> None:
    decides(
        first_exit,
        [(0, 1, 1)],
        [[0, 1, 2]],
        (2, 0),
        "A guard fires at the first sample strictly above its threshold.",
    )
    decides(
        first_exit,
        [(0, 1, 2)],
        [[2, 0, 2, 2, 2]],
        (3, 0),
        "The samples must be in a row: start counting again after a break.",
    )
    decides(first_exit, [(0, 1, 3)], [[2, 2]], (-1, -1), "Return (-1, -1) when no guard fires.")


@part("Several guards")
def several_guards(first_exit: Function) -> None:
    decides(
        first_exit,
        [(0, 1, 1), (1, 1, 1)],
        [[0, 0, 2], [0, 2, 2]],
        (1, 1),
        "The earliest sample wins. The order of the list only breaks ties.",
    )
    decides(
        first_exit,
        [(1, 1, 2), (0, 1, 1)],
        [[0, 2], [2, 2]],
        (1, 0),
        "In a tie the first guard of the list wins.",
    )
