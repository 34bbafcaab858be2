"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import viz
from robolib.checks import Draw, Drawing, Given, array, once, part, require


def given(draw: Draw) -> dict[str, object]:
    start = draw.sign(4) * draw.uniform(0.2, 0.8, 4, step=0.1)
    return {"start": start, "goal": start + np.r_[0, draw.sign(3) * draw.uniform(0.4, 1.2, 3, step=0.1)]}


@once
def history(given: Given, pieces: object):
    from scipy.linalg import expm

    rows = array(pieces, (None, 3), "pieces")
    require(1 <= len(rows) <= 12, "Give 1 to 12 rows.")
    require(
        ((rows[:, 2] > 0) & (rows[:, 2] < 1e6)).all(),
        "Durations must be positive, and under a million seconds.",
    )
    require(
        np.abs(rows[:, :2]).max() <= 1.001,
        "An input exceeds 1. The system is driftless, so you can slow that piece down.",
    )
    states = [np.r_[0, given.start, 1]]  # time, z, and a constant
    for w1, w2, duration in rows:
        A = np.zeros((6, 6))
        A[:3, 5], A[3, 2], A[4, 3] = (1, w1, w2), w1, w1
        step = expm(A * duration / 20)
        for _ in range(20):
            states.append(step @ states[-1])
    return np.array(states)[:, :5]


@part("The first three coordinates arrive")
def first_three_coordinates_arrive(given: Given, history) -> None:
    miss = np.abs(history[-1, 1:] - given.goal)
    require(
        miss[0] <= 0.01, "z₁ misses. It is the integral of w₁, so w₁ times the durations must add up to zero."
    )
    require(
        miss[1] <= 0.01,
        "z₂, the integral of w₂, misses. A least-squares solver returns a near miss if your matrix lacks rank 3.",
    )
    require(miss[2] <= 0.01, "z₃ misses. It changes only while z₁ moves, so z₁ must go out and come back.")


@part("All four arrive", weight=2)
def all_four_arrive(given: Given, history) -> None:
    miss = np.abs(history[-1, 1:] - given.goal).max()
    require(
        miss <= 0.01,
        "The chain misses its goal. Fix w₁ first; the end state is then linear in the values of w₂.",
        f"It is off by {miss:.3g}.",
    )


def picture(given: Given, history) -> Drawing:
    plot = viz.Plot("time (s)", "coordinate", title="The dots are the goal")
    for k, color in enumerate(["blue", "orange", "green", "purple"]):
        plot.curve(history[:, 0], history[:, k + 1], f"$z_{k + 1}$", color=color)
        plot.point([history[-1, 0], given.goal[k]], color=color)
    return plot.figure(size=(6, 3.4))
