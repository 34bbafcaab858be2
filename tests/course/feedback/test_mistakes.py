import pytest

from robolib.checks.report import Report, Verdict
from robolib.course.feedback import mistakes
from robolib.course.records.marks import Results, Standing
from robolib.course.records.outcome import Outcome
from robolib.course.records.people import Person


def counted(*hints):
    standings = []
    for index, hint in enumerate(hints):
        report = Report(2, (Verdict("First", 1, "wrong", hint), Verdict("Second", 1, "wrong", hint)))
        who = f"s{index}"
        standings.append(Standing(Person(who), "graded", found=Outcome(who, {"arm": report})))
    found = mistakes.commonest(Results(None, standings, {}), "arm")
    return [(mistake.hint, mistake.students) for mistake in found]


@pytest.mark.parametrize(
    "hint",
    [
        *("The axis of joint {} is reversed.", "Row {} is wrong.", "See joints 1, 2 and {}.", "See leg {}."),
        *("Frame {{{}}} is left-handed.", "`S[{}]` is wrong.", "`q{}` is wrong.", "Entry (1, {}) is wrong."),
    ],
)
def test_different_things_are_counted_apart(hint):
    three, four = hint.format(3), hint.format(4)
    assert counted(three, four, four) == [(four, ["s1", "s2"]), (three, ["s0"])]


def test_different_amounts_are_one_mistake_that_quotes_nobodys_own():
    hints = ["Joint 3 is 0.25 rad out; 0.01 is allowed.", "Joint 3 is -1e-05 rad out; 0.01 is allowed."]
    assert counted(*hints) == [("Joint 3 is … rad out; 0.01 is allowed.", ["s0", "s1"])]


def test_an_unforeseen_label_is_never_miscounted():
    assert counted("Thruster 3 is off.", "Thruster 4 is off.") == [("Thruster … is off.", ["s0", "s1"])]
