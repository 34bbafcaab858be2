"""A robot program that does nothing earns nothing. The sweeps of `verify` cannot make up such an answer."""

import pytest

from robolib.course.authoring import assembly
from robolib.course.authoring.bank import Bank
from robolib.course.authoring.trial import Trial
from robolib.programming import Move, Program, State, Wait

pytestmark = pytest.mark.slow


def graded(name, answers):
    (item,) = assembly.alone(Bank().load(f"15-robot-programming/{name}")).graded
    return Trial(item, "s001").grade(answers)


@pytest.mark.parametrize("then", ["done", "failed"])
@pytest.mark.parametrize(("name", "variable"), [("probe", "prober"), ("sort", "sorter"), ("peg", "inserter")])
def test_a_program_that_stands_still(name, variable, then):
    report = graded(name, {variable: Program({"idle": State(Wait(0), then)})})
    assert {part.status for part in report.parts} == {"wrong"}


def test_a_move_that_goes_nowhere():
    report = graded("hurdles", {"carry": Move([0, 0, 0], relative=True)})
    assert {part.status for part in report.parts} == {"wrong"}
