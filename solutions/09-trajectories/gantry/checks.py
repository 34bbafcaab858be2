"""The shortest times of a straight move of two axes, compared with the library's."""

import numpy as np

from robolib import trajectory
from robolib.checks import Draw, Given, close, part, require

from ...reading import positive


def given(draw: Draw) -> dict[str, object]:
    return {
        "step": np.array([draw.uniform(1.5, 2, step=0.05), -draw.uniform(0.7, 0.95, step=0.05)]),
        "speed": np.array([draw.uniform(0.7, 1, step=0.05), draw.uniform(0.8, 1, step=0.05)]),
        "acceleration": np.array([draw.uniform(4, 6, step=0.5), draw.uniform(0.6, 0.9, step=0.05)]),
    }


def shortest_time(given: Given, profile: str, axes: list[int]) -> float:
    """The duration if only these axes had to move."""
    move = trajectory.fastest(
        np.zeros(len(axes)),
        given.step[axes],
        profile,
        speed=given.speed[axes],
        acceleration=given.acceleration[axes],
    )
    return move.duration


def require_shortest(given: Given, profile: str, answer: object, name: str) -> None:
    T = positive(answer, name)
    wanted = shortest_time(given, profile, [0, 1])
    if any(close(T, shortest_time(given, profile, [axis])) for axis in (0, 1)):
        hint = (
            f"{name} suits one axis alone. "
            "On a straight line both share one s(t), and each may set a different limit on it."
        )
    elif wanted > T:
        hint = f"{name} is too short: an axis breaks a limit."
    else:
        hint = f"{name} is longer than it need be."
    require(close(T, wanted), hint)


@part("The quintic")
def quintic(given: Given, T_quintic: object) -> None:
    require_shortest(given, "quintic", T_quintic, "T_quintic")


@part("The trapezoid")
def trapezoid(given: Given, T_trapezoid: object) -> None:
    require_shortest(given, "trapezoid", T_trapezoid, "T_trapezoid")
