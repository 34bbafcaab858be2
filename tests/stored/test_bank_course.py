"""A course as version 0.2.0 left it must open whole in every later version. Never remake the zip.

Its homework has a seed, scaled points, a dropped exercise, two exercises called `boom`, and one of the
instructor's own with a URDF. Its three submissions are model-written, and s002's has a manual mark.
"""

import csv
import zipfile
from pathlib import Path

import nbformat
import pytest

from robolib.course import cli

pytestmark = pytest.mark.slow


@pytest.fixture
def course(tmp_path):
    with zipfile.ZipFile(Path(__file__).with_name("course-format-2.zip")) as stored:
        stored.extractall(tmp_path)
    return tmp_path


def sheet(course):
    with (course / "reports" / "hw-grades.csv").open(encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


def test_it_regrades_to_the_stored_marks_and_its_worked_solutions_can_be_written(course):
    stored = sheet(course)
    for command in (["grade", "--force", "--workers", "1"], ["export"], ["solutions", "--force"]):
        assert cli.main(["course", command[0], "hw", *command[1:], "--course", str(course)]) == 0
    assert len(stored) == 3
    for before, after in zip(stored, sheet(course), strict=True):
        assert before.items() <= after.items()


def test_a_stored_student_notebook_still_runs_and_passes_its_self_checks(course, monkeypatch):
    monkeypatch.chdir(course / "submitted/s001/hw")
    variables, passed = {"__name__": "__main__"}, []
    for cell in nbformat.read("hw.ipynb", 4).cells:
        if cell.source.startswith("hw.check("):
            passed.append(eval(cell.source, variables).report.passed)
        elif cell.cell_type == "code":
            exec(cell.source, variables)
    assert passed == [True] * 5
