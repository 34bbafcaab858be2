"""The seventeen masters of version 0.1.0, and a course graded with them. Never remake the zip.

They must release, verify and regrade to the same marks in every later version. Each assignment has two
model-written submissions: s001's is right and s002's has mistakes. Assignments 2, 5 and 8 have manual marks
and a comment, 5 is scaled to 50 points, and 8 was handed in late, with an extension for s001.
"""

import csv
import zipfile
from pathlib import Path

import nbformat
import pytest

from robolib.course import cli

STORED = Path(__file__).with_name("course-17-masters.zip")
with zipfile.ZipFile(STORED) as listing:
    NAMES = [Path(name).stem for name in listing.namelist() if name.startswith("release/")]
MARKED_BY_HAND = ("02", "05", "08")


def on_every_run(chapters):
    marks = {True: pytest.mark.slow, False: [pytest.mark.slow, pytest.mark.full]}
    return [pytest.param(name, marks=marks[name.startswith(chapters)]) for name in NAMES]


@pytest.fixture
def course(tmp_path, name):
    with zipfile.ZipFile(STORED) as stored:
        stored.extractall(tmp_path, [path for path in stored.namelist() if name in path or "/" not in path])
    return tmp_path


def run(course, command, name, *options):
    return cli.main(["course", command, name, *options, "--course", str(course)])


def marks(course, name):
    with (course / "reports" / f"{name}-grades.csv").open(encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


def cells(course, name):
    notebook = nbformat.read(course / "release" / name / f"{name}.ipynb", 4)
    return {cell.id: cell.source for cell in notebook.cells}


@pytest.mark.parametrize("name", on_every_run(("",)))
def test_it_releases_the_same_exercises_in_the_same_cells(course, name):
    stored = cells(course, name)
    assert run(course, "release", name) == 0
    released = cells(course, name)
    assert [cell for cell in released if cell in stored] == list(stored)
    code = [cell for cell in stored if cell.endswith(("-given", "-answer"))]
    assert [released[cell] for cell in code] == [stored[cell] for cell in code]


@pytest.mark.parametrize("name", on_every_run(("02",)))
def test_it_verifies(course, name):
    assert run(course, "verify", name, "--variants", "2") == 0


@pytest.mark.parametrize("name", on_every_run(MARKED_BY_HAND))
def test_regrading_gives_the_stored_marks(course, name):
    stored = marks(course, name)
    assert run(course, "grade", name, "--force", "--workers", "1") == 0
    assert run(course, "export", name) == 0
    assert len(stored) == 2
    for before, after in zip(stored, marks(course, name), strict=True):
        assert before.items() <= after.items()
