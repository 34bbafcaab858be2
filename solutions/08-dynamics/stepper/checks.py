"""An integrator of second order, tested by following a double pendulum with two lengths of step."""

import numpy as np

from robolib import dynamics, model, viz
from robolib.checks import Array, Draw, Drawing, Function, array, close, once, part, require, unpack

from ..shared import DOWN

DURATION = 0.4


def one_step(advance: Function, arm: model.Robot, state: Array, h: float) -> Array:
    """The student's next state, whose rows are q and qd."""
    calls = 0

    def acceleration(q: object, qd: object) -> Array:
        nonlocal calls
        calls += 1
        return dynamics.forward(arm, array(q, (2,), "q"), array(qd, (2,), "qd"), [0, 0], DOWN)

    q, qd = unpack(advance(acceleration, state[0], state[1], h), 2, "The result")
    require(calls <= 2, "You may call acceleration at most twice in a step.", f"It was called {calls} times.")
    return np.array([array(q, (2,), "The new q"), array(qd, (2,), "The new qd")])


@once
def errors(draw: Draw, advance: Function) -> list[float]:
    """The distance from the true final state, after 40 steps and after 80 of half the length."""
    arm = model.catalogue.planar_2r()
    start = np.array([draw.uniform(-0.9, -0.6, 2), [1, -1]])
    hardly_moved = one_step(advance, arm, start, 1e-4)
    require(not close(hardly_moved[::-1], start, 0.01), "Return the new q first, and then the new qd.")

    run = dynamics.simulate(dynamics.Plant(arm, gravity=DOWN), None, start[0], start[1], duration=DURATION)
    truth = np.array([run.q[-1], run.qd[-1]])
    found = []
    for steps in (40, 80):
        state = start
        for _ in range(steps):
            state = one_step(advance, arm, state, DURATION / steps)
        found.append(float(np.linalg.norm(state - truth)))
    return found


@part("It follows the pendulum within the budget", weight=2)
def follows_the_pendulum(errors: list[float]) -> None:
    _, fine = errors
    require(
        fine < 0.5,
        "The result is far from the true motion.",
        f"After 80 steps of 0.005 s, the state is off by {fine:.2f}.",
    )


@part("It is of second order", weight=3)
def is_of_second_order(errors: list[float]) -> None:
    coarse, fine = errors
    ratio = coarse / fine
    if ratio > 1.5:
        hint = "The method is only of first order. Compare both q and qd with their Taylor series."
    else:
        hint = "A shorter step hardly reduces the error, so the method does not approach the true motion."
    require(ratio > 3, hint, f"Halving h divided the error by {ratio:.2f}.")


def picture(errors: list[float]) -> Drawing:
    plot = viz.Plot(ylabel=f"error after {DURATION} s")
    plot.bars(["h = 0.01 s", "h = 0.005 s"], errors)
    plot.hline(errors[0] / 4, "second order", color="gray")
    return plot.figure(size=(4.5, 2.8))
