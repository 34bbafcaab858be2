import numpy as np
import pytest

from robolib.checks import Hint, agrees, array, choice, close, expect, number, rotation, same_angle, transform


def test_a_vector_may_be_a_list_a_row_or_a_column():
    for answer in ([1, 2, 3], [[1, 2, 3]], [[1], [2], [3]], np.array([1, 2, 3 + 0j])):
        np.testing.assert_array_equal(array(answer, (3,), "v"), [1.0, 2.0, 3.0], strict=True)
    assert number([[2]], "x") == 2
    assert array([], (None, 2), "path").shape == (0, 2)


@pytest.mark.parametrize(
    ("read", "words"),
    [
        (lambda: array([1, 2], (3,), "v"), r"v should have shape \(3,\), but it has shape \(2,\)"),
        (lambda: array(np.eye(2), (4,), "v"), "shape"),
        (lambda: array([1, [2]], (2,), "v"), "differ in length"),
        (lambda: number("3", "x"), "real numbers"),
        (lambda: number(np.nan, "x"), "NaN"),
        (lambda: number(None, "x"), "return"),
        (lambda: rotation(np.diag([1, 1, -1]), "R"), "reflection"),
        (lambda: rotation(2 * np.eye(3), "R"), "not a rotation"),
        (lambda: transform(np.ones((4, 4)), "T"), "last row"),
        (lambda: choice("maybe", ["yes", "no"], "verdict"), "'yes', 'no'"),
    ],
)
def test_a_malformed_answer_is_described(read, words):
    with pytest.raises(Hint, match=words):
        read()


def test_comparisons():
    assert close([100.1, 0], [100, 0.05])
    assert not close([0.01], [0])
    assert not close([1, 1], 1)
    assert not close(np.nan, np.nan)
    assert same_angle([np.pi, 0.1], [-np.pi, 0.1 + 4 * np.pi])
    assert not same_angle(np.pi, 0)


def test_the_repair_that_works_names_the_mistake():
    repairs = {"cannot apply": lambda x: 1 / 0, "sign": lambda x: -x, "half": lambda x: 2 * x}
    for answer, hint in [(-4, "sign"), (2, "half"), (7, "other")]:
        with pytest.raises(Hint, match=hint):
            expect(answer, lambda x: x == 4, repairs, otherwise="other")


def test_a_mistake_must_explain_every_case():
    cases, mistakes = [(1.0,), (2.0,)], {"negated": lambda x: -x}
    with pytest.raises(Hint, match="negated"):
        agrees(lambda x: -x, abs, cases, mistakes, otherwise="other")
    with pytest.raises(Hint, match="other"):
        agrees(lambda x: -1, abs, cases, mistakes, otherwise="other")


@pytest.mark.parametrize("shape", [(1, 3), (3, 1)])
def test_a_table_may_be_a_list_of_rows_or_of_columns(shape):
    table = np.arange(6.0).reshape(2, 3)
    assert np.array_equal(array([row.reshape(shape) for row in table], (None, 3), "path"), table)
