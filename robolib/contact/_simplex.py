"""Linear programs, by the two-phase simplex method."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array, frozen
from robolib.errors import InputError, RobolibError

MAX_ENTRIES = 5_000_000
_TOLERANCE = 1e-9
_ROUNDING = 1e-12

Reason = Literal["optimal", "infeasible", "unbounded"]


@dataclass(frozen=True, eq=False)
class Optimum:
    """The best ``x`` of a linear program and its ``cost``; both are None unless ``reason`` is "optimal"."""

    reason: Reason
    x: Array | None = None
    cost: float | None = None

    @property
    def success(self) -> bool:
        """Whether the program is neither "infeasible" nor "unbounded"."""
        return self.reason == "optimal"

    def __bool__(self) -> bool:
        return self.success


def linear_program(
    c: ArrayLike,
    A_ub: ArrayLike | None = None,
    b_ub: ArrayLike | None = None,
    A_eq: ArrayLike | None = None,
    b_eq: ArrayLike | None = None,
    bounds: object = (0, None),
) -> Optimum:
    """Minimise ``c @ x`` subject to ``A_ub @ x <= b_ub``, ``A_eq @ x == b_eq`` and ``bounds``.

    The arguments are those of SciPy's ``linprog``. ``bounds`` is one pair (lowest, highest) for all the
    unknowns, or a pair for each; None is no bound. **By default every unknown is at least 0.**

    It is meant for small programs in units that keep the numbers near 1: a constraint may be missed by 10⁻⁹
    of its largest coefficient, and the matrices may have five million entries.

    >>> best = linear_program([-1, -2], A_ub=[[1, 1]], b_ub=[4], bounds=(0, 3))
    >>> best.x, best.cost
    (array([1., 3.]), -7.0)
    >>> linear_program([1], A_eq=[[1]], b_eq=[-1]).reason
    'infeasible'
    """
    costs = as_array(c, "c", (None,), batch=False)
    count = len(costs)
    if count == 0:
        raise InputError("c must have one cost for each unknown; got none")
    A_less, b_less = _as_constraints(A_ub, b_ub, "ub", count)
    A_equal, b_equal = _as_constraints(A_eq, b_eq, "eq", count)
    lowest, highest = _as_bounds(bounds, count)
    capped = np.flatnonzero(np.isfinite(highest))
    if (len(A_equal) + len(A_less) + len(capped)) * count > MAX_ENTRIES:
        raise InputError(f"the constraints may have {MAX_ENTRIES:,} entries; use SciPy's linprog for more")

    # An upper bound is one more inequality. An unknown with a lower bound is measured from it.
    caps = np.zeros((len(capped), count))
    caps[np.arange(len(capped)), capped] = 1
    A = np.vstack([_without_rounding(A_equal), _without_rounding(A_less), caps])
    b = np.concatenate([b_equal, b_less, highest[capped]])
    is_free = np.isinf(lowest)
    origin = np.where(is_free, 0.0, lowest)

    tableau = _Tableau(costs, A, b - A @ origin, is_free)
    if not tableau.eliminate_equalities(len(A_equal)):
        return Optimum("infeasible")
    tableau.eliminate_free_unknowns()
    if not tableau.find_a_vertex():
        return Optimum("infeasible")
    if not tableau.descend(_COST):
        return Optimum("unbounded")
    x = np.clip(origin + tableau.unknowns(), lowest, highest) + 0.0
    return Optimum("optimal", frozen(x), float(costs @ x))


_COST = -2
_VIOLATION = -1


class _Tableau:
    """Each basic variable as an affine function of the others, which are zero at the current vertex.

    Row i says that variable ``basic[i]`` is ``values[i] + rates[i] @ (the variables in nonbasic)``. Two more
    rows give the cost, and the violation of the constraints, in the same way. The variables are numbered:
    the unknowns, then each constraint's slack b − A x, then the violation. All but the free ones must be ≥ 0.
    """

    def __init__(self, costs: Array, A: Array, b: Array, is_free: np.ndarray) -> None:
        rows, self.count = A.shape
        scales = np.abs(A).max(axis=1)
        scales[scales == 0] = 1
        cost_scale = np.abs(costs).max() or 1.0
        self.rates = np.vstack([-A / scales[:, None], costs / cost_scale, np.zeros(self.count)])
        self.values = np.concatenate([b / scales, [0.0, 0.0]])
        self.nonbasic = np.arange(self.count)
        self.basic = self.count + np.arange(rows)
        self.violation = self.count + rows
        self.is_free = np.concatenate([is_free, np.zeros(rows + 1, dtype=bool)])

    def unknowns(self) -> Array:
        variables = np.zeros(len(self.is_free))
        variables[self.basic] = self.values[:_COST]
        return variables[: self.count]

    def eliminate_equalities(self, count: int) -> bool:
        """Gaussian elimination on the first rows, whose slacks must be zero. False if they contradict."""
        waiting = list(range(count))
        while waiting and len(self.nonbasic):
            sizes = np.abs(self.rates[waiting])
            place, column = divmod(int(sizes.argmax()), sizes.shape[1])
            if sizes[place, column] <= _TOLERANCE:
                break
            self._pivot(waiting.pop(place), column)
            self._fix_at_zero(column)
        # What is left are combinations of the equalities that were used.
        consistent = bool((np.abs(self.values[waiting]) <= _TOLERANCE).all())
        self.rates[waiting] = 0
        self.values[waiting] = 0
        return consistent

    def eliminate_free_unknowns(self) -> None:
        """Make each free unknown basic, if any constraint depends on it. It then stays so."""
        for column in np.flatnonzero(self.is_free[self.nonbasic]).tolist():
            rows = self._bounded_rows()
            sizes = np.abs(self.rates[rows, column])
            if sizes.max(initial=0) > _TOLERANCE:
                self._pivot(rows[sizes.argmax()], column)
            else:
                self.rates[rows, column] = 0

    def find_a_vertex(self) -> bool:
        """Phase one: relax every constraint by the same violation, and minimise it. False if some is left."""
        rows = self._bounded_rows()
        if self.values[rows].min(initial=0) >= 0:
            return True
        relaxation = np.zeros(len(self.values))
        relaxation[rows] = 1
        relaxation[_VIOLATION] = 1
        self.rates = np.column_stack([self.rates, relaxation])
        self.nonbasic = np.append(self.nonbasic, self.violation)
        self._pivot(rows[self.values[rows].argmin()], len(self.nonbasic) - 1)
        self.descend(_VIOLATION)
        if self.values[_VIOLATION] > _TOLERANCE:
            return False
        for row in np.flatnonzero(self.basic == self.violation).tolist():
            self.values[row] = 0
            self._pivot(row, int(np.abs(self.rates[row]).argmax()))
        self._fix_at_zero(int(np.flatnonzero(self.nonbasic == self.violation)[0]))
        return True

    def descend(self, objective: int) -> bool:
        """Go from vertex to vertex while the row ``objective`` falls. False if it falls without end."""
        if (np.abs(self.rates[objective, self.is_free[self.nonbasic]]) > _TOLERANCE).any():
            return False
        rows = self._bounded_rows()
        stalled = 0
        for _ in range(1000 + 50 * len(self.is_free)):
            downhill = np.flatnonzero(self.rates[objective] < -_TOLERANCE)
            if not len(downhill):
                return True
            # The steepest edge is quickest, but can cycle at a vertex where many constraints meet.
            # Bland's rule, which always takes the variable with the lowest number, cannot.
            use_bland = stalled > 50 + len(self.is_free)
            if use_bland:
                column = downhill[self.nonbasic[downhill].argmin()]
            else:
                lengths = np.linalg.norm(self.rates[:, downhill], axis=0)
                column = downhill[_first_largest(-self.rates[objective, downhill] / (1 + lengths))]
            row = self._first_to_reach_zero(rows, column, use_bland)
            if row is None:
                return False
            stalled = stalled + 1 if self.values[row] <= _ROUNDING else 0
            self.values[row] = max(self.values[row], 0.0)
            self._pivot(row, column)
        raise RobolibError("the linear program is too badly scaled to solve; choose units nearer to 1")

    def _first_to_reach_zero(self, rows: np.ndarray, column: int, use_bland: bool) -> int | None:
        """The ratio test. Of rows that tie, the one that falls fastest loses the fewest digits."""
        falling = rows[self.rates[rows, column] < -_TOLERANCE]
        if not len(falling):
            return None
        speeds = -self.rates[falling, column]
        room = np.maximum(self.values[falling], 0)
        ties = room / speeds <= ((room + _ROUNDING) / speeds).min()
        if use_bland:
            return int(falling[ties][self.basic[falling[ties]].argmin()])
        return int(falling[ties][_first_largest(speeds[ties])])

    def _pivot(self, row: int, column: int) -> None:
        """Solve ``row`` for the variable of ``column``, and substitute that into every other row."""
        pivot = self.rates[row, column]
        solved_rates = -self.rates[row] / pivot
        solved_rates[column] = 1 / pivot
        solved_value = -self.values[row] / pivot
        uses = self.rates[:, column].copy()
        self.rates[:, column] = 0
        self.rates += np.outer(uses, solved_rates)
        self.values += uses * solved_value
        self.rates[row] = solved_rates
        self.values[row] = solved_value
        self.basic[row], self.nonbasic[column] = self.nonbasic[column], self.basic[row]

    def _fix_at_zero(self, column: int) -> None:
        self.rates = np.delete(self.rates, column, axis=1)
        self.nonbasic = np.delete(self.nonbasic, column)

    def _bounded_rows(self) -> np.ndarray:
        return np.flatnonzero(~self.is_free[self.basic])


def _first_largest(sizes: Array) -> int:
    """Order, not rounding, settles a tie, so that every computer comes to the same one of several optima."""
    return int(np.argmax(sizes >= sizes.max() * (1 - _TOLERANCE)))


def _without_rounding(A: Array) -> Array:
    """A row of rounding errors, such as cos(π/2), would otherwise be scaled up into a real constraint."""
    return np.where(np.abs(A) < 1e-14 * np.abs(A).max(initial=0), 0.0, A)


def _as_constraints(A: ArrayLike | None, b: ArrayLike | None, suffix: str, count: int) -> tuple[Array, Array]:
    if A is None and b is None:
        return np.empty((0, count)), np.empty(0)
    if A is None or b is None:
        raise InputError(f"give both A_{suffix} and b_{suffix}, or neither")
    matrix = as_array(A, f"A_{suffix}", (None, count), batch=False)
    return matrix, as_array(b, f"b_{suffix}", (len(matrix),), batch=False)


def _as_bounds(bounds: object, count: int) -> tuple[Array, Array]:
    advice = f"bounds must be one pair (lowest, highest) or {count} pairs, with None for no bound"
    try:
        pairs = np.array(bounds, dtype=float)  # None becomes NaN.
    except (TypeError, ValueError):
        raise InputError(f"{advice}; got {bounds!r:.60}") from None
    if pairs.shape not in ((2,), (1, 2), (count, 2)):
        raise InputError(f"{advice}; got {bounds!r:.60}")
    lowest, highest = np.broadcast_to(np.where(np.isnan(pairs), [-np.inf, np.inf], pairs), (count, 2)).T
    if (lowest == np.inf).any() or (highest == -np.inf).any():
        raise InputError(f"{advice}; no number is above +inf or below -inf")
    return lowest, highest
