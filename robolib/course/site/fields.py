"""Which fields an exercise's typed answers need, found from the forms that its solution takes."""

import ast
import contextlib
from collections.abc import Sequence
from typing import NotRequired, TypedDict

import numpy as np

from robolib.checks.exercise import Variant
from robolib.course.authoring.master import Exercise
from robolib.course.authoring.trial import Trial
from robolib.course.authoring.workspace import files_at_hand

_VARIANTS_SEEN = 6
_MOST_COLUMNS = 8
_MOST_ROWS = 10


class Field(TypedDict):
    """``kind`` is number, vector, matrix, text or choice. With no ``rows``, the student adds them."""

    name: str
    kind: str
    rows: NotRequired[int]
    columns: NotRequired[int]
    options: NotRequired[list[str | bool]]


def of(item: Exercise) -> list[Field]:
    """One for each answer variable, in the stub's order; none if any answer needs code."""
    with files_at_hand(item):
        first = Trial(item, "fields-0")
        solutions = [first.solution()]
        if any(callable(value) for value in solutions[0].values()):
            return []
        solutions += [Trial(item, f"fields-{index}").solution() for index in range(1, _VARIANTS_SEEN)]
    found = []
    for name in sorted(solutions[0], key=lambda name: f"\n{item.answer}".find(f"\n{name} ")):
        field = _field(name, [solution[name] for solution in solutions], first.variant)
        if field is None:
            return []
        found.append(field)
    return found


def _field(name: str, values: Sequence[object], variant: Variant) -> Field | None:
    if all(isinstance(value, bool | np.bool_) for value in values):
        return Field(name=name, kind="choice", options=[True, False])
    if all(isinstance(value, str) for value in values):
        options = _options(name, variant)
        if options:
            return Field(name=name, kind="choice", options=list(options))
        return None if any("\n" in str(value) for value in values) else Field(name=name, kind="text")
    shapes = {_shape(value) for value in values}
    if None in shapes:
        return None
    return _numeric_field(name, {shape for shape in shapes if shape is not None})


def _numeric_field(name: str, shapes: set[tuple[int, ...]]) -> Field | None:
    if shapes == {()}:
        return Field(name=name, kind="number")
    row_shapes = {shape[1:] for shape in shapes}
    if () in shapes or len(row_shapes) > 1:
        return None
    (row_shape,) = row_shapes
    lengths = {shape[0] for shape in shapes}
    if len(row_shape) > 1 or max(row_shape, default=1) > _MOST_COLUMNS or max(lengths) > _MOST_ROWS:
        return None
    field = (
        Field(name=name, kind="matrix", columns=row_shape[0])
        if row_shape
        else Field(name=name, kind="vector")
    )
    if len(lengths) == 1:
        field["rows"] = max(lengths)
    return field


def _shape(value: object) -> tuple[int, ...] | None:
    """None unless the value is real numbers in an array's shape."""
    try:
        numbers = np.asarray(value)
    except ValueError:
        return None
    return numbers.shape if numbers.dtype.kind in "iuf" else None


def _options(name: str, variant: Variant) -> list[str]:
    """The words that the visible checks offer, where they call ``choice(name, options, …)``."""
    originals = {new: old for old, new in variant.code.renamed.items()}
    for node in ast.walk(ast.parse(variant.code.source)):
        match node:
            case ast.Call(func=ast.Name("choice"), args=[ast.Name(read), options, *_]):
                if read == originals.get(name, name):
                    with contextlib.suppress(NameError):  # They may be a local variable of the part.
                        return sorted(eval(ast.unparse(options), dict(variant.loaded.names)))
    return []
