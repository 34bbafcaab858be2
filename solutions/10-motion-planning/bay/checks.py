"""Inputs that back a forklift into a bay. They are driven, and the motion is proved free."""

from typing import NamedTuple

import numpy as np

from robolib import planning, viz
from robolib.checks import Array, Draw, Drawing, Given, Hint, array, once, part, require, same_angle

from ...floors import place
from ..shared import ROOM, floor_plan

#: An input that is typed to four decimals may lie this far past a limit.
SLACK = 1e-3


class Drive(NamedTuple):
    poses: Array
    first_contact: Array | None


def given(draw: Draw) -> dict[str, object]:
    middle = draw.uniform(4.5, 7, step=0.1)
    left_wall = planning.rectangle([0, middle - 0.55], [0, 2])
    right_wall = planning.rectangle([middle + 0.55, 10], [0, 2])
    return {
        "shape": planning.rectangle([-0.4, 0.4], [-0.25, 0.25]),
        "obstacles": [left_wall, right_wall],
        "start": np.array([0, 1, draw.uniform(3.4, 4.8, step=0.1)]),
        "goal": np.array([np.pi / 2, middle, draw.uniform(0.7, 1.1, step=0.1)]),
    }


def start_and_goal(given: Given) -> viz.Scene2D:
    scene = floor_plan(given.obstacles)
    for pose, color in [(given.start, "green"), (given.goal, "blue")]:
        forklift = place(scene, pose)
        forklift.polygon(given.shape, color=color)
        forklift.arrow([0, 0], [0.7, 0], color=color)
    return scene


def figure(given: Given) -> Drawing:
    return start_and_goal(given).figure((5.5, 3.6))


@once
def driven(given: Given, inputs: object) -> Drive:
    rows = array(inputs, (None, 3), "inputs")
    v, omega, T = rows.T
    require(1 <= len(rows) <= 60, "Give 1 to 60 rows (v, ω, T).")
    require((T >= 0) & (T <= 20), "Each T must be from 0 to 20 s.")
    require(np.abs(v) <= 1 + SLACK, "A row is faster than 1 m/s.")
    require(np.abs(omega) <= np.abs(v) + SLACK, "A row turns too tightly: its radius |v/ω| is below 1 m.")
    # Chords of at most 5 cm stay within 0.4 mm of the arcs.
    samples = 2 + int(20 * T.max())
    poses = planning.unicycle_path(given.start, rows, samples)
    space = planning.polygon_space(given.shape, given.obstacles, ROOM)
    return Drive(poses, space.first_contact(poses))


@part("The forklift reaches the goal untouched")
def reaches_the_goal(given: Given, driven: Drive) -> None:
    if driven.first_contact is not None:
        raise Hint(
            "The forklift hits something or leaves the floor. The picture shows it there in red.",
            f"That is at the pose {driven.first_contact.round(2)}.",
        )
    end = driven.poses[-1]
    ending = f"It ends at the pose {end.round(2)}."
    distance = np.linalg.norm(end[1:] - given.goal[1:])
    require(distance <= 0.3 + SLACK, "The forklift stops too far from the goal.", ending)
    require(
        not same_angle(end[0], given.goal[0] + np.pi, 0.3),
        "The forklift faces the wrong way. It has to reverse in.",
        ending,
    )
    require(same_angle(end[0], given.goal[0], 0.3 + SLACK), "The heading is over 0.3 rad off.", ending)


def picture(given: Given, driven: Drive) -> Drawing:
    poses, first_contact = driven
    scene = start_and_goal(given)
    scene.line(poses[:, 1:], color="purple")
    if first_contact is None:
        place(scene, poses[-1]).polygon(given.shape, color="purple")
    else:
        place(scene, first_contact).polygon(given.shape, color="red")
    return scene.figure((5.5, 3.6))
