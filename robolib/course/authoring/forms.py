"""Other forms of a solution's answers: right ones that must keep full marks, and lazy ones that must not."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

Change = Callable[[Any], object]

ROUNDED = "rounded"
TOO_FEW_DECIMALS = "too few decimals"
LAZY = ("zeros", "ones", "identity", "constant", "argument")

#: SymPy takes long over a matrix that nobody would write with it, such as a whole trajectory.
_LARGEST_SYMPY_MATRIX = 200


def changed(value: object, change: Change) -> object:
    """Apply ``change`` to every array and single value in an answer, and in what its functions return."""
    if isinstance(value, list):
        return [changed(item, change) for item in value]
    if isinstance(value, tuple):
        return tuple(changed(item, change) for item in value)
    if isinstance(value, Mapping):
        return {key: changed(item, change) for key, item in value.items()}
    if callable(value):
        return lambda *args, **kwargs: changed(value(*args, **kwargs), change)
    return change(value)


def rounded(value: object, decimals: int) -> object:
    """A typed answer to so many decimals. What a function returns is not typed, so it stays."""
    if callable(value):
        return value
    return changed(value, lambda item: np.round(item, decimals) if _is_real(item) else item)


def _is_real(value: object) -> bool:
    return isinstance(value, float | np.floating) or (
        isinstance(value, np.ndarray) and value.dtype.kind == "f"
    )


def _is_matrix(value: object) -> bool:
    return isinstance(value, np.ndarray) and _is_real(value) and value.ndim in (1, 2) and value.size > 0


def _float32(value: object) -> object:
    return changed(value, lambda item: np.float32(item) if _is_real(item) else item)


def _disturbed(value: object) -> object:
    """Each number off by 1e-8, as after a guard such as ``w / (norm + 1e-8)``."""

    def disturb(item: Any) -> object:
        if not _is_real(item):
            return item
        signs = np.resize([1.0, -1.0, -1.0, 1.0, -1.0], np.shape(item))
        return item * (1 - 1e-8) + 1e-8 * signs

    return changed(value, disturb)


def _numpy_matrix(value: object) -> object:
    return changed(value, lambda item: item.view(np.matrix) if _is_matrix(item) else item)


def _sympy(value: object) -> object:
    import sympy

    def convert(item: Any) -> object:
        if _is_matrix(item) and item.size <= _LARGEST_SYMPY_MATRIX and np.isfinite(item).all():
            return sympy.Matrix(item)
        if isinstance(item, float) and np.isfinite(item):
            return sympy.Float(item)
        return item

    return changed(value, convert)


def _nested_in(container: Callable[[Any], object]) -> Change:
    def convert(value: object) -> object:
        if isinstance(value, np.ndarray):
            value = value.tolist()
        if isinstance(value, list | tuple):
            return container(convert(item) for item in value)
        if isinstance(value, Mapping):
            return {key: convert(item) for key, item in value.items()}
        if callable(value):
            return lambda *args, **kwargs: convert(value(*args, **kwargs))
        return value

    return convert


RIGHT: dict[str, Change] = {
    "float32": _float32,
    "lists": _nested_in(list),
    "tuples": _nested_in(tuple),
    "np.matrix": _numpy_matrix,
    "sympy": _sympy,
    "disturbed": _disturbed,
}
NAMES = (*RIGHT, ROUNDED, TOO_FEW_DECIMALS, *LAZY)


class Lazy:
    """Answers that have the solution's shapes and none of its content.

    Words, robots and a ``constant`` function's result cannot be made up. They repeat the first that this
    object met, so show it a classmate's answers first.
    """

    def __init__(self, form: str) -> None:
        self._form = form
        self._first: dict[tuple[str, str], object] = {}

    def answer(self, name: str, value: object, offered: Sequence[object]) -> object:
        """``offered`` holds what could be handed back unchanged: the given numbers, or the arguments."""
        if isinstance(value, list):
            return [self.answer(name, item, offered) for item in value]
        if isinstance(value, tuple):
            return tuple(self.answer(name, item, offered) for item in value)
        if isinstance(value, Mapping):
            return {key: self.answer(name, item, offered) for key, item in value.items()}
        if callable(value):
            return lambda *args, **kwargs: self._result(name, value(*args, **kwargs), args)
        if (
            isinstance(value, int | float | np.generic | np.ndarray)
            and np.asarray(value).dtype.kind in "biufc"
        ):
            numbers = np.asarray(value)
            return self._numbers(numbers, offered).astype(numbers.dtype)[()]
        return self._first.setdefault((name, type(value).__name__), value)

    def _result(self, name: str, result: object, arguments: Sequence[object]) -> object:
        # Returning None just where there is no solution would be part of a right answer.
        if result is None:
            return self._first.get((name, "result"))
        if self._form == "constant" and not callable(result):
            return self._first.setdefault((name, "result"), result)
        lazy = self.answer(f"{name}()", result, arguments)
        self._first.setdefault((name, "result"), lazy)
        return lazy

    def _numbers(self, numbers: NDArray[Any], offered: Sequence[object]) -> NDArray[Any]:
        shape = numbers.shape
        if self._form == "ones":
            return np.ones(shape)
        if self._form == "constant":
            return np.full(shape, 0.5 if numbers.dtype.kind == "f" else 2)
        if self._form == "identity" and len(shape) >= 2:
            return np.broadcast_to(np.eye(*shape[-2:]), shape)
        if self._form == "argument":
            for candidate in offered:
                if _is_real(candidate) and np.shape(np.asarray(candidate)) == shape:
                    return np.asarray(candidate)
        return np.zeros(shape)
