"""A tracking law for a redundant arm, judged by the stroke that it makes in a simulation."""

from dataclasses import dataclass

import numpy as np

from robolib import kinematics, viz
from robolib.checks import Array, Draw, Drawing, Function, Given, array, once, part, require
from robolib.geometry import so3
from robolib.model import Robot, catalogue

from ..shared import tip

TIME_STEP = 0.02
STEPS = 100
#: The tip has this many steps to catch up with its target.
SETTLING_STEPS = 25
MAX_RATE = 2.5


def given(draw: Draw) -> dict[str, object]:
    scale = draw.uniform(0.9, 1.2, step=0.05)
    side = draw.sign()
    turn = draw.uniform(-1, 1, step=0.05)

    def placed(x: float, y: float) -> Array:
        return (scale * so3.rot_z(turn) @ [x, side * y, 0]).round(3)

    return {
        "lengths": (scale * np.array([0.6, 0.5, 0.4])).round(3),
        "q0": side * np.array([0.6, -0.4, -0.6]) + [turn, 0, 0],
        "end": placed(0.75, 0.15),
        "centre": placed(0.22, 0.66),
        "clearance": round(0.18 * scale, 3),
    }


@dataclass(frozen=True)
class Stroke:
    """`q` and `targets` have a row for each instant."""

    robot: Robot
    q: Array
    targets: Array


def simulate(given: Given, rates: Function) -> Stroke:
    robot = catalogue.planar_3r(given.lengths)
    start = tip(robot, given.q0) + np.array([0, 0.02, 0])
    targets = np.linspace(start, given.end, STEPS + 1)
    velocity = (given.end - start) / (STEPS * TIME_STEP)
    q = [given.q0]
    for target in targets[:-1]:
        qd = array(rates(q[-1], target, velocity), (3,), "The result")
        q.append(q[-1] + TIME_STEP * qd)
    return Stroke(robot, np.array(q), targets)


@once
def stroke(given: Given, rates: Function) -> Stroke:
    return simulate(given, rates)


def largest_error(stroke: Stroke) -> float:
    errors = np.linalg.norm(tip(stroke.robot, stroke.q) - stroke.targets, axis=1)
    return float(errors[SETTLING_STEPS:].max())


def least_distance(stroke: Stroke, centre: Array) -> float:
    return min(kinematics.obstacle_goal(stroke.robot, q, centre)[0] for q in stroke.q)


def fastest_rate(stroke: Stroke) -> float:
    return float(np.abs(np.diff(stroke.q, axis=0)).max() / TIME_STEP)


def require_tracking(stroke: Stroke) -> None:
    error = largest_error(stroke)
    require(
        error < 1e-3,
        "The tip strays more than 1 mm from its target. "
        "Work out the equation that the error obeys under your law, and how fast it decays.",
        f"The error reaches {1000 * error:.1f} mm.",
    )


@part("The tip follows the line")
def follows_the_line(stroke: Stroke) -> None:
    require_tracking(stroke)


@part("It does so clear of the duct, within the speed limit", weight=2)
def is_safe(given: Given, stroke: Stroke) -> None:
    require_tracking(stroke)
    distance = least_distance(stroke, given.centre)
    require(
        distance > given.clearance,
        "The arm comes too near the duct. A self-motion can push it away without moving the tip.",
        f"It comes within {distance:.3f} m.",
    )
    rate = fastest_rate(stroke)
    require(
        rate <= MAX_RATE + 1e-5,
        "A joint turns too fast. Find when that happens, and which term of your law is large then.",
        f"It reaches {rate:.2f} rad/s.",
    )


def picture(given: Given, stroke: Stroke) -> Drawing:
    scene = viz.Scene2D()
    scene.circle(given.clearance, given.centre[:2], color="red")
    scene.line(stroke.targets[:, :2], color="purple")
    for step in (0, 33, 66, STEPS):
        scene.robot(stroke.robot, stroke.q[step], ghost=step < STEPS, tool=False)
    return scene.figure(size=(5, 3.8))
