"""Marks in the exercises on mobile robots that the sweeps only bound."""

import pytest

from robolib.course.authoring import assembly
from robolib.course.authoring.bank import Bank
from robolib.course.authoring.trial import Trial


def report_on(name, source, student="s001"):
    (item,) = assembly.alone(Bank().load(f"13-mobile-robots/{name}")).graded
    trial = Trial(item, student)
    return trial.grade(trial.answers(source))


@pytest.mark.parametrize("student", ["s001", "s002", "s003"])
def test_a_train_that_stands_still_earns_nothing(student):
    assert report_on("linen", "def towing(q, u): return [0, 0, 0, 0]", student).fraction == 0


@pytest.mark.parametrize("body", ["...", "pass", "length = 2 * radius"])
def test_a_path_function_that_never_returns_a_path_is_not_answered_yet(body):
    report = report_on("crossing", f"def left_straight_right(start, goal, radius): {body}")
    assert {part.status for part in report.parts} == {"blank"}
