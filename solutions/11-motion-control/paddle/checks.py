"""Adaptive control of a joint with unknown constants, judged by its error and its estimates after 8 s."""

from dataclasses import dataclass

import numpy as np

from robolib import control, dynamics, viz
from robolib.checks import Array, Draw, Drawing, Given, array, number, once, part, require, unpack

from ...reading import function
from ...responses import Band, Response, band_around, plot_against, require_inside, require_stable, shade

PERIOD = 0.01
AMPLITUDES = np.array([0.6, -0.2])
TRACKING = Band(8, 10, -0.003, 0.003)
CONVERGED = band_around(1, 0.1, 8, 10)


@dataclass(frozen=True)
class Learning:
    """`ratios` has a row for each sample: the estimates of I, b and w, each divided by its true value."""

    error: Response
    ratios: Array


def given(draw: Draw) -> dict[str, object]:
    slow = draw.uniform(1.8, 2.3, step=0.1)
    fast = draw.uniform(4, 4.8, step=0.1)
    return {"omega": np.array([slow, fast])}


def desired(given: Given, t: float | Array) -> Array:
    """The desired angle, speed and acceleration."""
    phases = np.multiply.outer(t, given.omega)
    angle = (1 - np.cos(phases)) @ AMPLITUDES
    speed = (given.omega * np.sin(phases)) @ AMPLITUDES
    acceleration = (given.omega**2 * np.cos(phases)) @ AMPLITUDES
    return np.array([angle, speed, acceleration])


def try_paddle(given: Given, learn: object, truth: Array) -> Learning:
    law = function(learn, "learn")
    estimates = [np.zeros(3)]

    def torque(t: float, q: Array, qd: Array) -> float:
        result = law(estimates[-1], float(q[0]), float(qd[0]), *desired(given, t))
        tau, rates = unpack(result, 2, "The result")
        estimates.append(estimates[-1] + PERIOD * array(rates, (3,), "The rates"))
        return number(tau, "The torque")

    plant = control.single_joint(*truth)
    run = dynamics.simulate(plant, torque, [0], duration=10, dt=PERIOD, substeps=1, bound=50)
    error = desired(given, run.t)[0] - run.q[:, 0]
    stable = run.status == "finished" and bool(np.abs(error).max() < 3)
    ratios = np.array(estimates[: len(error)]) / truth
    return Learning(Response(run.t, error, stable), ratios)


@once
def learning(given: Given, draw: Draw, learn: object) -> Learning:
    truth = np.array([draw.uniform(1, 3), draw.uniform(3, 6), draw.uniform(10, 30)])
    return try_paddle(given, learn, truth)


@part("It tracks")
def tracks(learning: Learning) -> None:
    hint = (
        "The error is too large at the end. It shrinks as the estimates that the torque uses near the truth."
    )
    require_inside([learning.error], TRACKING, hint, "rad")


@part("It finds the parameters")
def finds_the_parameters(learning: Learning) -> None:
    require_stable([learning.error])
    late = learning.ratios[learning.error.t >= CONVERGED.start]
    require(
        (CONVERGED.low < late) & (late < CONVERGED.high),
        "An estimate has not converged. One that creeps needs a higher rate, or less feedback to hide its "
        "error; one that swings needs a lower rate.",
        f"In the last 2 s the estimates are between {late.min(axis=0).round(2)} and "
        f"{late.max(axis=0).round(2)} times the truth.",
    )


def picture(learning: Learning) -> Drawing:
    error = plot_against([learning.error], [TRACKING], "error (mrad)", ylim=(-30, 30), scale=1000)
    ratios = viz.Plot("time (s)", "estimate / truth", ylim=(0, 2))
    shade(ratios, CONVERGED)
    for ratio, name, color in zip(learning.ratios.T, "Ibw", ("blue", "orange", "purple"), strict=True):
        ratios.curve(learning.error.t, ratio, f"${name}$", color=color)
    return viz.figure(error, ratios, size=(7, 2.8))
