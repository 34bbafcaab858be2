"""The standard assignments, one for each chapter."""

import zipfile
from pathlib import Path

import nbformat
import pytest

from robolib.course import content
from robolib.course.authoring import notebooks, reader
from robolib.course.authoring.bank import Bank

NAMES = list(content.masters())
RELEASED = Path(__file__).parents[1] / "stored" / "course-17-masters.zip"


@pytest.mark.slow
@pytest.mark.parametrize("name", NAMES)
def test_the_student_notebook_is_fresh(name):
    stored = nbformat.read(content.root() / "exercises" / name / f"{name}.ipynb", 4)
    assert stored == notebooks.student(reader.load(content.masters()[name])), "run tools/exercises.py"


@pytest.mark.slow
@pytest.mark.parametrize("name", NAMES)
def test_it_keeps_the_cells_points_and_names_of_the_first_release(name):
    def cells(notebook):
        return [(cell.id, cell.metadata.get("nbgrader", {}).get("points")) for cell in notebook.cells]

    with zipfile.ZipFile(RELEASED) as stored:
        text = stored.read(f"masters/{name}/{name}.md")
        first = nbformat.reads(stored.read(f"release/{name}/{name}.ipynb").decode(), 4)
    master = reader.load(content.masters()[name])
    assert [cell for cell, _ in cells(notebooks.student(master))][:-1] == [cell for cell, _ in cells(first)]
    for item in master.exercises:
        assert (
            f"grade_id: {item.name}, grade: true, points: {item.points:g}}}".encode() in text
            or f'"{item.name}", "grade": true, "solution": true, "points": {item.points:g}}}'.encode() in text
        )
    assert all(old == new for names in master.names.values() for old, new in names.items())


def test_every_exercise_of_the_bank_belongs_to_a_chapter_with_conventions():
    chapters = {exercise_id.partition("/")[0] for exercise_id in Bank().folders()}
    assert chapters == set(NAMES)
    assert all((content.root() / "solutions" / name / "conventions.md").exists() for name in NAMES)
