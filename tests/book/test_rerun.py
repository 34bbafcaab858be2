"""Any cell of any page can be run again after Run All, with the same result."""

from pathlib import Path

import pytest

from robolib.course.site import source
from tests.book.rebinding import faults

BOOK = Path(__file__).parents[2] / "book"
PAGES = sorted([*BOOK.glob("[0-9][0-9]-*.md"), *BOOK.glob("[a-z]-*.md")])


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.stem)
def test_no_cell_spoils_the_inputs_of_another(path):
    cells = {piece.line: piece.text for piece in source.read(path).pieces if isinstance(piece, source.Code)}
    assert faults(cells) == []


@pytest.mark.parametrize(
    "cells",
    [
        ["x = 1", "print(x)", "x = 2"],
        ["x = 1", "x = x + 1"],
        ["x = 1", "x += 1"],
        ["x = 1", "x = 2", "print(x)"],
        ["x = 1", "print(x)", "for x in range(3): pass"],
        ["x = 1\ndef f(): return x\ndef g(): return f()", "g()", "x = 2"],
        ["x = 1\nlaws = {'a': lambda: x}", "laws['a']()", "x = 2"],
        ["x = 1\ndef f(a): return x\nviz.interact(f)", "x = 2"],
        ["x = {}", "x['a'] = 1"],
        ["x = []", "x.append(1)"],
        ["x = np.random.default_rng(0)", "x.normal()"],
    ],
)
def test_an_unsafe_name_is_found(cells):
    assert [fault.split()[0] for fault in faults(dict(enumerate(cells)))] == ["x"]


@pytest.mark.parametrize(
    "cells",
    [
        ["x = 1\nprint(x)", "x = 2\nprint(x)"],
        ["x = 1", "print(x)", "[x for x in range(3)]"],
        ["x = 1", "print(x)", "def f(x): x = 2"],
        ["x = []\nx.append(1)", "print(x)"],
        ["import numpy as np", "np.append([], 1)"],
    ],
)
def test_a_safe_name_is_accepted(cells):
    assert faults(dict(enumerate(cells))) == []
