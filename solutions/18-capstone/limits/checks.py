"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import kinematics, viz
from robolib.checks import Draw, Drawing, Function, array, once, part, require

WIDE = np.full(9, 100.0)


def sound_case(draw: Draw):
    """A matrix that keeps its rank without its two columns `pair`, and a twist."""
    pair, J = draw.sample(range(9), 2), 0.5 * draw.normal((6, 9))
    others = np.delete(np.arange(9), pair)
    U, s, Vt = np.linalg.svd(J[:, others], full_matrices=False)
    J[:, others] = U * np.maximum(s, 0.35) @ Vt
    V = draw.normal(6)
    return J, V / np.linalg.norm(V), pair


def rates(safe_rates, J, V, low=-WIDE, high=WIDE, top=WIDE):
    u = array(safe_rates(J.copy(), V.copy(), low.copy(), high.copy(), top.copy()), (9,), "The rates")
    require(
        ((low - 1e-6 <= u) & (u <= high + 1e-6)).all(),
        "A rate is outside the guard's bounds. Solving again can push another input over its own.",
    )
    require((abs(u) <= top + 1e-6).all(), "A rate is above its top speed.")
    return u


def blocked(draw: Draw, J, V, inputs):
    """Bounds that allow these inputs little or none of what they would like."""
    liked, low, high = kinematics.pseudoinverse(J) @ V, -WIDE, WIDE.copy()
    for i in inputs:
        (high if liked[i] > 0 else low)[i] = draw.choice([0, 0.4]) * liked[i]
    return low, high


@part("With nothing in the way")
def with_nothing_in_way(draw: Draw, safe_rates: Function) -> None:
    for _ in range(3):
        J, V, _ = sound_case(draw)
        require(
            np.linalg.norm(J @ rates(safe_rates, J, V) - V) < 0.02,
            "The twist is more than 2% off. Is the damping too strong?",
        )


@part("Other inputs take over from guarded ones", weight=3)
def other_inputs_take_over_from_guarded(draw: Draw, safe_rates: Function) -> None:
    for count in 1, 1, 2, 2, 2, 2, 2, 2:
        J, V, pair = sound_case(draw)
        u = rates(safe_rates, J, V, *blocked(draw, J, V, pair[:count]))
        require(
            np.linalg.norm(J @ u - V) < 0.02,
            "The guard spoils the twist. Fix the rate at its bound, subtract what it does, and solve again for the others.",
        )


@part("Too fast a twist keeps its direction", weight=2)
def too_fast_twist_keeps_its_direction(draw: Draw, safe_rates: Function) -> None:
    for _ in range(3):
        (J, V, _), top = sound_case(draw), draw.uniform(0.5, 1.5, 9)
        u = rates(safe_rates, J, 15 * V, top=top)
        require(
            V @ J @ u > np.cos(np.radians(2)) * np.linalg.norm(J @ u),
            "The twist has changed direction. Slow all the inputs by one factor.",
        )
        require(abs(u / top).max() >= 0.95, "The robot is slower than it need be.")


@part("Calm at a singularity", weight=2)
def calm_at_singularity(draw: Draw, safe_rates: Function) -> None:
    for least in 1e-4, 1e-6, 0:
        U, s, Vt = np.linalg.svd(sound_case(draw)[0], full_matrices=False)
        J, easy = U * np.r_[s[:5], least] @ Vt, U[:, :5] @ draw.uniform(0.3, 0.6, 5)
        calm, pushed = rates(safe_rates, J, easy), rates(safe_rates, J, easy + 0.05 * U[:, 5])
        require(
            np.linalg.norm(pushed) <= np.linalg.norm(calm) + 1,
            "The rates leap near a singularity. Damp the inverse.",
        )
        require(
            np.linalg.norm(J @ pushed - easy) < 0.02 * np.linalg.norm(easy),
            "At a singularity the five good directions should still be followed.",
        )


@once
def handover(draw: Draw, safe_rates: Function):
    """One twist, asked for without the guard and then with two inputs guarded."""
    J, V, pair = sound_case(draw)
    low, high = blocked(draw, J, V, pair)
    free, guarded = (
        array(safe_rates(J.copy(), V.copy(), a.copy(), b.copy(), WIDE.copy()), (9,), "The rates")
        for a, b in [(-WIDE, WIDE), (low, high)]
    )
    return free, guarded, low, high, V, J @ guarded


def picture(handover) -> Drawing:
    free, guarded, low, high, V, made = map(np.array, handover)
    reach = 1.3 * max(abs(free).max(), abs(guarded).max(), 0.1)
    inputs, twist = (
        viz.Plot("input", "your rate", xlim=(0.4, 9.6), ylim=(-reach, 1.6 * reach)),
        viz.Plot("entry", "twist", xlim=(0.4, 6.6), ylim=(-1.1, 1.6)),
    )
    for i in np.flatnonzero(high - low < 200):
        ends = (high[i], 1.6 * reach) if high[i] < 100 else (-reach, low[i])
        inputs.rectangle([0.7, ends[1] - ends[0]], [i + 1, np.mean(ends)], color="red", fill=0.15, width=0)
    for plot, rings, dots, names in (
        (inputs, free, guarded, ("with no guard", "guarded, to keep out of the red")),
        (twist, V, made, ("V", "Ju, under the guard")),
    ):
        k = np.arange(1, len(rings) + 1)
        plot.points(np.c_[k, rings], hollow=True, size=7, color="gray", legend=names[0]).points(
            np.c_[k, dots], color="purple", legend=names[1]
        )
    return viz.figure(inputs, twist, size=(7.4, 3.2))
