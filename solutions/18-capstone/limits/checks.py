"""Rates for a twist, tried on random Jacobians against each of the five points of the specification."""

from typing import NamedTuple

import numpy as np

from robolib import kinematics, viz
from robolib.checks import Array, Draw, Drawing, Function, array, call_text, close, once, part, require

#: A limit so wide that it never acts.
WIDE = np.full(9, 100.0)
#: A rate that was set to a limit may pass it by this much, through rounding.
SLACK = 1e-5


class Request(NamedTuple):
    """The arguments of the student's function."""

    J: Array
    V: Array
    low: Array = -WIDE
    high: Array = WIDE
    top: Array = WIDE


def sound_case(draw: Draw) -> tuple[Array, Array, list[int]]:
    """A Jacobian, a unit twist, and two inputs that the Jacobian can do without."""
    spare = draw.sample(range(9), 2)
    J = 0.5 * draw.normal((6, 9))
    others = np.delete(np.arange(9), spare)
    U, sizes, Vt = np.linalg.svd(J[:, others], full_matrices=False)
    J[:, others] = U @ np.diag(np.maximum(sizes, 0.35)) @ Vt
    return J, draw.direction(6), spare


def guarded(draw: Draw, J: Array, V: Array, inputs: list[int]) -> Request:
    """A request whose bounds allow these inputs little or none of what they would like."""
    liked = kinematics.pseudoinverse(J) @ V
    low = -WIDE
    high = WIDE.copy()
    for index in inputs:
        bound = draw.choice([0, 0.4]) * liked[index]
        if liked[index] > 0:
            high[index] = bound
        else:
            low[index] = bound
    return Request(J, V, low, high)


def rates(safe_rates: Function, request: Request) -> Array:
    return array(safe_rates(*request), (9,), "The rates")


def failing(safe_rates: Function, request: Request) -> str:
    return f"Try {call_text(safe_rates, *request)}"


def allowed_rates(safe_rates: Function, request: Request) -> Array:
    """The student's rates, once they are known to keep every limit."""
    u = rates(safe_rates, request)
    call = failing(safe_rates, request)
    require(
        (request.low - SLACK <= u) & (u <= request.high + SLACK),
        "A rate is outside the guard's bounds.",
        call,
    )
    require(np.abs(u) <= request.top + SLACK, "A rate is above its top speed.", call)
    return u


def is_only_clipped(safe_rates: Function, request: Request, u: Array) -> bool:
    """Whether these are the student's rates for no limits, each cut back by itself."""
    unlimited = rates(safe_rates, Request(request.J, request.V))
    clipped = unlimited.clip(request.low, request.high).clip(-request.top, request.top)
    return close(u, clipped, SLACK) and not close(u, unlimited, SLACK)


@part("With nothing in the way")
def makes_the_twist(draw: Draw, safe_rates: Function) -> None:
    for _ in range(3):
        J, V, _ = sound_case(draw)
        request = Request(J, V)
        u = allowed_rates(safe_rates, request)
        require(
            np.linalg.norm(J @ u - V) < 0.02,
            "Although no limit acts, Ju is more than 2% from V.",
            failing(safe_rates, request),
        )


@part("Other inputs take over from guarded ones", weight=3)
def hands_work_over(draw: Draw, safe_rates: Function) -> None:
    for count in (1, 1, 2, 2, 2, 2, 2, 2):
        J, V, spare = sound_case(draw)
        request = guarded(draw, J, V, spare[:count])
        u = allowed_rates(safe_rates, request)
        if is_only_clipped(safe_rates, request, u):
            hint = (
                "A guarded rate was clipped, and the others were left as they were. "
                "Fix it at its bound, subtract what it does, and solve again for the others."
            )
        else:
            hint = (
                "Under the guard, Ju is more than 2% from V, although the other inputs could make up for it."
            )
        require(np.linalg.norm(J @ u - V) < 0.02, hint, failing(safe_rates, request))


