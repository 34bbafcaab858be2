import shutil

import pytest

from robolib.course.directory import Course
from tests.course.grading import conftest, drill
from tests.course.marks import desk

new_grader, grader = conftest.new_grader, conftest.grader


@pytest.fixture(scope="session")
def marked_original(tmp_path_factory, grader):
    course = drill.make_course(tmp_path_factory.mktemp("marked"))
    course = desk.configure(course)
    desk.hand_in(course, "s1", drill.notebook("s1"), desk.ON_TIME)
    desk.hand_in(course, "s2", drill.notebook("s2", measure=drill.PLANAR), desk.TWO_DAYS_LATE)
    drill.grade(course, grader)
    desk.mark(course, "s1", "why", 2, extra=1, comment="Nearly.")
    return course


@pytest.fixture
def course(marked_original, tmp_path):
    """The drill is worth 1 + 2 + 3 (written) + 4.

    s1 is right and on time, with 2 and an extra 1 for the written answer. s2 has half of `measure`, is not
    marked yet, and is two days late at 10% a day.
    """
    return Course.open(shutil.copytree(marked_original.root, tmp_path / "course"))
