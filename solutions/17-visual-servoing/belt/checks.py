"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib.checks import Draw, Drawing, Function, Given, once, part

from ..shared import error_plot, settles, trial, work_cell


def given(draw: Draw) -> dict[str, object]:
    velocity = np.array(
        [-draw.uniform(0.008, 0.014, step=0.001), draw.sign() * draw.uniform(0.018, 0.022, step=0.001), 0]
    )
    return {
        **work_cell(draw, draw.uniform(-0.03, 0.03, 2)),
        "velocity": velocity,
        "delay": int(draw.integer(3, 4)),
    }


@once
def response(given: Given, make_tracker: Function):
    return trial(make_tracker, given, np.zeros(4), 4, belt=given.velocity, delay=given.delay)


def stays_near(result):
    settles(
        result,
        0,
        15,
        "The box gets too far ahead, or the loop is unstable. The gain must be high enough, yet below the limit that the delay sets.",
    )


def catches_up(result):
    settles(
        result,
        2.5,
        1,
        "An error remains. If it is steady, the controller needs an integral; if it rings, the gains are too high for the delay.",
    )


@part("The box never gets far ahead")
def box_never_gets_far_ahead(response) -> None:
    stays_near(response)


@part("The lag disappears")
def lag_disappears(response) -> None:
    catches_up(response)


def picture(response) -> Drawing:
    return error_plot(response, 2.5, 1, 4).hline(15, "limit", color="red", dash=True).figure(size=(6, 3))
