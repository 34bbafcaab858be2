"""A tracking law, tested by what its feedforward and its correction each do to the error."""

import numpy as np

from robolib import viz
from robolib.checks import (
    Array,
    Draw,
    Drawing,
    Function,
    Given,
    array,
    call_text,
    close,
    expect,
    once,
    part,
    require,
)
from robolib.geometry import se3, so3

TICK = 0.1
TOLERANCE = 1e-5


def given(draw: Draw) -> dict[str, object]:
    return {
        "k_turn": draw.uniform(1.5, 2.5, step=0.1),
        "k_move": draw.uniform(3, 4.5, step=0.1),
        "cap": draw.uniform(0.25, 0.4, step=0.01),
    }


def asked(wanted_twist: Function, T_se: Array, T_now: Array, T_next: Array, dt: float = TICK) -> Array:
    return array(wanted_twist(T_se, T_now, T_next, dt), (6,), "The twist")


def two_poses(draw: Draw, metres: float) -> tuple[Array, Array, Array]:
    """A pose, another that is turned and about `metres` away, and the twist between them."""
    first = draw.transform()
    twist = np.concatenate([0.7 * draw.direction(), metres * draw.direction()])
    return first, first @ se3.exp(twist), twist


def without_gains(given: Given, twist: Array) -> Array:
    return twist / np.repeat([given.k_turn, given.k_move], 3)


def require_stays_on(draw: Draw, wanted_twist: Function, dt: float) -> None:
    T_now, T_next, _ = two_poses(draw, 0.2)
    expect(
        asked(wanted_twist, T_now, T_now, T_next, dt),
        lambda twist: close(T_now @ se3.exp(twist * dt), T_next, TOLERANCE),
        {"The feedforward is a displacement. Divide it by dt.": lambda twist: twist / dt},
        otherwise="Held for dt as a body twist, your result does not take the hand to T_next.",
        detail=f"Try {call_text(wanted_twist, T_now, T_now, T_next, dt)}",
    )


@part("A hand on the reference stays on it")
def stays_on_reference(draw: Draw, wanted_twist: Function) -> None:
    for dt in (0.1, 0.25):
        require_stays_on(draw, wanted_twist, dt)


@part("A small error decays at the two rates")
def corrects_small_error(given: Given, draw: Draw, wanted_twist: Function) -> None:
    T_se, T_now, error = two_poses(draw, 0.04)
    expect(
        asked(wanted_twist, T_se, T_now, T_now),
        lambda twist: close(without_gains(given, twist), error, TOLERANCE),
        {"The correction pushes the hand away from the reference.": np.negative},
        otherwise="With the reference at rest, the twist should be the error in the hand's frame, "
        "times its gains.",
        detail=f"Try {call_text(wanted_twist, T_se, T_now, T_now, TICK)}",
    )


@part("The reference's motion does not disturb the error", weight=2)
def feeds_forward(draw: Draw, wanted_twist: Function) -> None:
    for metres in (0.04, 0.5):
        T_se, T_now, _ = two_poses(draw, metres)
        T_next = T_now @ se3.exp(TICK * draw.normal(6))
        feedforward = asked(wanted_twist, T_se, T_now, T_next) - asked(wanted_twist, T_se, T_now, T_now)
        motion = se3.exp(TICK * feedforward)
        error_before = se3.inverse(T_se) @ T_now
        error_after = se3.inverse(T_se @ motion) @ T_next
        if close(T_now @ motion, T_next, TOLERANCE):
            hint = "The feedforward is written in the reference's frame. Write it in the hand's frame."
        else:
            hint = (
                "What the reference's motion adds to your twist should leave the error as it is. It does not."
            )
        call = call_text(wanted_twist, T_se, T_now, T_next, TICK)
        require(close(error_after, error_before, TOLERANCE), hint, f"Try {call}")


@part("A large error is capped, and keeps its direction", weight=2)
def caps_large_error(given: Given, draw: Draw, wanted_twist: Function) -> None:
    T_se, T_now, error = two_poses(draw, 0.6)
    twist = asked(wanted_twist, T_se, T_now, T_now)
    call = f"Try {call_text(wanted_twist, T_se, T_now, T_now, TICK)}"
    require(
        close(np.linalg.norm(twist[3:]), given.cap, TOLERANCE),
        "For a large error, the correction's linear part should have the length chase.cap.",
        call,
    )
    direction = without_gains(given, twist)
    require(
        close(direction / np.linalg.norm(direction), error / np.linalg.norm(error), TOLERANCE),
        "The length is right, but this is not the correction with all six entries scaled by one factor.",
        call,
    )


@once
def pursuit(wanted_twist: Function) -> tuple[Array, Array]:
    """A free-flying hand starts 0.6 m from a reference that goes round a circle."""
    targets = se3.exp(TICK * np.outer(np.arange(51), [0, 0, 0.6, 0.3, 0, 0]))
    hands = [se3.make(so3.rot_z(-1.2), [0, -0.6, 0])]
    for tick in range(50):
        twist = asked(wanted_twist, hands[-1], targets[tick], targets[tick + 1])
        hands.append(hands[-1] @ se3.exp(TICK * np.clip(twist, -10, 10)))
    return np.array(hands), targets


def picture(pursuit: tuple[Array, Array]) -> Drawing:
    hands, targets = pursuit
    view = viz.Scene2D(xlabel="x (m)", ylabel="y (m)", xlim=(-1.2, 1.1), ylim=(-0.9, 1.2))
    view.line(targets[:, :2, 3], color="gray", dash=True, legend="reference")
    view.line(hands[:, :2, 3], color="purple", legend="your hand")
    view.point(hands[0, :2, 3], color="purple")
    errors = se3.log(se3.inverse(hands) @ targets)
    sizes = np.linalg.norm(errors.reshape(-1, 2, 3), axis=2)
    plot = viz.Plot("time (s)", "error")
    plot.curve(TICK * np.arange(len(hands)), sizes, ["angular (rad)", "linear (m)"])
    return viz.figure(view, plot, size=(7.4, 3.3))
