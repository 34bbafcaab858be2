"""Piecewise-constant inputs for a chained form. They are simulated, and must end at the goal."""

from typing import NamedTuple

import numpy as np

from robolib import viz
from robolib.checks import Array, Draw, Drawing, Given, array, close, once, part, require

TOLERANCE = 0.01
STEPS_IN_A_PIECE = 8


class History(NamedTuple):
    times: Array
    states: Array


def given(draw: Draw) -> dict[str, object]:
    start = draw.sign(4) * draw.uniform(0.2, 0.8, 4, step=0.1)
    change = draw.sign(3) * draw.uniform(0.4, 1.2, 3, step=0.1)
    return {"start": start, "goal": start + np.array([0, *change])}


def runge_kutta_step(z: Array, w1: float, w2: float, dt: float) -> Array:
    """Exact for a step of any length, since with constant inputs z is a cubic in time."""

    def rates(z: Array) -> Array:
        return np.array([w1, w2, z[1] * w1, z[2] * w1])

    k1 = rates(z)
    k2 = rates(z + dt / 2 * k1)
    k3 = rates(z + dt / 2 * k2)
    k4 = rates(z + dt * k3)
    return z + dt / 6 * (k1 + 2 * k2 + 2 * k3 + k4)


@once
def history(given: Given, pieces: object) -> History:
    rows = array(pieces, (None, 3), "pieces")
    require(1 <= len(rows) <= 12, "Give 1 to 12 rows.")
    durations = rows[:, 2]
    require(durations >= 0, "A duration is negative. To go back, change the sign of the inputs.")
    require(durations < 1e6, "Each duration must be under a million seconds.")
    require(
        np.abs(rows[:, :2]) <= 1.001,
        "An input exceeds 1. The system is driftless, so you can slow that piece down.",
    )
    times = [0.0]
    states = [given.start]
    for w1, w2, duration in rows:
        dt = duration / STEPS_IN_A_PIECE
        for _ in range(STEPS_IN_A_PIECE):
            times.append(times[-1] + dt)
            states.append(runge_kutta_step(states[-1], w1, w2, dt))
    return History(np.array(times), np.array(states))


def require_arrives(given: Given, history: History, index: int, hint: str) -> None:
    end = history.states[-1, index]
    goal = given.goal[index]
    require(close(end - goal, 0, TOLERANCE), hint, f"It ends at {end:.4f}, and should end at {goal:.4f}.")


@part("The first three coordinates arrive")
def three_arrive(given: Given, history: History) -> None:
    require_arrives(given, history, 0, "z₁ misses. The values of w₁ times the durations must add up to zero.")
    require_arrives(given, history, 1, "z₂ misses. It changes by the sum of w₂ times the durations.")
    require(
        np.ptp(history.states[:, 0]) > 0,
        "z₃ misses. It changes only while z₁ moves, so z₁ must go out and come back.",
    )
    require_arrives(given, history, 2, "z₃ misses. It changes by the integral of z₂ w₁.")


@part("All four arrive", weight=2)
def four_arrive(given: Given, history: History) -> None:
    hint = "The chain misses its goal. Once w₁ is chosen, the end state is linear in the values of w₂."
    for index in range(4):
        require_arrives(given, history, index, hint)


def picture(given: Given, history: History) -> Drawing:
    times, states = history
    plot = viz.Plot("time (s)", "coordinate", title="The dots are the goal")
    for index, color in enumerate(["blue", "orange", "green", "purple"]):
        plot.curve(times, states[:, index], f"$z_{index + 1}$", color=color)
        plot.point([times[-1], given.goal[index]], color=color)
    return plot.figure(size=(6, 3.4))
