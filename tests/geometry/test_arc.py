"""The exact planar arc, against the matrix exponential."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.linalg import expm

from robolib import InputError
from robolib.geometry import se2


@pytest.mark.parametrize("turn", [0, 1e-9, -0.7, np.pi, 2 * np.pi, 9])
def test_an_arc_ends_where_the_matrix_exponential_does(turn):
    headings = np.array([0, 1, -2.5])
    motion = expm([[0, -turn, 0.8], [turn, 0, -0.3], [0, 0, 0]])
    moves = np.exp(1j * headings) * complex(*motion[:2, 2])
    expected = np.column_stack([np.full(3, turn), moves.real, moves.imag])
    assert_allclose(se2.arc([turn, 0.8, -0.3], headings), expected, atol=1e-13)


def test_batches_that_do_not_match_are_refused():
    with pytest.raises(InputError, match="heading"):
        se2.arc(np.zeros((2, 3)), np.zeros(3))
