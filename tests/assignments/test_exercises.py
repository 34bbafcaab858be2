"""Every exercise of the bank, tried on its own sample answers, and held to the bank's standards."""

import functools
import re

import pytest

from robolib.course import content
from robolib.course.authoring import assembly, entry, leaks, notebooks, verify
from robolib.course.authoring.bank import Bank
from tests.assignments import verified

FOLDERS = Bank().folders()
AUTOGRADED = [exercise_id for exercise_id, folder in FOLDERS.items() if (folder / "checks.py").exists()]


@functools.cache
def alone(exercise_id):
    return assembly.alone(entry.load(FOLDERS[exercise_id]))


@pytest.mark.slow
@pytest.mark.parametrize("exercise_id", AUTOGRADED)
def test_two_variants_or_everything_if_it_has_changed(exercise_id):
    (item,) = alone(exercise_id).graded
    assert item.worked, "every exercise needs a worked.md"
    if verified.is_current(exercise_id):
        verify.verify(item, 2, brief=True)
    else:
        verify.verify(item)


@pytest.mark.slow
@pytest.mark.full
@pytest.mark.parametrize("exercise_id", AUTOGRADED)
def test_every_variant_and_both_sweeps(exercise_id):
    (item,) = alone(exercise_id).graded
    assert verify.verify(item) == []


def test_every_exercise_has_a_time_and_names_a_section_of_the_book():
    labels = {label for chapter in content.chapters() for label in content.headings(chapter)[1]}
    for exercise_id, folder in FOLDERS.items():
        about, _ = entry.describe(folder)
        assert about.section in labels, exercise_id
        assert about.minutes, exercise_id


def test_no_dollar_sign_touches_a_backtick():
    """JupyterLab garbles the mathematics there."""
    texts = sorted((content.root() / "solutions").rglob("*.md"))
    assert len(texts) > len(FOLDERS)
    assert [path for path in texts if re.search(r"`\$|\$`", path.read_text("utf-8"))] == []


@pytest.mark.slow
def test_no_exercise_shows_the_solution_of_another_or_reads_a_drawing_for_the_student():
    shown = "".join(cell.source for each in FOLDERS for cell in notebooks.student(alone(each)).cells)
    assert "._drawn(" not in shown
    for exercise_id in FOLDERS:
        leaks.refuse_leaks(alone(exercise_id), shown)
