"""A plan for parking a wheel, judged by rolling it out with the library."""

import numpy as np

from robolib import viz
from robolib.checks import Array, Draw, Drawing, Given, array, close, once, part, require, same_angle
from robolib.kinematics import constraints


def given(draw: Draw) -> dict[str, object]:
    radius = draw.uniform(0.15, 0.3, step=0.01)
    x = draw.uniform(-0.6, 0.6, step=0.05)
    y = draw.sign() * draw.uniform(0.8, 1.5, step=0.05)
    distance = float(np.hypot(x, y))
    roll = round((distance / radius + draw.uniform(1.5, 4.5)) % (2 * np.pi), 2)
    heading = draw.uniform(-3, 3, step=0.1)
    return {
        "radius": radius,
        "goal": np.array([x, y, heading, roll]),
        "budget": round(distance + 5.5 * radius, 2),
    }


@once
def plan(moves: object) -> Array:
    found = array(moves, (None, 2), "moves")
    require(1 <= len(found) <= 6, "Use from one to six moves.")
    return found


@once
def end(given: Given, plan: Array) -> Array:
    return constraints.roll_coin(np.zeros(4), plan, given.radius)[-1]


@part("Position and heading", weight=2)
def position_and_heading(given: Given, end: Array) -> None:
    where = f"It ends at {end.round(3)}."
    miss = np.linalg.norm(end[:2] - given.goal[:2])
    require(
        close(miss, 0, 0.002),
        "The wheel ends in the wrong place. Follow your moves one at a time with constraints.roll_coin.",
        where,
    )
    require(
        same_angle(end[2], given.goal[2], 0.01),
        "The heading is wrong. A turn on the spot changes nothing else.",
        where,
    )


@part("The valve too", weight=3)
def valve_too(given: Given, end: Array) -> None:
    position_and_heading(given, end)
    require(
        same_angle(end[3], given.goal[3], 0.01),
        "The valve is in the wrong place. The rolling angle depends on the length of the route.",
        f"It ends at {end.round(3)}.",
    )


@part("Within the budget", weight=2)
def within_budget(given: Given, plan: Array, end: Array) -> None:
    valve_too(given, end)
    rolled = given.radius * np.abs(plan[:, 1]).sum()
    require(
        rolled <= given.budget + 1e-4,  # Four decimals may put a route on the limit just past it.
        "The route is too long. Less than one extra turn of the wheel is enough.",
        f"It is {rolled:.3f} m.",
    )


def draw_wheel(scene: viz.Scene2D, radius: float, q: Array, color: str, label: str | None = None) -> None:
    x, y, heading, _ = q
    wheel = scene.planar(x, y, heading)
    wheel.rectangle([2 * radius, 0.04], color=color)
    wheel.point([0, 0], label, color=color)


def picture(given: Given, plan: Array) -> Drawing:
    small_moves = np.repeat(plan / 60, 60, axis=0)
    path = constraints.roll_coin(np.zeros(4), small_moves, given.radius)
    scene = viz.Scene2D(xlabel="$x$ (m)", ylabel="$y$ (m)")
    scene.line(path[:, :2], color="blue")
    draw_wheel(scene, given.radius, path[0], "gray", "start")
    draw_wheel(scene, given.radius, given.goal, "green", "goal")
    draw_wheel(scene, given.radius, path[-1], "orange")
    return scene.figure(size=(4.5, 4))
