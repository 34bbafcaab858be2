"""Chapter 14's answers can be tiny. Four significant digits and four or more decimals both earn the marks."""

import pytest

from robolib.course.authoring import assembly, forms
from robolib.course.authoring.bank import Bank
from robolib.course.authoring.trial import Trial

TYPED = ["sheet", "hoist", "amp", "table", "press", "paddle", "crop"]
#: Significant digits, then decimals.
FORMATS = [".4g", ".4f", ".5f", ".6f"]


def trials(name, count):
    (item,) = assembly.alone(Bank().load(f"14-actuators-sensors/{name}")).graded
    return [Trial(item, f"s{index:03}") for index in range(count)]


def typed(value, form):
    as_lists = forms.RIGHT["lists"](value)
    return forms.changed(as_lists, lambda number: float(format(number, form)))


@pytest.mark.slow
@pytest.mark.parametrize("name", TYPED)
def test_digits_and_decimals_both_get_full_marks(name):
    for trial in trials(name, 40):
        solution = trial.solution()
        for form in [".4g"] if name == "sheet" else FORMATS:  # Its statement asks for digits.
            answers = {key: typed(value, form) for key, value in solution.items()}
            assert trial.grade(answers).passed, (trial.student, answers)


@pytest.mark.parametrize(
    ("name", "variable"), [("sheet", "b_motor"), ("hoist", "J_hoist"), ("press", "full_flow")]
)
def test_a_wrong_value_with_four_digits_is_not_excused_as_rounding(name, variable):
    for trial in trials(name, 10):
        answers = trial.solution()
        answers[variable] = typed(0.9 * answers[variable], ".4g")
        assert not trial.grade(answers).passed, (trial.student, answers)
