"""Guards with a dwell, tried on small cases that each show one rule."""

import numpy as np
from numpy.typing import ArrayLike

from robolib.checks import Function, Hint, array, call_text, close, part, require

#: Each guard is a column, a threshold and a count.
Guards = list[tuple[int, int, int]]
#: A sample and a guard.
Firing = tuple[int, int]


def require_firing(
    first_exit: Function, guards: Guards, signals: ArrayLike, wanted: Firing, mistakes: dict[Firing, str]
) -> None:
    """`signals` has a row for each signal. `mistakes` says what is wrong with some likely results."""
    require(callable(first_exit), "first_exit should be a function.")
    readings = np.array(signals, dtype=float).T
    found = array(first_exit(guards, readings), (2,), "The result of first_exit")
    if close(found, wanted, 1e-5):
        return
    case = f"{call_text(first_exit, guards, readings)} should be {wanted}."
    for result, hint in mistakes.items():
        require(not close(found, result, 1e-5), hint, case)
    require(wanted != (-1, -1), "No guard fires in this case, so the result should be (-1, -1).", case)
    raise Hint("The result is not the sample and the guard of the first firing.", case)


@part("One guard")
def one_guard(first_exit: Function) -> None:
    at_threshold = "Your guard fires when the signal equals the threshold. It must be strictly above it."
    swapped = "Return the sample first, and then the guard."
    require_firing(first_exit, [(0, 1, 1)], [[0, 1, 2]], (2, 0), {(1, 0): at_threshold, (0, 2): swapped})

    # This signal is high at the samples 0, 3, 4 and 5.
    across_a_break = "Your guard fires before it has two samples in a row. A break starts the count again."
    late = "Your guard fires one sample late. The present sample is one of the `count`."
    require_firing(
        first_exit, [(0, 1, 2)], [[2, 0, 0, 2, 2, 2]], (4, 0), {(3, 0): across_a_break, (5, 0): late}
    )

    require_firing(first_exit, [(0, 1, 3)], [[2, 2]], (-1, -1), {})


@part("Several guards, or none")
def several_guards(first_exit: Function) -> None:
    by_list = "You report a later firing. The earliest sample wins; the order of the list only breaks ties."
    require_firing(first_exit, [(0, 1, 1), (1, 1, 1)], [[0, 0, 2], [0, 2, 2]], (1, 1), {(2, 0): by_list})

    tie = "Two guards fire at this sample, and you report the second. In a tie the first of the list wins."
    require_firing(first_exit, [(1, 1, 2), (0, 1, 1)], [[0, 2], [2, 2]], (1, 0), {(1, 1): tie})

    # Two guards read one signal, and each needs a count of its own.
    require_firing(first_exit, [(0, 1, 3), (0, 4, 2)], [[2, 5, 2, 5, 5]], (2, 0), {})
    require_firing(first_exit, [], [[2, 2]], (-1, -1), {})
