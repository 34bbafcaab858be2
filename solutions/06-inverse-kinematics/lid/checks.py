"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import viz
from robolib.checks import Draw, Drawing, Given, array, close, expect, part, require, same_angle
from robolib.model import catalogue

from ..shared import distinct, tip


def given(draw: Draw) -> dict[str, object]:
    return {
        "lengths": [draw.uniform(0.4, 0.5, step=0.01), draw.uniform(0.28, 0.35, step=0.01)],
        "H": 0.4,
        "point": [
            -draw.uniform(0.25, 0.45, step=0.01),
            draw.sign() * draw.uniform(0.2, 0.4, step=0.01),
            draw.uniform(0.22, 0.35, step=0.01),
        ],
        "phi": draw.sign() * draw.uniform(0.3, 1.2, step=0.1),
    }


@part("Both branches reach the point", weight=2)
def both_branches_reach_point(given: Given, q_scara: object) -> None:
    q, robot = array(q_scara, (2, 4), "q_scara"), catalogue.scara(given.lengths, given.H)
    expect(
        q,
        lambda q: close(tip(robot, q), [given.point] * 2),
        {
            "The angles are in degrees.": lambda q: q * [np.pi / 180, np.pi / 180, 1, 1],
            "q1 is half a turn out: arctan has lost the quadrant.": lambda q: q + [np.pi, 0, 0, 0],
            "Each shoulder angle is paired with the other branch's elbow.": lambda q: q * [1, -1, 1, 1],
        },
        otherwise="A row misses the point. Find the elbow from the distance, and then a shoulder angle for each elbow.",
    )
    require(distinct(q[:, :2]) == 2, "Both rows have the same elbow.")


@part("Both have the heading")
def both_have_heading(given: Given, q_scara: object) -> None:
    q = array(q_scara, (2, 4), "q_scara")
    require(
        same_angle(q @ [1, 1, 0, -1], [given.phi] * 2),
        "The heading is wrong. Joint 4 turns about a downward axis.",
    )


def picture(given: Given, q_scara: object) -> Drawing:
    scene, arm = (
        viz.Scene2D("Your two rows, from above", xlabel="x (m)", ylabel="y (m)"),
        catalogue.planar_2r(given.lengths),
    )
    for q, color in zip(array(q_scara, (2, 4), "q_scara"), ["blue", "orange"]):
        heading = q @ [1, 1, 0, -1]
        scene.robot(arm, q[:2], color=color, tool=False)
        scene.vector(tip(arm, q[:2])[:2], 0.2 * np.array([np.cos(heading), np.sin(heading)]), color=color)
    scene.vector(
        given.point[:2], 0.12 * np.array([np.cos(given.phi), np.sin(given.phi)]), color="red", legend="target"
    )
    return scene.figure(size=(4.6, 4))
