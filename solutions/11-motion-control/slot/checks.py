"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import dynamics, kinematics, model, viz
from robolib.checks import Draw, Drawing, Function, Given, array, once, part, require

from ..shared import DOWN, function, record, stable


def given(draw: Draw) -> dict[str, object]:
    arm = model.catalogue.planar_2r((0.5, 0.4), (draw.integer(4, 7), draw.integer(3, 5)))
    q = np.array([draw.uniform(-0.9, 0), draw.uniform(1.4, 1.7)])
    return {
        "arm": arm,
        "goal": kinematics.forward(arm, q)[:2, 3].round(3),
        "angle": draw.sign() * draw.uniform(0.35, 1.1, step=0.05),
        "soft": draw.integer(6, 10) * 50,
        "stiff": draw.integer(15, 25) * 100,
        "_q": q,
    }


def held(given: Given, hold_card, offset, force):
    """The tip's displacement along and across the slot, under a force given along the same axes."""
    axes = np.array([[np.cos(given.angle), np.sin(given.angle)], [-np.sin(given.angle), np.cos(given.angle)]])
    wrench = np.r_[0, 0, 0, force @ axes, 0]
    plant = dynamics.Plant(given.arm, DOWN, environment=(lambda t, T, V: wrench) if force.any() else None)
    law = lambda t, q, qd: array(function(hold_card, "hold_card")(q, qd), (2,), "The result")
    run = dynamics.simulate(plant, law, given._q + offset, duration=1.8, dt=0.005, substeps=1, bound=30)
    return record(run, (kinematics.forward(given.arm, run.q)[:, :2, 3] - given.goal) @ axes.T, True)


@once
def released(given: Given, draw: Draw, hold_card: Function):
    return held(given, hold_card, draw.sign() * draw.uniform(0.06, 0.09, 2), np.zeros(2))


@once
def pushed(given: Given, draw: Draw, hold_card: Function):
    force = draw.sign(2) * draw.uniform(10, 14, 2)
    return {**held(given, hold_card, 0, force), "wanted": force / [given.soft, given.stiff]}


@part("It returns to the goal")
def it_returns_to_goal(released) -> None:
    t, x = stable(released)
    late = x[t >= 1.5]
    require(
        np.linalg.norm(late, axis=1) < 1e-3,
        "The tip rests away from the goal. Is gravity compensated, and along the right axis?"
        if np.ptp(late, axis=0).max() < 1e-4
        else "The tip is still moving after 1.5 s. Choose the damping to suit the stiffness and a mass of a few kilograms.",
    )


@part("It yields as specified", weight=2)
def it_yields_as_specified(pushed) -> None:
    t, x = stable(pushed)
    require(
        np.abs(x[t >= 1.5] / pushed["wanted"] - 1) < 0.03,
        "The displacement is not that of the two springs. The stiffness matrix is diagonal along the slot's axes, so rotate the error into them and the force back.",
        f"Along and across, it is {x[-1].round(4)} m and should be {pushed['wanted'].round(4)} m.",
    )


def picture(released, pushed) -> Drawing:
    plots = []
    for title, response, wanted in ("released", released, [0]), ("pushed", pushed, pushed["wanted"]):
        plot = viz.Plot("time (s)", "displacement (mm)", title=title).curve(
            response["t"], 1000 * response["y"], ["along", "across"]
        )
        for x in wanted:
            margin = 30 * abs(x) or 1
            plot.band([1.5, 1.8], [1000 * x - margin] * 2, [1000 * x + margin] * 2, color="green").point(
                [1.8, 1000 * x], color="green"
            )
        plots.append(plot)
    return viz.figure(*plots, size=(7, 2.8))
