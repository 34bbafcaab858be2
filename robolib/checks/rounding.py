"""Recognising a typed answer that has too few decimals."""

from collections.abc import Iterable, Iterator, Mapping

import numpy as np

#: A rounding error grows by up to about this factor on its way through a check's few products and sums.
_GROWTH = 5
_LARGE = 4
_WORDS = {1: "one decimal", 2: "two decimals", 3: "three decimals"}


def fewest_decimals(answers: Iterable[object]) -> int | None:
    """The decimals of the most coarsely typed answer, if that is 1, 2 or 3. Whole numbers count as exact.

    >>> fewest_decimals([[0.25, 1.5], 0.123456, 7])
    2
    """
    counts = []
    for answer in answers:
        values = np.array(list(floats_in(answer)))
        exact = [count for count in range(4) if np.allclose(values, values.round(count), rtol=0, atol=1e-12)]
        if exact and exact[0] > 0:
            counts.append(exact[0])
    return min(counts, default=None)


def allowance(decimals: int, answers: Iterable[object]) -> float:
    """The relative error that such rounding explains. One decimal gets no more than two would.

    >>> allowance(2, [0.75]), allowance(1, [[40.5, 0.0]])  # doctest: +NUMBER
    (0.025, 0.0025)
    """
    smallest = min(abs(number) for number in floats_in(list(answers)) if number != 0)
    # The same decimals are more digits of a large number.
    return _GROWTH * 0.5 * 10.0 ** -max(decimals, 2) / max(1.0, float(smallest) / _LARGE)


def hint(decimals: int) -> str:
    return (
        f"This is close, but not close enough, and it has only {_WORDS[decimals]}. "
        "Give more digits, and keep them in the steps that lead to the answer."
    )


def floats_in(value: object) -> Iterator[float]:
    """Every floating-point number in an answer."""
    if isinstance(value, float):
        yield value
    elif isinstance(value, np.ndarray) and value.dtype.kind == "f":
        yield from value.ravel()
    elif isinstance(value, list | tuple):
        for item in value:
            yield from floats_in(item)
    elif isinstance(value, Mapping):
        yield from floats_in(list(value.values()))
