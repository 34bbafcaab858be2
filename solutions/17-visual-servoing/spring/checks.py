"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import viz
from robolib.checks import Draw, Drawing, Function, Given, once, part, require

from ..shared import ARM, error_plot, settles, survives, trial, work_cell


def given(draw: Draw) -> dict[str, object]:
    offset = draw.sign(4) * [draw.uniform(low, 1.5 * low, step=0.005) for low in (0.03, 0.03, 0.02, 0.2)]
    cell = work_cell(draw, draw.uniform(-0.01, 0.01, 2))
    return {
        **cell,
        "offset": offset,
        "payload": draw.uniform(0.1, 0.14, step=0.01),
        "limits": np.array([15, 10, 45, 2.5]),
    }


@once
def response(given: Given, make_spring: Function):
    return trial(make_spring, given, given.offset, 3, torques=True)


def within_limits(given: Given, result):
    survives(result[0])
    require(
        result[1][-1] < result[1][0] / 2,
        "The camera should get at least halfway to the goal. Is gravity compensated?",
    )
    peaks = np.abs(result[2]).max(axis=0)
    require(
        peaks <= given.limits + 1e-6,
        "A command passes its limit. Soften the spring that acts on that joint.",
        f"The peaks are {peaks.round(1)}.",
    )


@part("On time")
def on_time(response) -> None:
    settles(
        response,
        2,
        2.5,
        "It settles too late. If it creeps, a spring is too soft for its damper; if it rings, add damping.",
    )


@part("Within the limits")
def checks_within_limits(given: Given, response) -> None:
    within_limits(given, response)


def picture(given: Given, response) -> Drawing:
    run, _, commands = response
    effort = viz.Plot("time (s)", "command / limit").hspan(-1, 1, color="green")
    effort.curve(run.t[: len(commands)], commands / given.limits, list(ARM.joint_names))
    return viz.figure(error_plot(response, 2, 2.5, 3), effort, size=(7.4, 3))
