"""What every package shares: argument checks whose errors name the argument, and a few array helpers."""

from collections.abc import Collection
from numbers import Integral, Real
from typing import Any

import numpy as np
from numpy.typing import NDArray

from robolib.errors import InputError

Array = NDArray[np.float64]
# These say what an array holds. Leading axes are a batch.
Pose = Array  # (..., 4, 4) a rigid transform
Twist = Array  # (..., 6) as (ω, v)
Wrench = Array  # (..., 6) as (m, f)

GRAVITY = (0.0, 0.0, -9.81)


def as_array(value: Any, name: str, shape: tuple[int | None, ...], *, batch: bool = True) -> Array:
    """Return ``value`` as finite floats whose last axes have ``shape``; None stands for any length.

    With ``batch`` false, no leading axes are allowed. The result may share memory with ``value``.
    """
    try:
        given = np.asarray(value)
        if given.dtype.kind in "cSU" or value is None:
            raise TypeError
        array = given.astype(np.float64, copy=False)
    except (TypeError, ValueError):
        raise InputError(
            f"{name} must be real numbers of shape {_describe(shape, batch)}; got {value!r:.60}"
        ) from None
    leading = array.ndim - len(shape)
    if (
        leading < 0
        or (leading and not batch)
        or any(want not in (None, got) for want, got in zip(shape, array.shape[leading:], strict=True))
    ):
        raise InputError(f"{name} must have shape {_describe(shape, batch)}; got {array.shape}")
    if not np.isfinite(array).all():
        raise InputError(f"{name} must be finite; it holds NaN or infinity")
    return array


def as_number(value: Any, name: str) -> float:
    """Return ``value`` as one finite number."""
    return float(as_array(value, name, (), batch=False))


def as_positive(value: Any, name: str) -> float:
    """Return ``value`` as one finite number above zero."""
    number = as_number(value, name)
    if number <= 0:
        raise InputError(f"{name} must be above zero; got {number:g}")
    return number


def as_nonnegative_number(value: Any, name: str) -> float:
    """Return ``value`` as one finite number, zero or above."""
    return float(as_nonnegative(value, name))


def as_nonnegative(value: Any, name: str, shape: tuple[int, ...] = ()) -> Array:
    """Return finite numbers of exactly this shape, none below zero."""
    return not_negative(as_array(value, name, shape, batch=False), name)


def as_count(value: Any, name: str, most: int | None = None, least: int = 0, *, floats: bool = False) -> int:
    """Return a whole number from ``least`` to ``most``. With ``floats``, one written as 5e3 passes too."""
    number: Any = value[()] if isinstance(value, np.ndarray) else value
    fits = isinstance(number, Real if floats else Integral) and not isinstance(number, bool)
    if not (fits and least <= number < np.inf and (most is None or number <= most)) or number % 1:
        span = f", at least {least}" if most is None else f" from {least} to {most}"
        raise InputError(f"{name} must be a whole number{span}; got {value!r:.60}")
    return int(number)


def as_each(value: Any, name: str, shape: tuple[int, ...]) -> Array:
    """Return a read-only array of ``shape``, from as many numbers or from one for all."""
    array = as_array(value, name, ())
    if array.shape not in ((), shape):
        several = ""
        if len(shape) == 1:
            several = f" or {shape[0]}"
        elif shape:
            several = f" or have shape {shape}"
        raise InputError(f"{name} must be one number{several}; got shape {array.shape}")
    return np.broadcast_to(array, shape)


def as_positive_each(value: Any, name: str, count: int) -> Array:
    """Return ``count`` finite numbers above zero, from as many or from one for all."""
    return above_zero(as_each(value, name, (count,)), name)


def as_limits(value: Any, name: str, shape: int | tuple[int, ...]) -> Array:
    """Return bounds above zero, from as many or from one for all. None and infinity mean no bound."""
    if value is None:
        return np.full(shape, np.inf)
    try:
        given = np.squeeze(value) if np.shape(value) == (1,) else value
        unbounded = np.isposinf(given)
        value = np.where(unbounded, 1.0, given)
    except (TypeError, ValueError):
        unbounded = np.False_  # as_each says what is wrong.
    finite = as_each(value, name, np.broadcast_shapes(shape))
    return above_zero(np.where(unbounded, np.inf, finite), name)


def as_points(
    value: Any,
    name: str,
    size: int | None,
    least: int = 1,
    *,
    most: int | None = None,
    count: int | None = None,
) -> Array:
    """Return from ``least`` to ``most`` points (n, size), or exactly ``count``. A size of None is 2 or 3."""
    points = as_array(value, name, (count, size), batch=False)
    if size is None and points.shape[1] not in (2, 3):
        raise InputError(f"{name} must have shape (n, 2) or (n, 3); got {points.shape}")
    if len(points) < least:
        raise InputError(f"{name} must hold at least {least} points; got {len(points)}")
    if most is not None and len(points) > most:
        raise InputError(f"{name} must hold at most {most:,} points; got {len(points):,}")
    return points


def above_zero(array: Array, name: str) -> Array:
    """Return ``array`` if every entry is above zero."""
    if (array <= 0).any():
        raise InputError(f"{name} must be above zero; got {array.min():g}")
    return array


def not_negative(array: Array, name: str) -> Array:
    """Return ``array`` if no entry is below zero."""
    if (array < 0).any():
        raise InputError(f"{name} must not be negative; got {array.min():g}")
    return array


def one_of(value: Any, name: str, choices: Collection[str]) -> str:
    """Return ``value`` if it is among ``choices``."""
    if not isinstance(value, str) or value not in choices:
        raise InputError(f"{name} must be one of {', '.join(map(repr, choices))}; got {value!r}")
    return value


def frozen(array: Any) -> Array:
    """Return a read-only copy, for the fields of frozen data."""
    copy = np.array(array, dtype=np.float64, order="C")
    copy.flags.writeable = False
    return copy


def check_fields(
    record: Any, /, *, positive: str = "", nonnegative: str = "", real: str = "", **values: Any
) -> None:
    """Set ``values`` on a frozen dataclass, and turn the fields that the strings list into checked floats."""
    for names, check in (positive, as_positive), (nonnegative, as_nonnegative_number), (real, as_number):
        values |= {name: check(getattr(record, name), name) for name in names.split()}
    for name, value in values.items():
        object.__setattr__(record, name, value)


def row_spaces(A: Array, tolerance: float, *, relative: bool = True) -> tuple[Array, Array]:
    """Return orthonormal rows that span the row space of A, and rows that span its null space.

    A singular value counts as zero up to ``tolerance``, times the largest one if ``relative``.
    """
    _, values, rows = np.linalg.svd(A, full_matrices=len(A) < A.shape[1])
    rank = np.count_nonzero(values > tolerance * (values.max(initial=0) if relative else 1))
    return rows[:rank], rows[rank:]


def _describe(shape: tuple[int | None, ...], batch: bool) -> str:
    axes = ["n" if length is None else str(length) for length in shape]
    if batch:
        axes.insert(0, "...")
    return f"({axes[0]},)" if len(axes) == 1 else f"({', '.join(axes)})"
