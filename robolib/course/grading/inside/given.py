"""A variant's numbers in a form that two processes can compare, whatever containers they came in."""

import dataclasses
import numbers
from collections.abc import Iterator, Mapping, Sequence, Set
from types import SimpleNamespace

import numpy as np

Leaf = float | str

_MAX_DEPTH = 8


def flattened(given: SimpleNamespace) -> dict[str, list[Leaf]]:
    """The numbers and words under each name, in order. A function counts only as being one.

    >>> flattened(SimpleNamespace(a=np.eye(2), b={"y": (1, "up"), "x": abs}))
    {'a': [1.0, 0.0, 0.0, 1.0], 'b': ['x', 'a function', 'y', 1.0, 'up']}
    """
    return {name: list(_leaves(value, 0)) for name, value in vars(given).items()}


def _leaves(value: object, depth: int) -> Iterator[Leaf]:
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, numbers.Real):
        yield float(value)
    elif value is None or isinstance(value, str | bytes | complex) or _is_symbolic(value):
        yield str(value)
    elif callable(value):
        yield "a function"
    elif depth < _MAX_DEPTH:
        for entry in _entries(value):
            yield from _leaves(entry, depth + 1)


def _is_symbolic(value: object) -> bool:
    return type(value).__module__.startswith("sympy.")


def _entries(container: object) -> Sequence[object]:
    if isinstance(container, Sequence):
        return container
    if isinstance(container, Set):
        return sorted(container, key=str)
    if isinstance(container, Mapping):
        return [(key, container[key]) for key in sorted(container, key=str)]
    if dataclasses.is_dataclass(container):
        names = [field.name for field in dataclasses.fields(container) if field.init]
    else:
        names = list(getattr(container, "__dict__", {}))
    return [(name, getattr(container, name)) for name in sorted(names) if not name.startswith("_")]
