"""A student's variant keeps its numbers in every later version. A failure here is a broken promise."""

import json

import pytest

from robolib.course import content
from robolib.course.authoring import reader
from tests.stored import variant_numbers as numbers

RECORDED = json.loads(numbers.FILE.read_text("utf-8"))


@pytest.mark.parametrize("name", sorted({key.split("/")[0] for key in RECORDED} | set(content.masters())))
def test_an_assignment_gives_the_recorded_numbers(name):
    items = {f"{name}/{item.name}": item for item in reader.load(content.masters()[name]).graded}
    recorded = {key: value for key, value in RECORDED.items() if key.startswith(f"{name}/")}
    assert set(items) == set(recorded), "record a new exercise with: python -m tests.stored.variant_numbers"
    for key, students in recorded.items():
        for student, given in students.items():
            found = numbers.variant(items[key], student)
            for label, values in given.items():
                near = [v if isinstance(v, str) else pytest.approx(v, rel=1e-6, abs=1e-7) for v in values]
                assert found[label] == near, (key, student, label)
