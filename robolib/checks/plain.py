"""The plain data that passes between a check and a student's code, as JSON values.

Answers take this route in the self-check too, so that a mark cannot depend on where the check ran.
A function crosses as a numbered handle. Decoding runs no code that the sender chose.
"""

import base64
import dataclasses
import math
import numbers
from collections.abc import Callable, Iterator, Mapping, MappingView, Sequence, Set
from types import SimpleNamespace
from typing import Any

import numpy as np

from robolib.checks.toolkit import Function, Hint
from robolib.model import Robot

#: Whatever `json.loads` may return. Its readers test its form with `match`.
Json = Any

MAX_VALUES = 2_000_000
MAX_DEPTH = 20
_DTYPES = {"b": "|b1", "i": "<i8", "u": "<i8", "f": "<f8", "c": "<c16"}


def encode(value: object, handle: Callable[[Function], int] | None = None) -> Json:
    """Describe ``value`` in JSON. ``handle`` numbers each function in it; without it, none is allowed."""
    left = MAX_VALUES

    def spend(count: int, depth: int) -> None:
        nonlocal left
        left -= count
        if left < 0 or depth > MAX_DEPTH:
            raise Hint(f"The answer is too large: at most {MAX_VALUES:,} values, {MAX_DEPTH} levels deep.")

    def walk(item: Any, depth: int) -> Json:
        spend(1, depth)
        depth += 1
        if isinstance(item, np.ndarray) and item.dtype.kind in _DTYPES:
            spend(item.size, depth)
            dtype = _DTYPES[item.dtype.kind]
            content = base64.b64encode(item.astype(dtype).tobytes()).decode()
            return ["array", dtype, list(item.shape), content]
        if item is None or item is ...:
            return None
        if isinstance(item, bool | np.bool_):
            return bool(item)
        if isinstance(item, numbers.Integral) and abs(int(item)) < 2**63:
            return int(item)
        if isinstance(item, float):
            return float(item)
        if isinstance(item, str):
            spend(len(item), depth)
            return str(item)
        if isinstance(item, complex | np.complexfloating):
            return ["complex", float(item.real), float(item.imag)]
        if isinstance(item, Robot):
            return ["robot", {name: walk(field, depth) for name, field in _fields(item).items()}]
        if isinstance(item, Mapping):
            return ["dict", [[walk(key, depth), walk(entry, depth)] for key, entry in item.items()]]
        if isinstance(item, Sequence | Set | Iterator | MappingView):
            kind = "tuple" if isinstance(item, tuple) else "list"
            return [kind, [walk(entry, depth) for entry in item]]  # type: ignore[union-attr]
        if callable(item) and handle is not None:
            return ["function", handle(item)]
        if isinstance(item, SimpleNamespace) or dataclasses.is_dataclass(item):
            return ["record", {name: walk(field, depth) for name, field in _fields(item).items()}]
        if isinstance(item, np.ndarray):
            return walk(item.tolist(), depth)
        try:  # Fractions, and SymPy numbers and matrices
            return walk(np.array(item, dtype=float), depth) if np.ndim(item) else float(item)
        except (TypeError, ValueError, OverflowError):
            raise Hint(
                "An answer must be made of numbers, arrays, strings, lists, dictionaries, robots or "
                f"functions, but this holds a {type(item).__name__}."
            ) from None

    return walk(value, 0)


def decode(data: Json, proxy: Callable[[int], Function] | None = None) -> Any:
    """Rebuild what `encode` described, from a sender who may not be trusted."""

    def walk(item: Json, depth: int) -> Any:
        depth += 1
        if depth > MAX_DEPTH + 1:
            raise ValueError
        match item:
            case None | bool() | int() | float() | str():
                return item
            case ["array", str(dtype), list(shape), str(content)] if dtype in _DTYPES.values():
                if math.prod(max(1, int(length)) for length in shape) > MAX_VALUES:
                    raise ValueError
                return np.frombuffer(base64.b64decode(content), dtype).reshape(shape).copy()
            case ["list", list(entries)]:
                return [walk(entry, depth) for entry in entries]
            case ["tuple", list(entries)]:
                return tuple(walk(entry, depth) for entry in entries)
            case ["dict", list(pairs)]:
                return {walk(key, depth): walk(entry, depth) for key, entry in pairs}
            case ["complex", float(real), float(imaginary)]:
                return complex(real, imaginary)
            case ["function", int(handle)] if proxy is not None:
                return proxy(handle)
            case ["record", dict(fields)] if not any(name.startswith("_") for name in fields):
                return SimpleNamespace(**{name: walk(field, depth) for name, field in fields.items()})
            case ["robot", dict(fields)]:
                return Robot(**{name: walk(field, depth) for name, field in fields.items()})
        raise ValueError

    try:
        return walk(data, 0)
    except (TypeError, ValueError, OverflowError):
        raise Hint("The answer could not be read as plain data.") from None


def _fields(record: Any) -> dict[str, Any]:
    if isinstance(record, SimpleNamespace):
        names = list(vars(record))
    else:
        names = [field.name for field in dataclasses.fields(record) if field.init]
    return {name: getattr(record, name) for name in names if not name.startswith("_")}
