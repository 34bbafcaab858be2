"""A servo for a moving box, tried on a simulated arm: its largest error, and the error that remains."""

import numpy as np

from robolib.checks import Draw, Drawing, Function, Given, once, part

from ..servoing import Trial, error_plot, require_settles, run_trial, work_cell

DURATION = 4
MOST_PIXELS = 15
SETTLING_TIME = 2.5
SETTLED_PIXELS = 1


def given(draw: Draw) -> dict[str, object]:
    along_x = -draw.uniform(0.008, 0.014, step=0.001)
    along_y = draw.sign() * draw.uniform(0.018, 0.022, step=0.001)
    box_offset = draw.uniform(-0.03, 0.03, 2)
    return {
        **work_cell(draw, box_offset),
        "velocity": np.array([along_x, along_y, 0]),
        "delay": draw.integer(3, 4),
    }


@once
def response(given: Given, make_tracker: Function) -> Trial:
    return run_trial(
        make_tracker, given, np.zeros(4), DURATION, box_velocity=given.velocity, delay=given.delay
    )


def require_stays_near(trial: Trial) -> None:
    hint = (
        "The error passes 15 pixels. The gain has to be high enough to keep up, "
        "yet below the limit at which the delay makes the loop unstable."
    )
    require_settles(trial, 0, MOST_PIXELS, hint)


def ends_steady(trial: Trial) -> bool:
    """Whether the error changes by less than a tenth in the last second."""
    last_second = trial.error[trial.t >= trial.t[-1] - 1]
    return bool(np.ptp(last_second) < 0.1 * last_second.mean())


def require_catches_up(trial: Trial) -> None:
    if ends_steady(trial):
        hint = (
            "The camera trails the box by a steady distance. To remove that, a controller needs an integral."
        )
    else:
        hint = "The error is not below 1 pixel in time. Its plot shows whether it creeps or rings."
    require_settles(trial, SETTLING_TIME, SETTLED_PIXELS, hint)


@part("The box never gets far ahead")
def stays_near(response: Trial) -> None:
    require_stays_near(response)


@part("The lag disappears")
def catches_up(response: Trial) -> None:
    require_catches_up(response)


def picture(response: Trial) -> Drawing:
    plot = error_plot(response, SETTLING_TIME, SETTLED_PIXELS, DURATION)
    plot.hline(MOST_PIXELS, "limit", color="red", dash=True)
    return plot.figure(size=(6, 3))
