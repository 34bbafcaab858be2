"""Every assignment that comes with the book, tried on its own sample answers."""

import functools
import re
from collections import Counter

import nbformat
import pytest

from robolib.checks.exercise import Variant
from robolib.course import content
from robolib.course.authoring import notebooks, reader, verify

NAMES = list(content.masters())
#: To keep the run short, only these are tried on all their variants. `tools/exercises.py --verify` tries all.
IN_FULL = ("03-rigid-motions", "04-forward-kinematics")
VARIANTS = 12


@functools.cache
def load(name):
    return reader.load(content.masters()[name])


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "exercise"), [(name, item.name) for name in NAMES for item in load(name).graded]
)
def test_right_wrong_and_blank_answers_get_their_marks_and_hints(name, exercise):
    (item,) = [item for item in load(name).graded if item.name == exercise]
    verify.verify(item, None if name in IN_FULL else min(item.variants, VARIANTS))


@pytest.mark.parametrize("name", NAMES)
def test_the_student_notebook_is_fresh(name):
    stored = nbformat.read(content.root() / "exercises" / name / f"{name}.ipynb", 4)
    assert stored == notebooks.student(load(name)), "run tools/exercises.py"


@pytest.mark.parametrize("name", NAMES)
def test_it_is_a_whole_assignment(name):
    assert len(load(name).graded) >= 8
    assert 1 <= len(load(name).written) <= 2


@pytest.mark.parametrize("name", NAMES)
def test_every_exercise_names_a_section_of_the_book(name):
    pages = "".join(path.read_text() for path in (content.root() / "book").glob("*.md"))
    labels = set(re.findall(r"^\((ch[\w-]+)\)=$", pages, re.MULTILINE))
    assert {item.section for item in (*load(name).graded, *load(name).written)} <= labels


@pytest.mark.parametrize("name", NAMES)
def test_no_answer_overwrites_another_or_its_numbers(name):
    used = Counter(item.name for item in load(name).graded)
    for item in load(name).graded:
        used.update(Variant(item.code, "s001").answer_names())
    assert [variable for variable, count in used.items() if count > 1] == []
