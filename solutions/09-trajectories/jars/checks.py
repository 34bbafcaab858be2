"""The quickest stop with a limited jerk, compared with the end of one of the library's S-curves."""

import numpy as np

from robolib import trajectory
from robolib.checks import Draw, Function, call_text, close, number, part, require, unpack

TOLERANCE = 1e-5
#: So long that every S-curve here has a cruise, and that this is its longest phase.
TRACK = 1000


def require_stop(stop: Function, v: float, a: float, j: float, wrong_time: str) -> None:
    result = unpack(stop(v, a, j), 2, "The result of stop")
    time = number(result[0], "The time")
    distance = number(result[1], "The distance")
    detail = f"{call_text(stop, v, a, j)} gave {time:.4g} s and {distance:.4g} m."

    run = trajectory.s_curve(0, TRACK, speed=v, acceleration=a, jerk=j)
    cruise_ends = run.knots[np.diff(run.knots).argmax() + 1]
    require(not close(time, v / a, TOLERANCE), "This is the time with unlimited jerk.", detail)
    require(close(time, run.duration - cruise_ends, TOLERANCE), wrong_time, detail)
    require(
        close(distance, TRACK - run(cruise_ends).position, TOLERANCE),
        "The time is right but the distance is not. What is the mean speed?",
        detail,
    )


def try_speeds(stop: Function, draw: Draw, low: float, high: float, wrong_time: str) -> None:
    for _ in range(4):
        a = draw.uniform(1, 3)
        j = draw.uniform(2, 6)
        v = draw.uniform(low, high) * a**2 / j
        require_stop(stop, v, a, j, wrong_time)


@part("From a high speed")
def from_a_high_speed(stop: Function, draw: Draw) -> None:
    hint = "The time is wrong for a stop that reaches the limit a. Sketch the acceleration against time."
    try_speeds(stop, draw, 1.5, 4, hint)


@part("From a low speed")
def from_a_low_speed(stop: Function, draw: Draw) -> None:
    hint = "The time is wrong for a stop that never reaches a. Sketch the acceleration against time."
    try_speeds(stop, draw, 0.1, 0.7, hint)
