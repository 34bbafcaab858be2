"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import trajectory
from robolib.checks import Draw, Function, array, close, part, require


def stops(stop, draw: Draw, low, high, hint):
    for _ in range(4):
        a, j = draw.uniform(1, 3), draw.uniform(2, 6)
        v = draw.uniform(low, high) * a**2 / j
        time, distance = array(stop(v, a, j), (2,), "The result of stop")
        run = trajectory.s_curve(0, 1000, speed=v, acceleration=a, jerk=j)
        brakes = run.knots[np.diff(run.knots).argmax() + 1]
        detail = f"stop({v:.3f}, {a:.3f}, {j:.3f}) gave {time:.4g} s and {distance:.4g} m."
        require(not close(time, v / a, 1e-5), "This is the time with unlimited jerk.", detail)
        require(close(time, run.duration - brakes, 1e-5), hint, detail)
        require(
            close(distance, 1000 - run(brakes).position, 1e-5),
            "The time is right but the distance is not. What is the mean speed?",
            detail,
        )


@part("From a high speed")
def from_high_speed(stop: Function, draw: Draw) -> None:
    stops(
        stop, draw, 1.5, 4, "The time is wrong. The area under the acceleration, ramps included, must be v."
    )


@part("From a low speed")
def from_low_speed(stop: Function, draw: Draw) -> None:
    stops(stop, draw, 0.1, 0.7, "The time is wrong when the acceleration is a triangle that never reaches a.")
