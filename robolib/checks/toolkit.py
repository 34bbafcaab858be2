"""The vocabulary of checks: read an answer, test what it does, and name the mistake."""

import contextlib
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextvars import ContextVar
from types import SimpleNamespace
from typing import Any, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array
from robolib.errors import RobolibError

#: Accepts a hand calculation carried out to four decimals.
HAND_TOLERANCE = 2e-3

#: A student's function, whose arguments and result only the exercise knows.
Function = Callable[..., Any]
Answer = TypeVar("Answer")

_rounding_allowance: ContextVar[float] = ContextVar("rounding_allowance", default=0.0)


class Given(SimpleNamespace):
    """The numbers of one student's variant, as attributes."""

    def __init__(self, /, **numbers: object) -> None:
        super().__init__(**numbers)


class Hint(RobolibError):
    """Raised in a check to fail it with advice.

    ``detail`` describes the failing case. The self-check shows it and grading drops it, so feedback
    gives away no hidden case and equal mistakes can be counted by their message.
    """

    def __init__(self, message: str, detail: str = "") -> None:
        super().__init__(message)
        self.message = message
        self.detail = detail


class Blank(Hint):
    """There is no answer yet."""


def require(condition: object, hint: str, detail: str = "") -> None:
    """Fail with ``hint`` unless ``condition`` holds (everywhere, for an array)."""
    if not np.all(np.asarray(condition)):
        raise Hint(hint, detail)


def array(value: object, shape: tuple[int | None, ...], name: str) -> Array:
    """Read an answer as finite floats of ``shape`` (None is any length). A column counts as a vector."""
    if value is None:
        raise Blank(f"{name} is None: it has not been filled in, or a `return` is missing.")
    wanted = "one number" if not shape else "shape " + str(shape).replace("None", "n")
    try:
        found = np.asarray(value)
    except ValueError:
        raise Hint(f"The rows of {name} differ in length. It should have {wanted}.") from None
    if found.dtype.kind == "c" and np.allclose(found.imag, 0):
        found = found.real
    if found.dtype.kind not in "biuf":
        raise Hint(f"{name} should be real numbers ({wanted}).", f"It is {value!r:.80}.")
    if len(shape) <= 1 and found.size in (1, *found.shape) and (shape or found.size == 1):
        found = found.reshape([-1] * len(shape))
    if len(shape) == 2 and found.ndim == 3 and 1 in found.shape[1:]:  # A list of rows or of columns.
        found = found.reshape(len(found), found.shape[1] * found.shape[2])
    if found.size == 0 and len(shape) == 1:
        found = found.reshape(0)
    if found.size == 0 and shape and shape[0] is None:
        found = found.reshape([length or 0 for length in shape])
    if found.ndim != len(shape) or any(a not in (None, b) for a, b in zip(shape, found.shape, strict=True)):
        raise Hint(f"{name} should have {wanted}, but it has shape {found.shape}.")
    require(
        np.isfinite(found),
        f"{name} holds NaN or infinity: look for a division by zero, or a root or arccos out of its range.",
    )
    return found.astype(np.float64)


def number(value: object, name: str) -> float:
    """Read an answer as one finite number."""
    return float(array(value, (), name))


def choice(value: object, options: Sequence[str], name: str) -> str:
    """Read an answer as one of ``options``, whatever its case."""
    for option in options:
        if isinstance(value, str) and value.strip().casefold() == option.casefold():
            return option
    raise Hint(f"{name} should be one of {', '.join(map(repr, options))}.")


def unpack(value: object, count: int, name: str) -> list[Any]:
    """Read an answer as a tuple or list of ``count`` things."""
    if value is None:
        raise Blank(f"{name} is None: it has not been filled in, or a `return` is missing.")
    if isinstance(value, np.ndarray) and value.ndim > 0:
        is_row_or_column = value.shape in ((1, count), (count, 1))
        value = list(value.ravel() if is_row_or_column else value)
    if not isinstance(value, tuple | list) or len(value) != count:
        raise Hint(f"{name} should be a tuple of {count} things.")
    return list(value)


def rotation(value: object, name: str) -> Array:
    """Read an answer as a 3×3 rotation matrix, to the accuracy of a hand calculation."""
    R = array(value, (3, 3), name)
    require(
        close(R.T @ R, np.eye(3), 3 * HAND_TOLERANCE),
        f"{name} is not a rotation: its columns are not perpendicular unit vectors. "
        "If you multiplied matrices, check that you wrote @ and not *.",
    )
    require(np.linalg.det(R) > 0, f"{name} is a reflection: its axes are left-handed. Check that x × y = z.")
    return R


def transform(value: object, name: str) -> Array:
    """Read an answer as a 4×4 homogeneous transform."""
    T = array(value, (4, 4), name)
    require(close(T[3], [0, 0, 0, 1]), f"The last row of {name} should be 0 0 0 1.")
    rotation(T[:3, :3], f"The upper left block of {name}")
    return T


