"""A servo that commands torques, tried on a simulated arm: its settling time and its largest commands."""

import numpy as np

from robolib import viz
from robolib.checks import Draw, Drawing, Function, Given, once, part, require

from ..servoing import (
    ARM,
    ROUNDING,
    Trial,
    error_plot,
    require_finishes,
    require_halfway,
    require_settles,
    run_trial,
    work_cell,
)

DURATION = 3
SETTLING_TIME = 2
SETTLED_PIXELS = 2.5
LATE = (
    "It settles too late. An error that creeps calls for a stiffer spring or less damping, "
    "and one that rings calls for more damping."
)


def given(draw: Draw) -> dict[str, object]:
    signs = draw.sign(4)
    sizes = [draw.uniform(low, 1.5 * low, step=0.005) for low in (0.03, 0.03, 0.02, 0.2)]
    box_offset = draw.uniform(-0.01, 0.01, 2)
    return {
        **work_cell(draw, box_offset),
        "offset": signs * sizes,
        "payload": draw.uniform(0.1, 0.14, step=0.01),
        "limits": np.array([15, 10, 45, 2.5]),
    }


@once
def response(given: Given, make_spring: Function) -> Trial:
    return run_trial(make_spring, given, given.offset, DURATION, takes_torques=True)


def require_within_limits(given: Given, trial: Trial) -> None:
    require_finishes(trial)
    require_halfway(trial)
    peaks = np.abs(trial.commands).max(axis=0)
    require(
        peaks <= ROUNDING * given.limits,
        "A command passes its limit. Each is the sum of the weight, the springs and the damper on its joint.",
        f"The largest commands are {peaks.round(1).tolist()}.",
    )


@part("On time")
def is_on_time(response: Trial) -> None:
    require_settles(response, SETTLING_TIME, SETTLED_PIXELS, LATE)


@part("Within the limits")
def is_within_limits(given: Given, response: Trial) -> None:
    require_within_limits(given, response)


def picture(given: Given, response: Trial) -> Drawing:
    error = error_plot(response, SETTLING_TIME, SETTLED_PIXELS, DURATION)
    effort = viz.Plot("time (s)", "command / limit")
    effort.hspan(-1, 1, color="green")
    times = response.t[: len(response.commands)]
    effort.curve(times, response.commands / given.limits, list(ARM.joint_names))
    return viz.figure(error, effort, size=(7.4, 3))
