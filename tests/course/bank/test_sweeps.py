"""`verify` finds the checks that would give a wrong mark. Each case spoils one small, sound exercise."""

import pytest

from robolib import InputError
from robolib.checks.answers import Namespace
from robolib.checks.exercise import Variant
from robolib.course.authoring import assembly, entry, verify, worked

FILES = {
    "exercise.md": "---\ntitle: Twice\npoints: 4\nkind: numeric\nvariants: 6\n---\n\nDouble `twice.x`.",
    "checks.py": """
import numpy as np

from robolib.checks import agrees, array, close, part, require


def given(draw):
    return {"x": draw.uniform(0.2, 0.9, 3)}


@part("Typed")
def typed(given, y):
    require(close(array(y, (3,), "y") / 2, given.x, 1e-4), "Not double.")


@part("Computed")
def computed(draw, double):
    agrees(double, lambda x: 2 * x, [(draw.normal(3),), (draw.normal(3),)], otherwise="Not double.")
""",
    "answers.py": """
# %% answer
y = ...
def double(x):
    '''Twice x.'''
    ### BEGIN SOLUTION
    return x + x
y = double(twice.x)
    ### END SOLUTION
# %% right
y, double = list(2 * twice.x), lambda x: 2 * x
# %% wrong: Not double
y, double = 3 * twice.x, lambda x: 3 * x
# %% wrong: Not double
y, double = -twice.x, lambda x: -x
""",
    "worked.md": """```python
def double(x):
    return 2 * x
```

```{calculation}
y = double(twice.x)
```

So $y = <<y | 2>>$, and $1 \\times <<(-0.5)>>$ is less.""",
}
COMPUTED = 'agrees(double, lambda x: 2 * x, [(draw.normal(3),), (draw.normal(3),)], otherwise="Not double.")'


@pytest.fixture
def exercise(tmp_path):
    def load(*changes):
        folder = tmp_path / "01-demo" / "twice"
        folder.mkdir(parents=True, exist_ok=True)
        assert all(any(old in text for text in FILES.values()) for old, _ in changes)
        for name, text in FILES.items():
            for old, new in changes:
                text = text.replace(old, new)
            (folder / name).write_text(text)
        return assembly.alone(entry.load(folder)).graded[0]

    return load


def test_the_sound_exercise_passes(exercise):
    assert verify.verify(exercise()) == []


@pytest.mark.parametrize(
    ("old", "new", "forms"),
    [
        ('otherwise="Not double.")', 'otherwise="Not double.", tol=1e-10)', ["float32", "disturbed"]),
        (COMPUTED, 'require(close(double(np.ones(3)), [2, 2, 2]), "Not double.")', ["np.matrix", "sympy"]),
        (COMPUTED, 'require(close(double(np.ones(3)).ravel(), [2] * 3), "Not double.")', ["lists", "tuples"]),
        (
            COMPUTED,
            'require(close(array(double(np.ones(3)), (3,), "y"), [2] * 3), "Not double.")',
            ["constant"],
        ),
        (
            COMPUTED,
            'require(array(double(np.ones(3)), (3,), "y") ** 2 < 5, "Not double.")',
            ["zeros", "ones"],
        ),
        (COMPUTED, 'x = draw.normal(3); require(array(double(x), (3,), "y") * x > 0, "No.")', ["argument"]),
    ],
)
def test_a_check_that_refuses_a_right_form_or_pays_a_lazy_one_is_a_fault(exercise, old, new, forms):
    with pytest.raises(verify.Fault) as fault:
        verify.verify(exercise((old, new)))
    for form in forms:
        assert f"`{form}`" in str(fault.value)


def test_a_check_that_refuses_four_decimals_is_a_fault_unless_it_says_why(exercise):
    strict = ("given.x, 1e-4", "given.x, 1e-6")
    with pytest.raises(verify.Fault, match="worked solution's answer is right but gets"):
        verify.verify(exercise(strict))
    assert (
        verify.verify(exercise(strict, ("variants:", "exempt: {rounded: It is about digits.}\nvariants:")))
        == []
    )
    with pytest.raises(InputError, match="each with its reason"):
        exercise(("variants:", "exempt: {rounded: ''}\nvariants:"))


def test_a_blank_that_gets_a_diagnosis_is_a_fault(exercise):
    with pytest.raises(verify.Fault, match="Not answered yet"):
        verify.verify(exercise(("y = ...", "y = [0, 0, 0]")))


def test_too_few_decimals_are_named_and_a_wrong_answer_is_not_called_close(exercise):
    variant = Variant(exercise().code, "s001")
    right = 2 * variant.given().x

    def hint(y):
        return variant.check(Namespace({"y": y}), 4).parts[0].hint

    assert "only two decimals" in hint(right.round(2))
    assert "only three decimals" in hint(right.round(3))
    assert hint((1.1 * right).round(2)) == "Not double."
    assert hint(1.005 * right) == "Not double."


def test_a_large_number_with_one_decimal_is_not_close_when_it_is_two_percent_off(exercise):
    variant = Variant(exercise(("0.2, 0.9", "20, 90")).code, "s001")
    right = 2 * variant.given().x
    assert variant.check(Namespace({"y": (1.02 * right).round(1)}), 4).parts[0].hint == "Not double."


def test_a_worked_solution_prints_the_students_numbers_and_the_answer_that_was_checked(exercise):
    item = exercise()
    y = 2 * Variant(item.code, "s007").given().x
    text = worked.solve(item, "s007").markdown
    assert f"So $y = ({y[0]:.2f}"[:-1] in text
    assert r"$1 \times (-0.5)$" in text
    assert f"y = {y.round(4).tolist()}" in text


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("    return 2 * x\n```", "    return 2.1 * x\n```", "worked solution"),
        ("```python", "```{calculation}", "where the reader sees it"),
        ("    return 2 * x\n```", "    return 2 * x\nsecret = twice._key\n```", "a student does not have"),
    ],
)
def test_a_wrong_or_incomplete_worked_solution_is_never_written(exercise, old, new, words):
    with pytest.raises(verify.Fault, match=words):
        worked.solve(exercise((old, new)), "s001")
    with pytest.raises(verify.Fault, match=words):
        verify.verify(exercise((old, new)))
