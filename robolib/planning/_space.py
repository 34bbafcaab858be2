"""The one notion of a configuration space that all planners share."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array, as_count, check_fields, frozen
from robolib.errors import InputError
from robolib.planning._arguments import MAX_COUNT, as_bounds, generator

TURN = 2 * np.pi
_DEFAULT: Any = None
_CUTS = np.linspace(0, 1, 5)  # A doubtful piece is cut in four: fewer, larger batches than halving gives.
_MOST_PIECES = 4096  # In one batch, which bounds the memory that a grazing motion can take.


@dataclass(frozen=True, eq=False)
class Space:
    """A box of d coordinates, some of them circles, with a distance and a measure of clearance.

    A straight motion changes all coordinates in proportion, and takes the short way round each circle.

    Attributes:
        bounds: (d, 2) lowest and highest value of each coordinate. A circle's must be 2π apart.
        circular: (d,) which coordinates are angles without stops; none by default.
        weights: (d,) the distance is √Σ (wᵢ Δqᵢ)²; ones by default.
        clearance: maps configurations (m, d) to the distances (m,) between robot and obstacles, in m,
            zero or less in collision. None means no obstacles.
        speeds: (d,) a promise that the clearance changes by at most Σ speedsᵢ |Δqᵢ|. Motions are proved
            free with it, so it must not be too low. Required with ``clearance``.
        tolerance: a motion that comes this close to an obstacle, in m, may be refused although it is free.

    >>> torus = Space([[-np.pi, np.pi]] * 2, circular=[True, True])
    >>> round(float(np.degrees(torus.distance(np.radians([170, 0]), np.radians([-170, 0])))), 6)
    20.0
    """

    bounds: Array
    circular: Any = _DEFAULT
    weights: Array = _DEFAULT
    clearance: Callable[[Array], Array] = _DEFAULT
    speeds: Array = _DEFAULT
    tolerance: float = 1e-4

    def __post_init__(self) -> None:
        bounds = as_bounds(self.bounds)
        if self.clearance is not None and (self.speeds is None or not callable(self.clearance)):
            raise InputError("clearance must be a function, given with speeds that bound how fast it changes")
        object.__setattr__(self, "bounds", frozen(bounds))
        for name, default in ("circular", 0), ("weights", 1), ("speeds", 0):
            given = getattr(self, name)
            row = np.full(len(bounds), default) if given is None else given
            object.__setattr__(self, name, frozen(as_array(row, name, (len(bounds),), batch=False)))
        circular = self.circular != 0
        circular.flags.writeable = False
        if (self.weights <= 0).any() or (self.speeds < 0).any():
            raise InputError("weights must be above zero, and speeds must not be negative")
        if not np.allclose(np.ptp(bounds[circular], axis=1), TURN, atol=1e-3):
            raise InputError("the bounds of a circular coordinate must be 2π apart, such as (-π, π)")
        clearance = _unobstructed if self.clearance is None else self.clearance
        check_fields(self, positive="tolerance", circular=circular, clearance=clearance)

    @property
    def dimension(self) -> int:
        """The number of coordinates, d."""
        return len(self.bounds)

    def difference(self, a: ArrayLike, b: ArrayLike) -> Array:
        """Return b − a (..., d), with each circle's entry in [−π, π]."""
        return self._difference(*self._pair(a, b))

    def distance(self, a: ArrayLike, b: ArrayLike) -> Array:
        """Return the weighted length (...) of the straight motion between configurations (..., d)."""
        return self._distance(*self._pair(a, b))

    def interpolate(self, a: ArrayLike, b: ArrayLike, s: ArrayLike) -> Array:
        """Return the configurations (..., d) a fraction ``s`` (...) of the way from a to b."""
        a, b = self._pair(a, b)
        return a + as_array(s, "s", ())[..., None] * self._difference(a, b)

    def wrap(self, q: ArrayLike) -> Array:
        """Return ``q`` (..., d) with each circle's entry brought within its bounds."""
        q, low = self._read(q, "q"), self.bounds[:, 0]
        return np.where(self.circular, low + (q - low) % TURN, q)

    def sample(self, count: int, seed: int = 0) -> Array:
        """Return ``count`` configurations (count, d) drawn uniformly, free or not."""
        shape = as_count(count, "count", MAX_COUNT, 1, floats=True), self.dimension
        return generator(seed).uniform(self.bounds[:, 0], self.bounds[:, 1], shape)

    def valid(self, q: ArrayLike) -> Any:
        """Return whether each configuration (..., d) is within bounds and touches nothing."""
        q = self._read(q, "q")
        return self._inside(q) & (self._clearance(q) > 0)

    def motion_valid(self, a: ArrayLike, b: ArrayLike) -> Any:
        """Return whether each straight motion from a to b (..., d) is proved valid at every instant.

        A piece is free if the clearances at its ends add up to more than the robot can move along it.
        Other pieces are cut up, so no obstacle is too thin to be found.
        """
        a, b = self._pair(a, b)
        proved = self._free(a.reshape(-1, self.dimension), b.reshape(-1, self.dimension))
        return proved.reshape(a.shape[:-1]) & self._inside(a) & self._inside(b)

    def first_contact(self, path: ArrayLike) -> Array | None:
        """Return where a path (k, d) first touches something or leaves the bounds, or None if it is valid."""
        path = self._path(path)
        if not self.valid(path[0]):
            return path[0]
        faults = np.flatnonzero(~self.motion_valid(path[:-1], path[1:]))
        if not len(faults):
            return None
        a, b = path[faults[0] : faults[0] + 2]
        for _ in range(20):
            middle = self.interpolate(a, b, 0.5)
            a, b = (middle, b) if self.motion_valid(a, middle) else (a, middle)
        return b

    def length(self, path: ArrayLike) -> float:
        """Return the length of a path (k, d) of straight motions."""
        path = self._path(path)
        return float(self._distance(path[:-1], path[1:]).sum())

    def resample(self, path: ArrayLike, count: int) -> Array:
        """Return ``count`` configurations at equal distances along a path (k, d), for drawing."""
        path = self._path(path)
        along = np.r_[0, np.cumsum(self._distance(path[:-1], path[1:]))]
        stops = np.linspace(0, along[-1], as_count(count, "count", MAX_COUNT, 1, floats=True))
        return np.column_stack([np.interp(stops, along, column) for column in path.T])

    def _read(self, q: Any, name: str) -> Array:
        return as_array(q, name, (self.dimension,))

    def _pair(self, a: Any, b: Any) -> tuple[Array, Array]:
        a, b = self._read(a, "a"), self._read(b, "b")
        try:
            a, b = np.broadcast_arrays(a, b)
        except ValueError:
            raise InputError(f"a and b must have matching batches; got {a.shape} and {b.shape}") from None
        return a, b

    def _path(self, path: Any) -> Array:
        """Check a path, and add whole turns so that its angles do not jump."""
        path = as_array(path, "path", (None, self.dimension), batch=False)
        if not len(path):
            raise InputError("path is empty: did the planner succeed? See its status")
        turns = np.rint(np.diff(path, axis=0, prepend=path[:1]) / TURN) * self.circular
        return path - TURN * np.cumsum(turns, axis=0)

    def _difference(self, a: Array, b: Array) -> Array:
        change = b - a
        return change - np.rint(change / TURN) * (TURN * self.circular)

    def _distance(self, a: Array, b: Array) -> Array:
        return np.sqrt(self._difference(a, b) ** 2 @ self.weights**2)

    def _inside(self, q: Array) -> Any:
        within = (q >= self.bounds[:, 0] - 1e-9) & (q <= self.bounds[:, 1] + 1e-9)
        return (within | self.circular).all(axis=-1)

    def _clearance(self, q: Array) -> Array:
        rows = q.reshape(-1, self.dimension)
        found = np.asarray(self.clearance(rows), dtype=float)
        if found.shape != (len(rows),) or np.isnan(found).any():
            raise InputError(f"clearance must return a number for each row of its {rows.shape} argument")
        return found.reshape(q.shape[:-1])

    def _free(self, a: Array, b: Array) -> Any:
        """Certify the motions between rows of a and b, which the caller knows to be within bounds."""
        a, change = np.broadcast_arrays(a, self._difference(a, b))
        return certify(
            lambda k, s: self._clearance(a[k, None] + s[..., None] * change[k, None]),
            np.abs(change) @ self.speeds,
            self.tolerance,
        )


