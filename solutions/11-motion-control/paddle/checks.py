"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import control, dynamics, viz
from robolib.checks import Draw, Drawing, Function, Given, array, number, once, part, require, unpack

from ..shared import against, function, record, stable


def given(draw: Draw) -> dict[str, object]:
    return {"omega": np.array([draw.uniform(1.8, 2.3, step=0.1), draw.uniform(4, 4.8, step=0.1)])}


@once
def learning(given: Given, draw: Draw, learn: Function):
    truth, history, size, w = (
        [1, 3, 10] + draw.uniform(0, 1, 3) * [2, 3, 20],
        [np.zeros(3)],
        np.array([0.6, -0.2]),
        given.omega,
    )

    def law(t, q, qd):
        wanted = size @ (1 - np.cos(w * t)), size @ (w * np.sin(w * t)), size @ (w**2 * np.cos(w * t))
        tau, rates = unpack(
            function(learn, "learn")(history[-1], float(q[0]), float(qd[0]), *wanted), 2, "The result"
        )
        history.append(history[-1] + 0.01 * array(rates, (3,), "The rates"))
        return number(tau, "The torque")

    run = dynamics.simulate(
        control.single_joint(*truth), law, [0], duration=10, dt=0.01, substeps=1, bound=50
    )
    e = (1 - np.cos(np.outer(run.t, w))) @ size - run.q[:, 0]
    return record(run, e, np.abs(e).max() < 3), np.array(history[: len(e)]) / truth


@part("It tracks")
def it_tracks(learning) -> None:
    t, e = stable(learning[0])
    worst = np.abs(e[t >= 8]).max()
    require(
        worst < 0.003,
        "The error is too large at the end. Does the torque use all three estimates, and do they learn fast enough?",
        f"It reaches {1000 * worst:.1f} mrad.",
    )


@part("It finds the parameters")
def it_finds_parameters(learning) -> None:
    t, _ = stable(learning[0])
    ratios = learning[1][t >= 8]
    require(
        np.abs(ratios - 1) < 0.1,
        "An estimate has not converged. One that creeps needs a higher rate, or less feedback to hide its error; one that swings needs a lower rate.",
        f"At the end the estimates are {ratios[-1].round(2)} times the truth.",
    )


def picture(learning) -> Drawing:
    error = against(learning[0], "error (mrad)", (8, 10, -0.003, 0.003), ylim=(-30, 30), scale=1000)
    ratios = viz.Plot("time (s)", "estimate / truth", ylim=(0, 2)).band(
        [8, 10], [0.9, 0.9], [1.1, 1.1], color="green"
    )
    for column, name, color in zip(learning[1].T, "Ibw", ("blue", "orange", "purple")):
        ratios.curve(learning[0]["t"], column, f"${name}$", color=color)
    return viz.figure(error, ratios, size=(7, 2.8))
