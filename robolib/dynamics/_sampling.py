"""What the two sampled loops share: their clock, their calls to the user's functions, and how a run ends."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from robolib._arrays import Array, as_array, as_count, as_positive
from robolib.dynamics._workspace import MOST_SUBSTEPS
from robolib.errors import InputError

UNSTABLE = "the loop is unstable, or the step is too long for it"
MOST_VALUES = 20_000_000  # in one recorded signal: samples times its width


@dataclass(frozen=True, eq=False, repr=False)
class Outcome:
    """The samples of a run and how it ended."""

    t: Array
    status: str
    reason: str

    @property
    def success(self) -> bool:
        """Whether the run finished or was stopped by ``until``. It does not say that a goal was met."""
        return not self.diverged

    @property
    def diverged(self) -> bool:
        """Whether the run broke off because something grew without bound or was not a number."""
        return self.status == "diverged"

    def __repr__(self) -> str:
        return f"<{type(self).__name__} of {len(self.t)} samples: {self.reason}>"


class Ended(Exception):
    """Leaves a loop early, with the ``status`` and ``reason`` of its result."""

    def __init__(self, status: str, t: float, why: str = "") -> None:
        self.status = status
        self.reason = f"{status} at t = {t:.6g} s"
        if why:
            self.reason += f": {why}"


def sample_times(duration: Any, dt: Any, width: int) -> Array:
    """Return 0, dt, 2 dt, … up to the first time that reaches ``duration``."""
    duration, dt = as_positive(duration, "duration"), as_positive(dt, "dt")
    most = MOST_VALUES // max(width, 6)
    if duration / dt > most:
        raise InputError(
            f"duration / dt is {duration / dt:.3g} samples, and at most {most:,} can be recorded"
        )
    return dt * np.arange(max(1, math.ceil(duration / dt - 1e-6)) + 1)


def as_substeps(value: Any) -> int:
    """Return the number of integration steps in a sample period."""
    return as_count(value, "substeps", MOST_SUBSTEPS, 1)


def as_callback(value: Any, name: str, arguments: str) -> None:
    """Check that ``value`` is None or can be called."""
    if value is not None and not callable(value):
        raise InputError(f"{name} must be a function {name}({arguments}); got {value!r:.60}")


def call_user_function(
    function: Callable[..., Any], name: str, size: int | None, t: float, *arguments: Array
) -> Array:
    """Return ``function(t, *arguments)`` as ``size`` finite numbers; a bare number counts as one.

    A wrong shape is the caller's mistake and raises. NaN is how unstable loops end, so it ends the run.
    """
    try:
        value = function(t, *arguments)
    except Exception as error:
        error.add_note(f"Raised by the simulation's {name} at t = {t:.6g} s.")
        raise
    if type(value) is not np.ndarray or value.shape != (size,) or value.dtype.kind != "f":
        value = _converted(value, name, size, t)
    if not math.isfinite(sum(value.tolist())):
        raise Ended("diverged", t, f"the {name} returned NaN or infinity")
    return value


def check_until(until: Callable[..., Any], t: float, *arguments: Array) -> None:
    """End the run if ``until`` says so. A string that it returns becomes the reason."""
    verdict = until(t, *arguments)
    if isinstance(verdict, np.ndarray) and verdict.size != 1:
        raise InputError(f"until must return True, False or a string; at t = {t:.6g} s it returned an array")
    if verdict:
        raise Ended("stopped", t, verdict if isinstance(verdict, str) else "the until condition was met")


def initial_state(value: Any, name: str, size: int | None) -> Array:
    """Return a fresh copy of an initial state; one number may stand for an array of one."""
    return as_array(value if np.iterable(value) else [value], name, (size,), batch=False).copy()


def _converted(value: Any, name: str, size: int | None, t: float) -> Array:
    try:
        array = np.atleast_1d(value)
        if array.dtype.kind in "fiub" and array.ndim == 1 and size in (None, len(array)):
            return array.astype(float)
        got = f"shape {np.shape(value)}" if array.dtype.kind in "fiub" else f"{value!r:.60}"
    except ValueError:
        got = f"{value!r:.60}"
    wanted = "a flat array of numbers" if size is None else f"numbers of shape ({size},)"
    advice = "; is its return statement missing?" if value is None else ""
    raise InputError(f"the {name} must return {wanted}; at t = {t:.6g} s it returned {got}{advice}")
