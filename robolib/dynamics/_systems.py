"""Integrators, and the sampled loop round any continuous system ẋ = f(t, x, u)."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_limits, as_number, as_positive, frozen, one_of
from robolib.dynamics._sampling import (
    UNSTABLE,
    Ended,
    Outcome,
    as_callback,
    as_substeps,
    call_user_function,
    check_until,
    initial_state,
    sample_times,
)
from robolib.dynamics._workspace import METHODS
from robolib.errors import InputError


@dataclass(frozen=True, eq=False, repr=False)
class SystemRun(Outcome):
    """The record of `simulate_system`, with a row for each of its k samples.

    Attributes:
        t, status, reason: As in a `Run`.
        x: (k, n) the state.
        command: (k, m) what the controller asked for.
        u: (k, m) the command within the limits, held until the next sample.
    """

    x: Array
    command: Array
    u: Array


def step(f: Callable[[float, Array], Any], t: float, x: ArrayLike, h: float, method: str = "rk4") -> Array:
    """Return the state of ẋ = f(t, x) after one step of ``h`` seconds from ``x`` (n,).

    "euler" is of first order and "rk4" of fourth. "semi-implicit" needs x = (q, q̇): it updates q̇, then moves
    q at the new rate. It is of first order too, but does not feed energy into an oscillator as Euler does.

    >>> spring = lambda t, x: [x[1], -x[0]]
    >>> step(spring, 0, [1, 0], 0.1, "euler"), step(spring, 0, [1, 0], 0.1, "semi-implicit")
    (array([ 1. , -0.1]), array([ 0.99, -0.1 ]))
    """
    if not callable(f):
        raise InputError(f"f must be a function f(t, x); got {f!r:.60}")
    x = _initial(x, "x", method)
    try:
        return _step(f, as_number(t, "t"), x, as_positive(h, "h"), method)
    except Ended as end:
        raise InputError(f"the step {end.reason}") from None


def simulate_system(
    f: Callable[[float, Array, Array], Any],
    controller: Callable[[float, Array], Any] | None,
    x0: ArrayLike,
    *,
    duration: float,
    dt: float = 0.001,
    limits: ArrayLike | None = None,
    until: Callable[[float, Array], Any] | None = None,
    substeps: int = 1,
    method: str = "rk4",
    bound: float = 1e9,
) -> SystemRun:
    """Call ``controller(t, x)`` every ``dt`` seconds, hold its result u, and integrate ẋ = f(t, x, u).

    x and u are flat arrays, even of one number; with no controller, u is empty. The inputs are clipped to
    ± ``limits``, and the run has diverged once a state passes ``bound``. The rest is as for `simulate`.

    >>> run = simulate_system(lambda t, x, u: u - x, lambda t, x: 1.0, [0.0], duration=1, dt=0.01)
    >>> run.x[-1].round(6)  # 1 − 1/e
    array([0.632121])
    """
    if not callable(f):
        raise InputError(f"f must be a function f(t, x, u); got {f!r:.60}")
    as_callback(controller, "controller", "t, x")
    as_callback(until, "until", "t, x")
    x, bound = _initial(x0, "x0", method), as_positive(bound, "bound")
    times = sample_times(duration, dt, len(x))
    h = float(times[1]) / as_substeps(substeps)
    states, commands = np.empty((len(times), len(x))), np.zeros((len(times), 0))
    u = highest = np.empty(0)
    end = Ended("finished", times[-1])
    try:
        for k, t in enumerate(times.tolist()):
            states[k] = x
            if controller is not None:
                command = call_user_function(controller, "controller", len(u) if k else None, t, x.copy())
                if k == 0:
                    commands = np.zeros((len(times), len(command)))
                    highest = as_limits(limits, "limits", len(command))
                commands[k] = command
                u = np.maximum(np.minimum(command, highest), -highest)
            if until is not None:
                check_until(until, t, x.copy())
            for i in range(substeps if k + 1 < len(times) else 0):
                x = _step(f, t + i * h, x, h, method, u)
                if not np.abs(x).max() <= bound:
                    why = f"x[{np.abs(x).argmax()}] passed {bound:g}; {UNSTABLE}"
                    raise Ended("diverged", t + (i + 1) * h, why)
    except Ended as early:
        end = early
    signals = states, commands, commands.clip(-highest, highest)
    return SystemRun(
        frozen(times[: k + 1]), end.status, end.reason, *(frozen(signal[: k + 1]) for signal in signals)
    )


def _initial(value: Any, name: str, method: str) -> Array:
    x = initial_state(value, name, None)
    if not len(x):
        raise InputError(f"{name} must hold at least one number")
    if one_of(method, "method", METHODS) == "semi-implicit" and len(x) % 2:
        raise InputError(
            f"the semi-implicit method needs {name} = (q, qd), of even length; got {len(x)} numbers"
        )
    return x


def _step(f: Callable[..., Any], t: float, x: Array, h: float, method: str, *held: Array) -> Array:
    def slope(time: float, state: Array) -> Array:
        return call_user_function(f, "function f", len(x), time, state, *held).copy()  # f may reuse its array

    k1 = slope(t, x.copy())
    if method == "euler":
        return x + h * k1
    if method == "semi-implicit":
        half = len(x) // 2
        qd = x[half:] + h * k1[half:]
        q = x[:half] + h * qd
        return np.concatenate([q, qd])
    k2 = slope(t + h / 2, x + h / 2 * k1)
    k3 = slope(t + h / 2, x + h / 2 * k2)
    k4 = slope(t + h, x + h * k3)
    return x + h / 6 * (k1 + 2 * (k2 + k3) + k4)
