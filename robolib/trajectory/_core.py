"""The one notion of a trajectory, and piecewise polynomials."""

from bisect import bisect_right
from collections.abc import Callable
from dataclasses import dataclass
from math import isfinite, perm
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array, as_nonnegative_number, as_number, check_fields, frozen
from robolib.errors import InputError

_DEFAULT: Any = None  # Marks a field that construction fills in.


class State(NamedTuple):
    """Where a trajectory is. For a pose (4, 4), the other two are the body twist (ω, v) and its rate."""

    position: Array
    velocity: Array
    acceleration: Array


@dataclass(frozen=True, eq=False, repr=False)
class Trajectory:
    """A motion from t = 0 to ``duration``, of a number, a vector (n,) or a pose (4, 4).

    ``trajectory(t)`` gives a `State`; the axes of ``t`` lead. Before 0 and after ``duration`` it holds
    still, with zero velocity and acceleration. At the two ends it gives the derivatives from inside.

    Attributes:
        duration: in seconds; zero is allowed.
        function: gives (position, velocity, acceleration) at a float or an array of times within the span.
        knots: rising times from 0 to ``duration``, between which the motion is smooth.
        coefficients: for a piecewise polynomial, those of `piecewise`; otherwise None.

    >>> wave = Trajectory(np.pi, lambda t: (np.sin(t), np.cos(t), -np.sin(t)))
    >>> wave([-1.0, 0.0]).velocity
    array([0., 1.])
    """

    duration: float
    function: Callable[[Any], tuple[Any, Any, Any]]
    knots: Array = _DEFAULT
    coefficients: Array | None = None

    def __post_init__(self) -> None:
        duration = as_nonnegative_number(self.duration, "duration")
        if not callable(self.function):
            raise InputError(f"function must be callable; got {self.function!r:.60}")
        knots = as_array([0, duration] if self.knots is None else self.knots, "knots", (None,), batch=False)
        if len(knots) < 2 or knots[0] != 0 or knots[-1] != duration or (np.diff(knots) < 0).any():
            raise InputError(f"knots must rise from 0 to the duration, {duration:g}")
        check_fields(self, duration=duration, knots=frozen(knots))

    def __call__(self, t: ArrayLike) -> State:
        if not (isinstance(t, float) and isfinite(t)):
            t = as_array(t, "t", ())
            if t.ndim:
                inside = np.clip(t, 0.0, self.duration)
                position, velocity, acceleration = self.function(inside)
                moving = spread(inside == t, velocity)
                return State(position, np.where(moving, velocity, 0.0), np.where(moving, acceleration, 0.0))
            t = float(t)
        if 0.0 <= t <= self.duration:
            return State(*self.function(t))
        position, velocity, _ = self.function(0.0 if t < 0 else self.duration)
        return State(position, 0.0 * abs(velocity), 0.0 * abs(velocity))

    def __repr__(self) -> str:
        return f"<Trajectory of shape {self.shape}, {self.duration:.4g} s>"

    @property
    def shape(self) -> tuple[int, ...]:
        """The shape of one position: (), (n,) or (4, 4)."""
        return np.shape(self.function(0.0)[0])

    def times(self, dt: float = 0.01) -> Array:
        """Return evenly spaced times from 0 to ``duration`` inclusive, at most ``dt`` seconds apart."""
        step = as_number(dt, "dt")
        if step <= 0 or self.duration > 1e7 * step:
            raise InputError(f"dt must be above zero and give at most ten million times; got {step:g}")
        return np.linspace(0, self.duration, int(np.ceil(self.duration / step - 1e-9)) + 1)


def piecewise(knots: ArrayLike, coefficients: ArrayLike) -> Trajectory:
    """Return the trajectory that is Σⱼ coefficients[k, j] (t − knots[k])ʲ between knots k and k + 1.

    ``knots`` (m + 1,) rise from 0; ``coefficients`` is (m, degree + 1) or (m, degree + 1, n).

    >>> float(piecewise([0, 2], [[1, 0, 3]])(1.0).velocity)
    6.0
    """
    knots = frozen(as_array(knots, "knots", (None,), batch=False))
    c = frozen(as_array(coefficients, "coefficients", ()))
    if c.ndim not in (2, 3) or len(c) != len(knots) - 1 or c.size == 0:
        raise InputError(f"coefficients must have a row for each interval between knots; got shape {c.shape}")
    pieces, terms, *shape = c.shape
    table = np.zeros((pieces, 3, terms, *shape))  # The polynomial and its two derivatives.
    for order in range(3):
        for j in range(order, terms):
            table[:, order, j - order] = perm(j, order) * c[:, j]
    rows = np.ascontiguousarray(np.moveaxis(table, 2, -1))
    starts, powers = knots[:-1].tolist(), np.arange(float(terms))

    def function(t: Any) -> tuple[Any, Any, Any]:
        if isinstance(t, float):  # A controller's call: one search and one product.
            k = bisect_right(starts, t) - 1
            out = rows[k].dot((t - starts[k]) ** powers)
            return out[0], out[1], out[2]
        index = np.searchsorted(knots[:-1], t, side="right") - 1
        local = (t - knots[index]).reshape(t.shape + (1,) * (1 + len(shape)))
        out = table[index, :, -1]
        for j in range(terms - 2, -1, -1):
            out = out * local + table[index, :, j]
        position, velocity, acceleration = np.moveaxis(out, t.ndim, 0)
        return position, velocity, acceleration

    return Trajectory(knots[-1], function, knots, c)


def spread(values: Any, like: Any) -> Any:
    """Give one number per time the trailing axes that let it multiply ``like``."""
    if isinstance(values, float):
        return values
    return np.reshape(values, np.shape(values) + (1,) * (np.ndim(like) - np.ndim(values)))


def as_trajectory(value: Any, name: str) -> Trajectory:
    """Return ``value`` if it is a `Trajectory`."""
    if not isinstance(value, Trajectory):
        raise InputError(f"{name} must be a Trajectory; got {value!r:.60}")
    return value


def as_ends(start: Any, end: Any) -> tuple[Array, Array]:
    """Return two numbers, or two vectors of one length."""
    q0, q1 = as_array(start, "start", ()), as_array(end, "end", ())
    if q0.ndim > 1 or q0.shape != q1.shape or q0.size == 0:
        raise InputError(
            f"start and end must be two numbers or two vectors of one length; got shapes {q0.shape} and "
            f"{q1.shape}. Between poses, use screw_path or decoupled_path"
        )
    return frozen(q0), frozen(q1)


def hermite(first: Array, last: Array, duration: float) -> Array:
    """Return the 2r coefficients of the polynomial with these r derivatives, from the 0th, at its ends."""
    r = len(first)
    conditions = [
        [perm(j, order) * x ** max(j - order, 0) for j in range(2 * r)] for x in (0, 1) for order in range(r)
    ]
    # Solving in t / duration keeps the matrix the same, and well conditioned, for every duration.
    scale = spread(duration ** np.arange(2.0 * r), first)
    return np.linalg.solve(conditions, np.concatenate([first * scale[:r], last * scale[:r]])) / scale
