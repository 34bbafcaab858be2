"""A 2R arm of the student's design. It is run along the edge, and its rates and torques are measured."""

from dataclasses import dataclass

import numpy as np

from robolib import kinematics, viz
from robolib.checks import Array, Draw, Drawing, Given, array, once, part, require
from robolib.model import catalogue

JOINT_NAMES = ("shoulder", "elbow")
#: A length that is typed to four decimals may lie this far past a limit.
SLACK = 1e-4
#: The same allowance for a rate or a torque, as a share of its limit.
MOST_SHARE = 1.001


def given(draw: Draw) -> dict[str, object]:
    width = draw.uniform(0.25, 0.9, step=0.01)
    speed = draw.uniform(0.2, 0.5, step=0.05)
    push = draw.uniform(30, 80, step=5)
    depth = round(draw.uniform(0.8, 1.05) * width, 2)
    drag = round(draw.sign() * draw.uniform(0.15, 0.45) * push)
    return {
        "width": width,
        "depth": depth,
        "speed": speed,
        "force": np.array([drag, push]),
        "max_rate": round(1.32 * speed / depth, 2),
        "max_torque": round(0.7 * push * width, 1),
    }


@dataclass(frozen=True)
class Stroke:
    """The arm at each position x along the edge. Rates and torques are shares of their limits."""

    x: Array
    q: Array
    rates: Array
    torques: Array


def postures(X: Array, Y: float, L1: float, L2: float) -> Array:
    """The joint angles that put the tip at each (X, Y) from the shoulder."""
    cosine = (X**2 + Y**2 - L1**2 - L2**2) / (2 * L1 * L2)
    require(cosine < 1, "Part of the edge is out of reach: it is too far from the shoulder.")
    require(cosine > -1, "Part of the edge is out of reach: it is too near the shoulder.")
    q2 = np.arccos(cosine)
    q1 = np.arctan2(Y, X) - np.arctan2(L2 * np.sin(q2), L1 + L2 * cosine)
    return np.column_stack([q1, q2])


@once
def stroke(given: Given, base: object, lengths: object) -> Stroke:
    base_x, base_y = array(base, (2,), "base")
    L1, L2 = array(lengths, (2,), "lengths")
    w = given.width
    require(
        -given.depth - SLACK <= base_y <= -0.4 * w + SLACK,
        "The shoulder is outside the cell: its y must be between −cell.depth and −0.4 w.",
    )
    for length in (L1, L2):
        require(
            0.2 * w - SLACK <= length <= 1.5 * w + SLACK, "Each link must be between 0.2 w and 1.5 w long."
        )

    x = np.linspace(0, w, 201)
    q = postures(x - base_x, -base_y, L1, L2)
    rates = np.gradient(q, x / given.speed, axis=0, edge_order=2)
    wrench = [*given.force, 0, 0, 0, 0]
    torques = kinematics.joint_torques(catalogue.planar_2r([L1, L2]), q, wrench, "geometric")
    return Stroke(x, q, np.abs(rates) / given.max_rate, np.abs(torques) / given.max_torque)


def require_within_limit(shares: Array, complaint: str) -> None:
    worst = shares.max(axis=0)
    require(
        worst <= MOST_SHARE,
        f"The {JOINT_NAMES[worst.argmax()]} {complaint}",
        f"It needs {worst.max():.3f} times the limit.",
    )


@part("It fits and reaches")
def fits_and_reaches(stroke: Stroke) -> None:
    """Computing `stroke` has tested this."""


@part("The rates", weight=2)
def slow_enough(stroke: Stroke) -> None:
    require_within_limit(
        stroke.rates, "turns too fast. Rates are low with long levers and a well bent elbow."
    )


@part("The torques", weight=2)
def strong_enough(stroke: Stroke) -> None:
    require_within_limit(
        stroke.torques,
        "needs too much torque. Its lever arm is its distance from the line of the force, which is slanted.",
    )


@part("Both at once", weight=3)
def both_at_once(stroke: Stroke) -> None:
    require(
        max(stroke.rates.max(), stroke.torques.max()) <= MOST_SHARE,
        "The design must meet both limits together. Which distances lower a rate without raising a torque?",
    )


def picture(given: Given, base: object, lengths: object, stroke: Stroke) -> Drawing:
    robot = catalogue.planar_2r(array(lengths, (2,), "lengths"))
    scene = viz.Scene2D(xlabel="x (m)", ylabel="y (m)")
    scene.line([[0, 0], [given.width, 0]], color="orange", width=3)
    shoulder = scene.at([*array(base, (2,), "base"), 0])
    shoulder.robot(robot, stroke.q[0], ghost=True, tool=False)
    shoulder.robot(robot, stroke.q[-1], ghost=True, tool=False)
    shoulder.robot(robot, stroke.q[len(stroke.q) // 2], tool=False)

    plot = viz.Plot("position along the edge (m)", "share of the limit", ylim=(0, 2))
    plot.hline(1)
    plot.curve(stroke.x, stroke.rates, ["shoulder rate", "elbow rate"])
    plot.curve(stroke.x, stroke.torques, ["shoulder torque", "elbow torque"])
    return viz.figure(scene, plot, size=(8, 3.6))
