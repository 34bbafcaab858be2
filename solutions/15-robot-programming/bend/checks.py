"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import programming
from robolib.checks import Draw, Given, expect, number, part, require
from robolib.programming import Move


def given(draw: Draw) -> dict[str, object]:
    return {
        "length": draw.uniform(0.3, 0.5, step=0.01),
        "degrees": 5 * draw.choice([10, 11, 12, 13, 14, 22, 23, 24]),
        "acceleration": draw.uniform(2, 5, step=0.5),
        "miss": draw.uniform(0.006, 0.015, step=0.001),
    }


def route_at(given: Given, v, degrees, path="via"):
    require(0.01 < v < 10, "v_corner should be a positive speed in m/s.")
    end = given.length * np.array([np.cos(np.radians(degrees)), np.sin(np.radians(degrees)), 0])
    return programming.tip_path(Move([[0, 0, 0], end], v, given.acceleration, path), [-given.length, 0, 0])


@part("The corner is missed by just the allowance")
def corner_is_missed_by_just_allowance(given: Given, v_corner: object) -> None:
    def fits(degrees):
        path = route_at(given, number(v_corner, "v_corner"), degrees)
        return abs(np.linalg.norm(path(path.duration / 2).position) / given.miss - 1) < 0.021

    expect(
        given.degrees,
        fits,
        {
            "You used the angle between the legs. The formula takes the turn of the direction.": lambda d: (
                180 - d
            )
        },
        otherwise="At this speed the blend does not miss by the allowance. Start from the change in velocity.",
    )


@part("The time at your speed")
def time_at_your_speed(given: Given, v_corner: object, t_route: object) -> None:
    v, t = number(v_corner, "v_corner"), number(t_route, "t_route")
    expect(
        "via",
        lambda path: abs(t / route_at(given, v, given.degrees, path).duration - 1) < 0.011,
        {"This is the time with a stop at the corner.": lambda _: "line"},
        otherwise="Add the time at full speed to the cost of one start and one stop.",
    )
