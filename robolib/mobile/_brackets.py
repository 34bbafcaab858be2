"""Lie brackets of vector fields, exactly. SymPy is loaded on first use."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import as_array, as_count
from robolib.errors import InputError

_DEEPEST = 8
_MOST_BRACKETS = 100


def lie_bracket(f: Any, g: Any, q: ArrayLike) -> Any:
    """Return [f, g] = (∂g/∂q) f − (∂f/∂q) g as a SymPy column, for n expressions each in the n symbols q.

    Following f, g, −f and −g, each for a short time ε, moves q by about ε² [f, g].

    >>> from robolib.mobile import unicycle
    >>> (roll, turn), q = unicycle().symbolic()
    >>> list(lie_bracket(roll, turn, q))
    [0, sin(phi), -cos(phi)]
    """
    (f, g), q = _columns([f, g], q)
    return g.jacobian(q) * f - f.jacobian(q) * g


def growth_vector(fields: Any, q: ArrayLike, at: Any, depth: int = 6) -> tuple[int, ...]:
    """Return the dimension that the fields span at the point ``at``, then with each level of brackets.

    It ends on reaching n, which proves accessibility from ``at``, and small-time local controllability if the
    inputs take both signs. Otherwise it ends at the last level that added a direction, among products of up
    to ``depth`` ≤ 8 fields. A level may hold 100 brackets at most.

    >>> from robolib.mobile import bicycle
    >>> growth_vector(*bicycle(2.5).symbolic(), [0, 0, 0, 0])
    (2, 3, 4)
    """
    fields, q = _columns(fields, q)
    point = dict(zip(q, as_array(at, "at", (len(q),), batch=False).tolist(), strict=True))
    depth = as_count(depth, "depth", _DEEPEST, 1)
    level, values, ranks = fields, [np.zeros(len(q))], []
    while True:
        try:
            values += [as_array([float(x) for x in g.xreplace(point)], "field", (None,)) for g in level]
        except (TypeError, InputError):
            raise InputError("fields must be finite at the point, and hold no symbols but q") from None
        ranks.append(int(np.linalg.matrix_rank(values, tol=1e-11 * np.abs(values).max())))
        if ranks[-1] == len(q) or len(ranks) == depth or not level:
            return tuple(ranks[: ranks.index(ranks[-1]) + 1])
        pairs = [(f, g) for i, f in enumerate(fields) for g in (level[i + 1 :] if level is fields else level)]
        if len(pairs) > _MOST_BRACKETS:
            raise InputError(f"level {len(ranks) + 1} has over {_MOST_BRACKETS} brackets: lower depth")
        level = [g for g in (lie_bracket(*pair, q) for pair in pairs) if any(x != 0 for x in g)]


def _columns(fields: Any, q: Any) -> tuple[list[Any], list[Any]]:
    import sympy

    try:
        q = list(q)
        columns = [sympy.Matrix([sympy.sympify(x, strict=True) for x in g]) for g in fields]
    except (TypeError, ValueError):
        raise InputError("each field must be a list of SymPy expressions, and q a list of symbols") from None
    if not q or not all(isinstance(x, sympy.Symbol) for x in q):
        raise InputError(f"q must be a list of SymPy symbols; got {q!r:.60}")
    if not columns or any(g.shape != (len(q), 1) for g in columns):
        raise InputError(f"each field must have {len(q)} entries, one for each symbol in q")
    return columns, q
