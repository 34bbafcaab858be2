"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import dynamics, model, viz
from robolib.checks import Draw, Drawing, Function, array, once, part, require

from ..shared import DOWN


@once
def falls(draw: Draw, advance: Function):
    arm, start, calls = model.catalogue.planar_2r(), draw.uniform(-0.9, -0.6, 2), []
    exact = dynamics.simulate(dynamics.Plant(arm, gravity=DOWN), None, start, [1, -1], duration=0.4)

    def acceleration(q, qd):
        calls.append(1)
        return dynamics.forward(arm, array(q, (2,), "q"), array(qd, (2,), "qd"), [0, 0], DOWN)

    errors = []
    for steps in 40, 80:
        x = np.array([start, [1, -1]])
        for _ in range(steps):
            x = array(advance(acceleration, x[0], x[1], 0.4 / steps), (2, 2), "The pair (q, qd)")
        errors.append(np.linalg.norm(x - [exact.q[-1], exact.qd[-1]]))
    return errors, len(calls) / 120


@part("It follows the pendulum within the budget", weight=2)
def it_follows_pendulum_within_budget(falls) -> None:
    require(falls[1] <= 2, "You may call acceleration at most twice in a step.")
    require(falls[0][1] < 0.5, "The result is far from the true motion. Return the new q, then the new qd.")


@part("It is of second order", weight=3)
def it_is_of_second_order(falls) -> None:
    (coarse, fine), calls = falls
    require(calls <= 2, "You may call acceleration at most twice in a step.")
    require(
        coarse > 3 * fine,
        "The method is only of first order. The second evaluation needs a predicted q and a predicted qd.",
        f"Halving h divided the error by {coarse / fine:.2f}.",
    )


def picture(falls) -> Drawing:
    plot = viz.Plot(ylabel="error after 0.4 s").bars(["h = 0.01 s", "h = 0.005 s"], falls[0])
    return plot.hline(falls[0][0] / 4, "second order", color="gray").figure(size=(4.5, 2.8))