@part("Too fast a twist keeps its direction", weight=2)
def keeps_direction(draw: Draw, safe_rates: Function) -> None:
    for _ in range(3):
        J, direction, _ = sound_case(draw)
        request = Request(J, 15 * direction, top=draw.uniform(0.5, 1.5, 9))
        u = allowed_rates(safe_rates, request)
        made = J @ u
        call = failing(safe_rates, request)
        if is_only_clipped(safe_rates, request, u):
            hint = (
                "Each rate was clipped by itself, which turns the twist. Slow all the inputs by one factor."
            )
        else:
            hint = "Ju is not within 2° of the direction of V."
        require(direction @ made > np.cos(np.radians(2)) * np.linalg.norm(made), hint, call)
        require(np.abs(u / request.top).max() >= 0.95 - SLACK, "The robot is slower than it need be.", call)


@part("Calm at a singularity", weight=2)
def is_calm(draw: Draw, safe_rates: Function) -> None:
    for least in (1e-4, 1e-6, 0):
        sound, _, _ = sound_case(draw)
        U, sizes, Vt = np.linalg.svd(sound, full_matrices=False)
        sizes[5] = least
        J = U @ np.diag(sizes) @ Vt
        easy = U[:, :5] @ draw.uniform(0.3, 0.6, 5)
        request = Request(J, easy + 0.05 * U[:, 5])
        calm = allowed_rates(safe_rates, Request(J, easy))
        pushed = allowed_rates(safe_rates, request)
        require(
            np.linalg.norm(pushed) <= np.linalg.norm(calm) + 1,
            "The rates leap when V has a small part along the lost direction. Damping prevents that.",
            failing(safe_rates, request),
        )
        require(
            np.linalg.norm(J @ pushed - easy) < 0.02 * np.linalg.norm(easy),
            "At a singularity the five good directions should still be followed.",
            failing(safe_rates, request),
        )


@part("Every bound holds when all act at once")
def makes_headway(draw: Draw, safe_rates: Function) -> None:
    for _ in range(6):
        J, direction, spare = sound_case(draw)
        request = guarded(draw, J, 15 * direction, spare)._replace(top=draw.uniform(0.5, 1.5, 9))
        u = allowed_rates(safe_rates, request)
        require(
            direction @ J @ u > 0,
            "With the guard and the top speeds both acting, the hand should still make headway.",
            failing(safe_rates, request),
        )


@once
def handover(draw: Draw, safe_rates: Function) -> tuple[Request, Array, Array]:
    """A request with two guarded inputs, and the student's rates without the guard and with it."""
    J, V, spare = sound_case(draw)
    request = guarded(draw, J, V, spare)
    return request, rates(safe_rates, Request(J, V)), rates(safe_rates, request)


def numbered(values: Array) -> Array:
    return np.column_stack([np.arange(1, len(values) + 1), values])


def picture(handover: tuple[Request, Array, Array]) -> Drawing:
    (J, V, low, high, _), free, kept_in = handover
    reach = 1.3 * max(np.abs(free).max(), np.abs(kept_in).max(), 0.1)
    inputs = viz.Plot("input", "your rate", xlim=(0.4, 9.6), ylim=(-reach, 1.6 * reach))
    for index in np.flatnonzero(high - low < 2 * WIDE):
        bottom, top = (high[index], 1.6 * reach) if high[index] < WIDE[index] else (-reach, low[index])
        centre = [index + 1, (bottom + top) / 2]
        inputs.rectangle([0.7, abs(top - bottom)], centre, color="red", fill=0.15, width=0)
    inputs.points(numbered(free), hollow=True, size=7, color="gray", legend="with no guard")
    inputs.points(numbered(kept_in), color="purple", legend="guarded, to keep out of the red")
    twist = viz.Plot("entry", "twist", xlim=(0.4, 6.6), ylim=(-1.1, 1.6))
    twist.points(numbered(V), hollow=True, size=7, color="gray", legend="V")
    twist.points(numbered(J @ kept_in), color="purple", legend="Ju, under the guard")
    return viz.figure(inputs, twist, size=(7.4, 3.2))
