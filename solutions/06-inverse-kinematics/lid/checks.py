"""The two branches of a SCARA, tested by putting them through the forward kinematics."""

import numpy as np

from robolib import viz
from robolib.checks import (
    Array,
    Draw,
    Drawing,
    Function,
    Given,
    array,
    close,
    expect,
    part,
    require,
    same_angle,
)
from robolib.model import catalogue

from ..shared import tip


def given(draw: Draw) -> dict[str, object]:
    lengths = [draw.uniform(0.4, 0.5, step=0.01), draw.uniform(0.28, 0.35, step=0.01)]
    x = -draw.uniform(0.25, 0.45, step=0.01)
    y = draw.sign() * draw.uniform(0.2, 0.4, step=0.01)
    z = draw.uniform(0.22, 0.35, step=0.01)
    phi = draw.sign() * draw.uniform(0.3, 1.2, step=0.1)
    return {"lengths": lengths, "H": 0.4, "point": [x, y, z], "phi": phi}


def headings(q: Array) -> Array:
    return q[:, 0] + q[:, 1] - q[:, 3]


def in_radians(q: Array) -> Array:
    """Joint 3 slides, so it keeps its value."""
    degree = np.pi / 180
    return q * [degree, degree, 1, degree]


def half_a_turn_on(q: Array) -> Array:
    return q + np.array([np.pi, 0, 0, 0])


@part("Both branches reach the point", weight=2)
def reach_the_point(given: Given, q_scara: object) -> None:
    q = array(q_scara, (2, 4), "q_scara")
    robot = catalogue.scara(given.lengths, given.H)
    wanted = np.array([given.point, given.point])
    mistakes: dict[str, Function] = {
        "The angles are in degrees.": in_radians,
        "q1 is half a turn out, as when arctan has lost the quadrant.": half_a_turn_on,
        "Each shoulder angle is paired with the other branch's elbow.": lambda q: q * [1, -1, 1, 1],
    }
    if close(tip(robot, q)[:, :2], wanted[:, :2]):
        otherwise = "Seen from above the tool is in place, but its height is wrong."
    else:
        otherwise = (
            "A row misses the point. "
            "Find the elbow from the distance, and then a shoulder angle for each elbow."
        )
    expect(q, lambda q: close(tip(robot, q), wanted), mistakes, otherwise=otherwise)
    bends = np.sin(q[:, 1])
    require(bends[0] * bends[1] < 0, "Both rows have the same elbow.")


@part("Both have the heading")
def have_the_heading(given: Given, q_scara: object) -> None:
    mistakes: dict[str, Function] = {
        "The angles are in degrees.": in_radians,
        "q4 has the wrong sign: joint 4 turns about a downward axis.": lambda q: q * [1, 1, 1, -1],
    }
    expect(
        array(q_scara, (2, 4), "q_scara"),
        lambda q: same_angle(headings(q), [given.phi, given.phi]),
        mistakes,
        otherwise="In at least one row, q1 + q2 − q4 is not the heading.",
    )


def along(heading: float) -> Array:
    return np.array([np.cos(heading), np.sin(heading)])


def picture(given: Given, q_scara: object) -> Drawing:
    rows = array(q_scara, (2, 4), "q_scara")
    arm = catalogue.planar_2r(given.lengths)
    scene = viz.Scene2D("Your two rows, from above", xlabel="x (m)", ylabel="y (m)")
    for q, heading, color in zip(rows, headings(rows), ["blue", "orange"], strict=True):
        scene.robot(arm, q[:2], color=color, tool=False)
        scene.vector(tip(arm, q[:2])[:2], 0.2 * along(heading), color=color)
    scene.vector(given.point[:2], 0.12 * along(given.phi), color="red", legend="target")
    return scene.figure(size=(4.6, 4))
