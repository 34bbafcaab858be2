"""Numbers and arrays as a worked solution prints them: as mathematics, or as a student would type them."""

import numbers
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

_DECIMALS = 4
#: Below this a number is the computer's rounding error, and is printed as zero.
_NOISE = 1e-10
_MOST_TYPED_NUMBERS = 150
_LINE_LENGTH = 80


def tex(value: object, decimals: int | None = None) -> str:
    r"""A number as digits, a vector in parentheses, a matrix or a SymPy expression in TeX; text as it is.

    >>> tex(0.5), tex(-1e-17), tex(0.00123456), tex([1, 2 / 3], 2)
    ('0.5', '0', '0.001235', '(1,\\ 0.67)')
    """
    if isinstance(value, str):
        return value
    if type(value).__module__.startswith("sympy"):
        import sympy

        return str(sympy.latex(value))
    entries = np.asarray(value)
    if entries.dtype.kind not in "biufc" or entries.ndim > 2:
        raise TypeError(f"only a number, a vector, a matrix or text can be printed, not {value!r:.60}")
    if decimals is None:
        decimals = _decimals_for(_largest(entries))
    if entries.ndim == 0:
        return _number(entries.item(), decimals)
    if entries.ndim == 1:
        return "(" + r",\ ".join(_number(entry, decimals) for entry in entries.tolist()) + ")"
    rows = [" & ".join(_number(entry, decimals) for entry in row) for row in entries.tolist()]
    return r"\begin{bmatrix} " + r" \\ ".join(rows) + r" \end{bmatrix}"


def code(value: object) -> str:
    """A value as Python, on one line. Text stands for itself, so that a solution can write its own code."""
    return value if isinstance(value, str) else _literal(value)


def assignment(name: str, value: object) -> str:
    """``name = value``, with a row on each line if one line is too long."""
    if isinstance(value, str) and "\n" in value and not {"\\", "'"} & set(value):
        return f"{name} = '''{value}'''"
    if isinstance(value, np.ndarray) and value.dtype.kind == "f":
        value = value.round(_decimals_for(_largest(value)))
    line = f"{name} = {_literal(value)}"
    rows = value.tolist() if isinstance(value, np.ndarray) else value
    if len(line) <= _LINE_LENGTH or not isinstance(rows, list | tuple):
        return line
    if all(isinstance(row, numbers.Number) for row in rows):
        return line
    return f"{name} = [\n" + "".join(f"    {_literal(row)},\n" for row in rows) + "]"


def can_be_typed(value: object) -> bool:
    if isinstance(value, np.ndarray):
        return value.dtype.kind in "biufc" and value.size <= _MOST_TYPED_NUMBERS
    if isinstance(value, list | tuple | set | frozenset):
        return len(value) <= _MOST_TYPED_NUMBERS and all(can_be_typed(item) for item in value)
    if isinstance(value, Mapping):
        return can_be_typed(list(value.values()))
    return value is None or isinstance(value, str | numbers.Number | np.generic)


def is_drawing(value: object) -> bool:
    """Whether this is a Matplotlib figure, or a scene that can make one."""
    return hasattr(value, "savefig") or callable(getattr(value, "figure", None))


def _largest(entries: NDArray[Any]) -> float:
    return float(np.abs(entries[np.isfinite(entries)]).max(initial=0))


def _decimals_for(largest: float) -> int:
    """Four decimals, and more for a number so small that those would leave it under four digits."""
    if largest < _NOISE or largest >= 0.1:
        return _DECIMALS
    return _DECIMALS - 1 - int(np.floor(np.log10(largest)))


def _number(value: complex, decimals: int) -> str:
    if isinstance(value, complex):
        sign = "-" if value.imag < 0 else "+"
        return f"{_number(value.real, decimals)} {sign} {_number(abs(value.imag), decimals)}j"
    if np.isinf(value):
        return r"\infty" if value > 0 else r"-\infty"
    text = f"{value:.{decimals}f}"
    if "." in text:
        text = text.rstrip("0").removesuffix(".")
    return "0" if text == "-0" else text


def _literal(value: object) -> str:
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, float):
        if np.isinf(value):
            return "np.inf" if value > 0 else "-np.inf"
        return _number(value, _decimals_for(abs(value)) if abs(value) > 1e-7 else _DECIMALS)
    if isinstance(value, complex):
        return _number(value, _DECIMALS)
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{_literal(key)}: {_literal(item)}" for key, item in value.items()) + "}"
    if isinstance(value, set | frozenset):
        value = sorted(value)
    if isinstance(value, tuple) and len(value) > 1:
        return "(" + ", ".join(_literal(item) for item in value) + ")"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(_literal(item) for item in value) + "]"
    return repr(value)
