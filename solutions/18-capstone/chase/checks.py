"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import viz
from robolib.checks import Draw, Drawing, Function, Given, array, close, expect, once, part, require
from robolib.geometry import se3, so3


def given(draw: Draw) -> dict[str, object]:
    return {
        "k_turn": draw.uniform(1.5, 2.5, step=0.1),
        "k_move": draw.uniform(3, 4.5, step=0.1),
        "cap": draw.uniform(0.25, 0.4, step=0.01),
    }


def asked(wanted_twist, *arguments):
    return array(wanted_twist(*arguments), (6,), "The twist")


def offset(draw: Draw, metres):
    """A pose of the hand, and a reference that is turned and about `metres` away."""
    T, X = draw.transform(), np.r_[0.7 * draw.direction(), metres * draw.direction()]
    return T, T @ se3.exp(X), X


@part("A hand on the reference stays on it")
def hand_on_reference_stays_on_it(draw: Draw, wanted_twist: Function) -> None:
    for dt in 0.1, 0.25:
        T, T_next, _ = offset(draw, 0.2)
        expect(
            asked(wanted_twist, T, T, T_next, dt),
            lambda V: close(T @ se3.exp(V * dt), T_next, 1e-5),
            {"The feedforward is a displacement. Divide it by dt.": lambda V: V / dt},
            otherwise="Held for dt, your twist does not take the hand to T_next. It should be a body twist.",
        )


@part("A small error decays at the two rates")
def small_error_decays_at_two_rates(given: Given, draw: Draw, wanted_twist: Function) -> None:
    T, T_now, X = offset(draw, 0.04)
    expect(
        asked(wanted_twist, T, T_now, T_now, 0.1),
        lambda V: close(V / np.repeat([given.k_turn, given.k_move], 3), X, 1e-5),
        {"The correction pushes the hand away from the reference.": np.negative},
        otherwise="With the reference at rest, the twist should be the error in the hand's frame, times its gains.",
    )


@part("The reference's motion does not disturb the error", weight=2)
def reference_motion_does_not_disturb_error(draw: Draw, wanted_twist: Function) -> None:
    for metres in 0.04, 0.5:
        T, T_now, _ = offset(draw, metres)
        T_next = T_now @ se3.exp(0.1 * draw.normal(6))
        extra = asked(wanted_twist, T, T_now, T_next, 0.1) - asked(wanted_twist, T, T_now, T_now, 0.1)
        require(
            close(np.linalg.solve(T @ se3.exp(0.1 * extra), T_next), np.linalg.solve(T, T_now), 1e-5),
            "Your feedforward alone would change the error. Write it in the hand's frame, and do not cap it.",
        )


@part("A large error is capped, and keeps its direction", weight=2)
def large_error_is_capped_and_keeps(given: Given, draw: Draw, wanted_twist: Function) -> None:
    T, T_now, X = offset(draw, 0.6)
    V = asked(wanted_twist, T, T_now, T_now, 0.1)
    require(
        close(np.linalg.norm(V[3:]), given.cap, 1e-5),
        "The correction's linear part should have the length chase.cap.",
    )
    ratios = V / np.repeat([given.k_turn, given.k_move], 3)
    require(
        close(ratios / np.linalg.norm(ratios), X / np.linalg.norm(X), 1e-5),
        "Scale all six entries of the correction by one factor.",
    )


@once
def pursuit(wanted_twist: Function):
    """A free-flying hand starts 0.6 m from a reference that goes round a circle."""
    hands, targets = (
        [se3.make(so3.rot_z(-1.2), [0, -0.6, 0])],
        se3.exp(0.1 * np.outer(np.arange(51), [0, 0, 0.6, 0.3, 0, 0])),
    )
    for T_now, T_next in zip(targets, targets[1:]):
        hands.append(
            hands[-1] @ se3.exp(0.1 * np.clip(asked(wanted_twist, hands[-1], T_now, T_next, 0.1), -10, 10))
        )
    return np.array(hands), targets


def picture(pursuit) -> Drawing:
    hands, targets = map(np.array, pursuit)
    view = viz.Scene2D(xlabel="x (m)", ylabel="y (m)", xlim=(-1.2, 1.1), ylim=(-0.9, 1.2)).line(
        targets[:, :2, 3], color="gray", dash=True, legend="reference"
    )
    view.line(hands[:, :2, 3], color="purple", legend="your hand").point(hands[0, :2, 3], color="purple")
    sizes = np.linalg.norm(se3.log(se3.inverse(hands) @ targets).reshape(-1, 2, 3), axis=2)
    return viz.figure(
        view,
        viz.Plot("time (s)", "error").curve(0.1 * np.arange(51), sizes, ["angular (rad)", "linear (m)"]),
        size=(7.4, 3.3),
    )
