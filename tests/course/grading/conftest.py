import contextlib
import dataclasses
import shutil

import pytest

from robolib.course.directory import Course
from robolib.course.grading.grader import Grader
from robolib.course.grading.job import prepare_assignment
from tests.course.grading import drill


@pytest.fixture(scope="session")
def new_grader():
    """`new_grader(master, **policy)` makes a grader that lasts as long as the tests."""
    with contextlib.ExitStack() as stack:

        def make(master=drill.MASTER, **policy):
            made = Grader(prepare_assignment(master, dataclasses.replace(drill.POLICY, **policy)))
            stack.callback(made.launcher.close)
            return made

        yield make


@pytest.fixture(scope="session")
def grader(new_grader):
    return new_grader()


@pytest.fixture
def grade(grader):
    return lambda book, who="s1": grader.grade(drill.job(book, who))


@pytest.fixture(scope="session")
def empty_course(tmp_path_factory):
    return drill.make_course(tmp_path_factory.mktemp("empty"))


@pytest.fixture
def course(empty_course, tmp_path):
    return Course.open(shutil.copytree(empty_course.root, tmp_path / "course"))
