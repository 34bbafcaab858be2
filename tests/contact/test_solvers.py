"""The simplex method, nonnegative least squares and the convex hull, against SciPy's."""

import itertools
import sys

import numpy as np
import pytest
from scipy.optimize import linprog, nnls

from robolib import contact
from robolib.contact._least_squares import nonnegative_least_squares
from robolib.errors import InputError

REASONS = {0: "optimal", 2: "infeasible", 3: "unbounded"}
BOUNDS = [(0, None), (None, None), (-1, 2), (None, 1), (1, 1)]


def random_program(rng, whole):
    """Small whole numbers make ties, repeated rows and vertices where many constraints meet."""

    def numbers(*shape):
        return rng.integers(-2, 3, shape).astype(float) if whole else rng.normal(size=shape)

    count, inequalities, equalities = rng.integers(1, 8), rng.integers(0, 12), rng.integers(0, 4)
    bounds = [BOUNDS[k] for k in rng.integers(len(BOUNDS), size=count)]
    program = {"c": numbers(count), "bounds": bounds}
    inside = np.ones(count) if rng.random() < 0.8 else numbers(count)
    if inequalities:
        A = numbers(inequalities, count)
        program |= {"A_ub": A, "b_ub": A @ inside + np.maximum(numbers(inequalities), -0.2 * rng.integers(2))}
    if equalities:
        A = numbers(equalities, count)
        A = np.vstack([A, A.sum(axis=0)])
        program |= {"A_eq": A, "b_eq": A @ inside}
    return program


@pytest.mark.parametrize("whole", [False, True])
def test_linear_programs_end_as_highs_says(whole):
    rng = np.random.default_rng(1)
    seen = set()
    for _ in range(150):
        program = random_program(rng, whole)
        found = contact.linear_program(**program)
        reference = linprog(**program, options={"presolve": False})
        assert found.reason == REASONS[reference.status]
        seen.add(found.reason)
        if not found:
            assert found.x is None
            continue
        assert found.cost == pytest.approx(reference.fun, abs=1e-8)
        if "A_ub" in program:
            assert (program["A_ub"] @ found.x <= program["b_ub"] + 1e-9).all()
        if "A_eq" in program:
            assert program["A_eq"] @ found.x == pytest.approx(program["b_eq"], abs=1e-9)
    assert seen == set(REASONS.values())


def test_beales_program_does_not_cycle():
    A = [[0.25, -60, -0.04, 9], [0.5, -90, -0.02, 3], [0, 0, 1, 0]]
    assert contact.linear_program([-0.75, 150, -0.02, 6], A, [0, 0, 1]).x == pytest.approx([0.04, 0, 1, 0])


def test_a_row_of_rounding_errors_is_no_constraint():
    found = contact.linear_program([1, 1], A_eq=[[1, 2], [np.cos(np.pi / 2), 1e-17]], b_eq=[2, 0])
    assert found.x == pytest.approx([0, 1])


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ({"c": []}, "one cost"),
        ({"c": [1], "A_ub": [[1]]}, "both A_ub and b_ub"),
        ({"c": [1], "A_eq": [[1, 2]], "b_eq": [1]}, "A_eq"),
        ({"c": [1], "A_ub": [[1]], "b_ub": [np.nan]}, "b_ub"),
        ({"c": [1, 2], "bounds": [(0, 1)] * 3}, "2 pairs"),
        ({"c": [1], "bounds": "free"}, "bounds"),
        ({"c": np.ones(3000), "bounds": (0, 1)}, "5,000,000"),
    ],
)
def test_a_bad_program_is_refused_by_name(arguments, words):
    with pytest.raises(InputError, match=words):
        contact.linear_program(**arguments)


@pytest.mark.parametrize("whole", [False, True])
def test_nonnegative_least_squares_is_scipys(whole):
    rng = np.random.default_rng(2)
    for _ in range(150):
        shape = rng.integers(1, 12), rng.integers(2, 25)
        columns = rng.integers(-1, 2, shape).astype(float) if whole else rng.normal(size=shape)
        columns /= np.maximum(np.linalg.norm(columns, axis=0), 1)
        A, b = columns[:, 1:], columns[:, 0]
        weights, reference = nonnegative_least_squares(A, b), nnls(A, b)[0]
        assert weights.min() >= 0
        assert A @ weights == pytest.approx(A @ reference, abs=1e-9)
        if not whole:
            assert weights == pytest.approx(reference, abs=1e-8)


def wrench_sets():
    rng = np.random.default_rng(3)
    yield from (rng.normal(size=(count, 3)) for count in range(4, 24))
    yield from (rng.normal(size=(count, 6)) for count in (7, 12, 30))
    yield np.array(list(itertools.product([-1.0, 0, 1], repeat=3)))
    yield np.vstack([np.eye(6), -np.eye(6), np.eye(6)])
    angles = np.radians([0, 120, 240])
    fingers = np.column_stack([np.cos(angles), np.sin(angles), np.zeros(3)])
    for mu in (1e-4, 0.5, 100):
        yield contact.wrenches(0.04 * fingers, -fingers, mu)
        yield contact.wrenches(0.04 * fingers[:, :2], -fingers[:, :2], mu)
    yield contact.wrenches([[1, 0, 0], [-1, 0, 0]], [[-1, 0, 0], [1, 0, 0]], 0.4, torsion=0.1)


def test_the_weakest_wrench_is_the_same_without_qhull(monkeypatch):
    with_qhull = [(contact.quality(F), contact.weakest_wrench(F)) for F in wrench_sets()]
    monkeypatch.setitem(sys.modules, "scipy.spatial", None)
    for F, (quality, weakest) in zip(wrench_sets(), with_qhull, strict=True):
        assert contact.quality(F) == pytest.approx(quality, abs=1e-10)
        assert contact.weakest_wrench(F) == pytest.approx(weakest, abs=1e-8)
