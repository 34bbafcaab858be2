"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import control, dynamics, viz
from robolib.checks import Draw, Drawing, Given, array, once, part, require

from ..shared import against, record, stable


def given(draw: Draw) -> dict[str, object]:
    km, Tm, omega = draw.uniform(0.5, 4, step=0.1), draw.uniform(1, 3, step=0.1), draw.integer(12, 22)
    load, factor = draw.integer(4, 12), draw.uniform(2.5, 3.5)
    return {
        "km": km,
        "Tm": Tm,
        "max_omega": omega,
        "max_ka": round(1.4 * factor / km, 2),
        "settling": round(5.2 / omega, 3),
        "load": load,
        "max_deflection": round(load * km / (factor * omega**2 * Tm), 5),
    }


def respond(given: Given, cutter_gains, goal, load, duration, tool=1):
    values = array(cutter_gains, (3,), "cutter_gains")
    require(
        values > 0, "All three gains should be above zero. Two loops alone cannot meet this specification."
    )
    plant = control.single_joint(tool * given.Tm / given.km, 1 / given.km, disturbance=load)
    law = control.cascade(goal, control.CascadeGains(given.km, given.Tm, *values))
    run = dynamics.simulate(plant, law, [0], duration=duration, dt=0.0005)
    return record(run, run.q[:, 0], np.abs(run.q).max() < 2.5)


@once
def cutting(given: Given, cutter_gains: object):
    responses = [
        respond(given, cutter_gains, *case, 1.5 * given.settling)
        for case in [(1, None), (0, lambda t, q, qd: [given.load])]
    ]
    gains = control.CascadeGains(given.km, given.Tm, *array(cutter_gains, (3,), "cutter_gains"))
    return np.sqrt(gains.polynomial[2]), gains.ka, *responses


def allowed(given: Given, cutting):
    require(
        cutting[0] <= 1.002 * given.max_omega,
        "The natural frequency is too high, and would excite the frame.",
        f"It is {cutting[0]:.1f} rad/s.",
    )
    require(cutting[1] <= 1.002 * given.max_ka, "KA is too large.")


@part("The step response")
def step_response(given: Given, cutting) -> None:
    found = control.step_metrics(*stable(cutting[2]), 1)
    allowed(given, cutting)
    require(
        found.overshoot < 0.03,
        "The step overshoots. For a given ωn, the damping ratio is set by KP alone.",
        f"It overshoots by {found.overshoot:.1%}.",
    )
    require(
        found.settling_time <= given.settling,
        "The step settles too late. Use the ωn that you are allowed, and do not overdamp.",
    )


@part("The limits on ωn and KA", weight=0)
def limits_on_n_and_ka(given: Given, cutting) -> None:
    stable(cutting[2])
    allowed(given, cutting)


@part("The deflection under load", weight=1.5)
def deflection_under_load(given: Given, cutting) -> None:
    worst = np.abs(stable(cutting[3])[1]).max()
    allowed(given, cutting)
    require(
        worst < given.max_deflection,
        "The load deflects the head too far. Raise the rejection factor, and keep the poles where they are.",
        f"It moves by {worst:.5f} rad.",
    )


def picture(given: Given, cutting) -> Drawing:
    end = 1.5 * given.settling
    step = against(
        cutting[2],
        "step response",
        (0, given.settling, 0, 1.03),
        (given.settling, end, 0.98, 1.02),
        ylim=(0, 1.4),
    )
    load = against(cutting[3], "deflection (mrad)", (0, end, 0, given.max_deflection), scale=1000)
    return viz.figure(step, load, size=(7, 2.8))
