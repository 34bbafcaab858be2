"""A blended corner. The library plans the route at the student's speed, and the checks measure that route."""

import numpy as np

from robolib import programming
from robolib.checks import Draw, Given, close, expect, number, once, part, require
from robolib.programming import Move
from robolib.trajectory import Trajectory


def given(draw: Draw) -> dict[str, object]:
    return {
        "length": draw.uniform(0.3, 0.5, step=0.01),
        "degrees": 5 * draw.choice([10, 11, 12, 13, 14, 22, 23, 24]),
        "acceleration": draw.uniform(2, 5, step=0.5),
        "miss": draw.uniform(0.006, 0.015, step=0.001),
    }


@once
def leg_speed(v_corner: object) -> float:
    speed = number(v_corner, "v_corner")
    require(0.01 < speed < 10, "v_corner should be a speed in m/s, between 0.01 and 10.")
    return speed


def route(given: Given, speed: float, degrees: float, path: str) -> Trajectory:
    """The motion along both legs, with the corner at the origin."""
    turn = np.radians(degrees)
    start = [-given.length, 0, 0]
    end = given.length * np.array([np.cos(turn), np.sin(turn), 0])
    return programming.tip_path(Move([[0, 0, 0], end], speed, given.acceleration, path), start)


@part("The corner is missed by just the allowance")
def uses_the_allowance(given: Given, leg_speed: float) -> None:
    def miss(degrees: float) -> float:
        motion = route(given, leg_speed, degrees, "via")
        return float(np.linalg.norm(motion(motion.duration / 2).position))

    # An error of 1% in the speed is one of 2% in the miss.
    expect(
        given.degrees,
        lambda degrees: close(np.sqrt(miss(degrees) / given.miss), 1, 0.0105),
        {"You used the angle between the legs, not the turn of the direction.": lambda turn: 180 - turn},
        otherwise="At this speed the miss is not the allowance. Start from the change in velocity.",
        detail=f"It misses by {1000 * miss(given.degrees):.1f} mm.",
    )


@part("The time at your speed")
def takes_that_time(given: Given, leg_speed: float, t_route: object) -> None:
    seconds = number(t_route, "t_route")
    expect(
        "via",
        lambda path: close(seconds / route(given, leg_speed, given.degrees, path).duration, 1, 0.011),
        {"This is the time with a stop at the corner.": lambda _: "line"},
        otherwise="At your speed the route takes another time. Starting and stopping take time too.",
    )