@contextlib.contextmanager
def allowing(error: float) -> Iterator[None]:
    """Let `close` and `same_angle` accept this much more, to learn whether rounding explains a failure."""
    token = _rounding_allowance.set(error)
    try:
        yield
    finally:
        _rounding_allowance.reset(token)


def close(a: ArrayLike, b: ArrayLike, tol: float = HAND_TOLERANCE) -> bool:
    """Whether shapes agree and entries differ by at most ``tol`` times max(1, the largest of ``b``)."""
    found = np.asarray(a, dtype=float)
    wanted = np.asarray(b, dtype=float)
    if found.shape != wanted.shape:
        return False
    largest = np.abs(wanted).max(initial=0.0)
    # Rounding to a decimal place errs as much on a small number as on one of a few tenths.
    rounding_scale = max(largest, 0.25) if largest > 0 else 1.0
    allowed = tol * max(largest, 1.0) + _rounding_allowance.get() * rounding_scale
    return bool(np.all(np.abs(found - wanted) <= allowed))


def same_angle(a: ArrayLike, b: ArrayLike, tol: float = HAND_TOLERANCE) -> bool:
    """Whether angles agree modulo 2π."""
    if np.shape(a) != np.shape(b):
        return False
    difference = (np.subtract(a, b) + np.pi) % (2 * np.pi) - np.pi
    return bool(np.all(np.abs(difference) <= tol + _rounding_allowance.get()))


def call_text(function: Function, *arguments: object) -> str:
    """A call that the student can paste into a cell, for a hint's ``detail``.

    >>> call_text(abs, np.array([-1.5, 2.0]))
    '`abs(np.array([-1.5, 2.0]))`'
    """
    texts = [_as_code(argument) for argument in arguments]
    return f"`{getattr(function, '__name__', 'function')}({', '.join(texts)})`"


def _as_code(value: object) -> str:
    if isinstance(value, np.ndarray):
        if value.size > 200:
            return f"<an array of shape {value.shape}>"
        if value.dtype.kind == "f":
            value = value.round(10)
        return f"np.array({value.tolist()})"
    if isinstance(value, np.generic):
        value = value.item()
    if isinstance(value, float):
        return repr(float(f"{value:.10g}"))
    if isinstance(value, list | tuple):
        items = ", ".join(_as_code(item) for item in value)
        if isinstance(value, tuple):
            return f"({items},)" if len(value) == 1 else f"({items})"
        return f"[{items}]"
    if callable(value):
        return "<a function>"
    return f"{value!r:.300}"


def expect(
    answer: Answer,
    holds: Callable[[Answer], object],
    mistakes: Mapping[str, Function] | None = None,
    *,
    otherwise: str,
    detail: str = "",
) -> None:
    """Require ``holds(answer)``, and diagnose a failure without knowing the right answer.

    ``mistakes`` maps a hint to the repair that undoes that mistake. The first repair after which the
    answer holds gives the hint.

    >>> expect(90, lambda a: close(np.sin(a), 1), {"Use radians.": np.radians}, otherwise="Not yet.")
    Traceback (most recent call last):
    robolib.checks.toolkit.Hint: Use radians.
    """
    if holds(answer):
        return
    raise Hint(_diagnose(mistakes, lambda repair: holds(repair(answer)), otherwise), detail)


def agrees(
    function: Function,
    reference: Function,
    cases: Iterable[tuple[object, ...]],
    mistakes: Mapping[str, Function] | None = None,
    *,
    otherwise: str,
    tol: float = 1e-6,
) -> None:
    """Require that a function returns the same array as ``reference`` for each tuple of arguments.

    ``mistakes`` maps a hint to a function that makes that mistake; it must match on every case.
    """
    require(callable(function), "This answer should be a function.")
    cases = list(cases)
    wanted = [np.asarray(reference(*case)) for case in cases]
    got = [array(function(*case), w.shape, "The result") for case, w in zip(cases, wanted, strict=True)]
    for case, result, want in zip(cases, got, wanted, strict=True):
        if not close(result, want, tol):
            hint = _diagnose(
                mistakes,
                lambda wrong: all(close(g, wrong(*c), tol) for g, c in zip(got, cases, strict=True)),
                otherwise,
            )
            error = np.abs(result - want).max()
            raise Hint(hint, f"It is off by {error:.2g} for {call_text(function, *case)}")


def _diagnose(
    mistakes: Mapping[str, Function] | None, explains: Callable[[Function], object], otherwise: str
) -> str:
    for hint, mistake in (mistakes or {}).items():
        try:
            if explains(mistake):
                return hint
        except (ArithmeticError, ValueError, IndexError, Hint):
            continue  # This mistake does not even apply to the answer.
    return otherwise
