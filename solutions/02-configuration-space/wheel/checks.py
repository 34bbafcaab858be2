"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import viz
from robolib.checks import Draw, Drawing, Given, array, once, part, require, same_angle
from robolib.kinematics import constraints


def given(draw: Draw) -> dict[str, object]:
    radius = draw.uniform(0.15, 0.3, step=0.01)
    x, y = draw.uniform(-0.6, 0.6, step=0.05), draw.sign() * draw.uniform(0.8, 1.5, step=0.05)
    distance = float(np.hypot(x, y))
    roll = round((distance / radius + draw.uniform(1.5, 4.5)) % (2 * np.pi), 2)
    return {
        "radius": radius,
        "goal": np.array([x, y, draw.uniform(-3, 3, step=0.1), roll]),
        "budget": round(distance + 5.5 * radius, 2),
    }


@once
def plan(moves: object):
    moves = array(moves, (None, 2), "moves")
    require(1 <= len(moves) <= 6, "Use from one to six moves.")
    return moves


def arrives(given: Given, plan, valve):
    end = constraints.roll_coin(np.zeros(4), plan, given.radius)[-1]
    where = f"It ends at {end.round(3)}."
    require(
        np.hypot(*(end - given.goal)[:2]) <= 0.002,
        "The wheel ends in the wrong place. A move is (turn, roll) in radians, and rolling covers radius × angle.",
        where,
    )
    require(
        same_angle(end[2], given.goal[2], 0.01),
        "The heading is wrong. A turn on the spot changes nothing else.",
        where,
    )
    require(
        not valve or same_angle(end[3], given.goal[3], 0.01),
        "The valve is in the wrong place. The rolling angle depends on the length of the route, so take a detour.",
        where,
    )


@part("Position and heading", weight=2)
def position_and_heading(given: Given, plan) -> None:
    arrives(given, plan, valve=False)


@part("The valve too", weight=3)
def valve_too(given: Given, plan) -> None:
    arrives(given, plan, valve=True)


@part("Within the budget", weight=2)
def within_budget(given: Given, plan) -> None:
    arrives(given, plan, valve=True)
    rolled = given.radius * np.abs(plan[:, 1]).sum()
    require(
        rolled <= given.budget,
        "The route is too long. Less than one extra turn of the wheel is enough.",
        f"It is {rolled:.2f} m.",
    )


def picture(given: Given, plan) -> Drawing:
    path = constraints.roll_coin(np.zeros(4), np.repeat(plan / 60, 60, axis=0), given.radius)
    scene = viz.Scene2D(xlabel="$x$ (m)", ylabel="$y$ (m)").line(path[:, :2], color="blue")
    for q, color, text in (
        (path[0], "gray", "start"),
        (given.goal, "green", "goal"),
        (path[-1], "orange", None),
    ):
        scene.planar(*q[:3]).rectangle([2 * given.radius, 0.04], color=color).point([0, 0], text, color=color)
    return scene.figure(size=(4.5, 4))