def _unobstructed(q: Array) -> Array:
    return np.full(len(q), np.inf)


def certify(clearance: Callable[[Any, Array], Array], travel: Array, tolerance: float) -> Any:
    """Return which motions are proved free.

    ``clearance(k, s)`` gives the clearances (p, 5) of motions k (p,) at fractions s (p, 5), and
    ``travel[k]`` bounds the rate at which motion k's clearance changes with s.
    """
    free = np.ones(len(travel), dtype=bool)
    work = [(np.arange(len(travel)), np.zeros(len(travel)), 1.0)]
    while work:
        k, begin, width = work.pop()
        if len(k) > _MOST_PIECES:
            work.append((k[_MOST_PIECES:], begin[_MOST_PIECES:], width))
            k, begin = k[:_MOST_PIECES], begin[:_MOST_PIECES]
        s = begin[:, None] + width * _CUTS
        c, reach = clearance(k, s), travel[k] * (width / 4)
        doubtful = c[:, :-1] + c[:, 1:] <= reach[:, None]
        free[k[(c <= 0).any(axis=1) | (doubtful.any(axis=1) & (reach < tolerance))]] = False
        row, piece = np.nonzero(doubtful & free[k, None])
        if len(row):
            work.append((k[row], s[row, piece], width / 4))
    return free


def as_space(value: Any, dimension: int | None = None) -> Space:
    """Return ``value`` if it is a Space, of this dimension if one is given."""
    if not isinstance(value, Space):
        raise InputError(f"space must be a Space; got {type(value).__name__}: see point_space and arm_space")
    if dimension not in (None, value.dimension):
        raise InputError(f"this needs a space of {dimension} coordinates; got one of {value.dimension}")
    return value
