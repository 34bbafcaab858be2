"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import control, dynamics, viz
from robolib.checks import Draw, Drawing, Function, Given, number, once, part, require

from ..shared import UNSTABLE, against, function, record


def given(draw: Draw) -> dict[str, object]:
    I = draw.uniform(0.5, 8, step=0.1)
    w = round(I * draw.uniform(12, 16))
    return {"I": I, "b": round(I * draw.uniform(0.3, 1), 1), "w": w, "limit": round(1.8 * w)}


def trial(given: Given, make_barrier, extra, wind):
    law = function(function(make_barrier, "make_barrier")(), "What make_barrier returns")
    plant = control.single_joint(
        given.I * (1 + extra),
        given.b,
        given.w * (1 + extra),
        torque_limits=given.limit,
        disturbance=lambda t, q, qd: [wind * given.w * (t > 1.8)],
    )
    run = dynamics.simulate(
        plant,
        lambda t, q, qd: number(law(t, float(q[0]), float(qd[0])), "The torque"),
        [-0.9],
        duration=3,
        dt=0.005,
        substeps=1,
        until=lambda t, q, qd: abs(q[0]) > 4,
    )
    return record(run, run.q[:, 0] - 0.2, np.ptp(run.tau[-60:]) < 1.5 * given.limit)


REQUIREMENTS = [  # from, until, lowest, highest, hint
    (
        0,
        1.8,
        -2,
        0.055,
        "It overshoots. If the motor is still at its limit as the arm passes the goal, the integral has wound up.",
    ),
    (
        1,
        1.8,
        -0.022,
        0.022,
        "It has not settled after 1 s. Look for a slow pole, or for a sag under the weight.",
    ),
    (1.8, 3, -0.01, 0.01, "The wind deflects it too far. The loop must be stiffer."),
    (2.8, 3, -2e-4, 2e-4, "An error remains under the steady wind. That takes an integral, and a brisk one."),
]


def meets(response, start, end, low, high, hint):
    require(response["stable"], UNSTABLE + " A badly wound-up integral can also throw the arm over the top.")
    require(
        response["y"].max() > -0.5,
        "The arm never comes near the goal. Check the sign of the error, and that the torque can lift the weight.",
    )
    y = response["y"][(response["t"] >= start) & (response["t"] <= end)]
    require(
        (low <= y) & (y <= high),
        hint,
        f"From {start} s to {end} s, q less the goal runs from {y.min():.5f} to {y.max():.5f} rad.",
    )


@once
def raising(given: Given, draw: Draw, make_barrier: Function):
    return trial(given, make_barrier, draw.uniform(0.15, 0.25), draw.sign() * draw.uniform(0.15, 0.2))


@part("Overshoot")
def overshoot(raising) -> None:
    meets(raising, *REQUIREMENTS[0])


@part("Settling")
def settling(raising) -> None:
    meets(raising, *REQUIREMENTS[1])


@part("Stiffness against the wind")
def stiffness_against_wind(raising) -> None:
    meets(raising, *REQUIREMENTS[2])


@part("No lasting error")
def no_lasting_error(raising) -> None:
    meets(raising, *REQUIREMENTS[3])


def picture(raising) -> Drawing:
    whole = against(
        raising, "angle less goal (rad)", (0, 1, -1.15, 0.055), (1, 1.8, -0.022, 0.022), ylim=(-1.2, 0.5)
    )
    detail = against(
        raising, "close up (mrad)", *[r[:4] for r in REQUIREMENTS[1:]], ylim=(-25, 25), scale=1000
    )
    return viz.figure(whole, detail, size=(7, 2.8))
