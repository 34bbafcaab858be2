"""Stock nbgrader on the same course."""

import csv
import shutil

import pytest

from robolib.course.directory import Course
from tests.course.grading import drill
from tests.course.grading.drill import NAME, PLANAR, hand_in, marks, nbgrader, notebook

pytestmark = pytest.mark.slow


def test_autograde_gives_the_same_marks(course, grader, tmp_path):
    hand_in(course, "right")
    hand_in(course, "partly", notebook("partly", measure=PLANAR, add="total = 1 / 0"))
    hand_in(course, "blank", drill.blank())
    twin = Course.open(shutil.copytree(course.root, tmp_path / "twin"))
    nbgrader(twin, "autograde", NAME)
    assert drill.grade(course, grader).scores == {"right": 7, "partly": 5, "blank": 0}
    assert marks(course) == marks(twin)


def test_validate(course):
    assert "Success!" in nbgrader(course, "validate", str(course.notebook("source", NAME)))


def test_export_and_feedback(course, grader):
    book = notebook(measure=f"### BEGIN HIDDEN TESTS\n{PLANAR}", why="=== BEGIN MARK SCHEME ===\nMine.")
    hand_in(course, "s1", drill.insert(book, "print(1)", after="add"))
    drill.grade(course, grader)
    nbgrader(course, "export")
    (row,) = csv.DictReader((course.root / "grades.csv").read_text().splitlines())
    assert (row["student_id"], float(row["score"]), float(row["max_score"])) == ("s1", 6, 10)
    nbgrader(course, "generate_feedback", NAME)
    page = (course.folder("nbgrader-feedback", "s1", NAME) / f"{NAME}.html").read_text()
    marked = (course.folder("autograded", "s1", NAME) / drill.FILE).read_text()
    assert "Use every entry." in page
    for secret in ("concealed_vector", "nonnegative summands"):
        assert secret in marked
        assert secret not in page
