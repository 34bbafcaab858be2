"""The fastest stop on a target. The three durations are driven, and the motion must keep every condition."""

from typing import NamedTuple

import numpy as np

from robolib import viz
from robolib.checks import Array, Draw, Drawing, Function, Hint, array, call_text, close, once, part, require

TOLERANCE = 1e-5


class Move(NamedTuple):
    """The arguments of `replan`."""

    distance: float
    v0: float
    v_max: float
    a: float
    b: float


def random_move(draw: Draw, reach: float) -> Move:
    """With reach 0 the shuttle can just stop in time, and with reach 1 it just touches its top speed."""
    v_max = draw.uniform(1, 3)
    a = draw.uniform(0.5, 1.5)
    b = draw.uniform(2, 4)
    v0 = v_max * draw.uniform(0.3, 0.7)
    shortest = v0**2 / (2 * b)
    further = (v_max**2 - v0**2) * (a + b) / (2 * a * b)
    return Move(shortest + reach * further, v0, v_max, a, b)


def require_started(replan: Function) -> None:
    """None is an answer only for some moves. For this easy one, it means that nothing is returned yet."""
    array(replan(100.0, 0.5, 1.0, 1.0, 1.0), (3,), "The result of replan")


def require_fastest(replan: Function, move: Move) -> None:
    detail = f"Try {call_text(replan, *move)}"
    result = replan(*move)
    if result is None:
        require_started(replan)
        raise Hint("You returned None for a target at which the shuttle can stop.", detail)
    speeding_up, cruising, braking = array(result, (3,), "The result of replan")
    peak = move.v0 + move.a * speeding_up

    if close(peak, move.v_max, TOLERANCE):
        require(
            cruising > -TOLERANCE,
            "The cruise has a negative duration: this move is too short to reach top speed.",
            detail,
        )
    require(min(speeding_up, cruising, braking) > -TOLERANCE, "A duration is negative.", detail)

    if close(move.a * speeding_up, move.v_max, TOLERANCE):
        too_fast = "The shuttle exceeds v_max. It starts at v0, not at rest."
    else:
        too_fast = "The shuttle exceeds v_max."
    require(peak < move.v_max + TOLERANCE, too_fast, detail)
    require(
        close(peak, move.b * braking, TOLERANCE), "After braking at b, the shuttle is not at rest.", detail
    )

    travelled = (move.v0 + peak) / 2 * speeding_up + peak * cruising + peak / 2 * braking
    require(close(travelled, move.distance, TOLERANCE), "The shuttle stops, but not on the target.", detail)
    require(
        cruising < TOLERANCE or close(peak, move.v_max, TOLERANCE),
        "The shuttle cruises below v_max, so a faster motion exists.",
        detail,
    )


@part("Long moves", weight=2)
def long_moves(replan: Function, draw: Draw) -> None:
    for _ in range(4):
        require_fastest(replan, random_move(draw, draw.uniform(1.2, 4)))


@part("Short moves", weight=3)
def short_moves(replan: Function, draw: Draw) -> None:
    for _ in range(4):
        require_fastest(replan, random_move(draw, draw.uniform(0.05, 0.9)))


@part("From rest, from top speed, and too late to stop", weight=2)
def edge_cases(replan: Function, draw: Draw) -> None:
    move = random_move(draw, 2)
    require_fastest(replan, move._replace(v0=0.0))
    require_fastest(replan, move._replace(v0=move.v_max))
    too_late = move._replace(distance=0.4 * move.v0**2 / move.b)
    require(
        replan(*too_late) is None,
        "Return None when the braking distance exceeds the distance left.",
        f"Try {call_text(replan, *too_late)}",
    )


@once
def two_moves(replan: Function) -> list[tuple[float, Array]]:
    """Two distances, each with its durations for v0 = 1, v_max = 2, a = 1 and b = 2."""
    moves = []
    for distance in (1.5, 5.0):
        durations = array(replan(distance, 1.0, 2.0, 1.0, 2.0), (3,), "The result of replan")
        moves.append((distance, durations))
    return moves


def picture(two_moves: list[tuple[float, Array]]) -> Drawing:
    plot = viz.Plot("position (m)", "speed (m/s)")
    plot.hline(2, "v_max", color="gray")
    for distance, (speeding_up, cruising, braking) in two_moves:
        times = np.linspace(0, speeding_up + cruising + braking, 400)
        gained = np.minimum(times, speeding_up)
        lost = 2 * np.maximum(times - speeding_up - cruising, 0)
        speed = 1 + gained - lost
        steps = (speed[:-1] + speed[1:]) / 2 * np.diff(times)
        plot.curve(np.append(0, np.cumsum(steps)), speed, f"target at {distance:g} m")
        plot.point([distance, 0], color="red")
    return plot.figure(size=(5.5, 3))
