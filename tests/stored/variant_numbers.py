"""The numbers of students' variants, in a form that can be stored and compared.

Run ``python -m tests.stored.variant_numbers`` to record new exercises. It never changes a recorded one.
"""

import dataclasses
import json
from collections.abc import Mapping
from pathlib import Path

import numpy as np

from robolib.checks.exercise import Variant
from robolib.course import content
from robolib.course.authoring import reader
from robolib.model import Robot

FILE = Path(__file__).with_name("variants.json")
STUDENTS = ("s001", "José 007")


def leaves(value):
    """Every number and string in a value, in order."""
    if isinstance(value, Robot):
        value = [value.screws, value.home]
    elif dataclasses.is_dataclass(value):
        value = [getattr(value, field.name) for field in dataclasses.fields(value) if field.init]
    elif isinstance(value, Mapping):
        value = list(value.values())
    elif isinstance(value, set | frozenset):
        value = sorted(value)
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, list | tuple):
        return [leaf for item in value for leaf in leaves(item)]
    if isinstance(value, int | float):
        return [float(f"{value:.8g}") if np.isfinite(value) else str(value)]
    return [value] if isinstance(value, str) else []


def variant(item, student):
    """For each given name, its leaves; of a long array, some fifty evenly spaced ones."""
    given = {
        key: leaves(value) for key, value in vars(Variant(item.code, student).given(private=True)).items()
    }
    return {key: found[:: 1 + len(found) // 50] for key, found in given.items()}


if __name__ == "__main__":
    recorded = json.loads(FILE.read_text("utf-8")) if FILE.exists() else {}
    for name, path in content.masters().items():
        for item in reader.load(path).graded:
            recorded.setdefault(f"{name}/{item.name}", {who: variant(item, who) for who in STUDENTS})
    rows = [
        f"{json.dumps(key)}: {json.dumps(value, ensure_ascii=False)}"
        for key, value in sorted(recorded.items())
    ]
    FILE.write_text("{\n" + ",\n".join(rows) + "\n}\n", "utf-8")
