"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import planning
from robolib.checks import Draw, Drawing, Given, array, once, part, require
from robolib.planning import rectangle

from ..shared import ROOM, floor_plan


def given(draw: Draw) -> dict[str, object]:
    x = draw.uniform(4.5, 7, step=0.1)
    return {
        "shape": rectangle([-0.4, 0.4], [-0.25, 0.25]),
        "obstacles": [rectangle([0, x - 0.55], [0, 2]), rectangle([x + 0.55, 10], [0, 2])],
        "start": np.array([0, 1, draw.uniform(3.4, 4.8, step=0.1)]),
        "goal": np.array([np.pi / 2, x, draw.uniform(0.7, 1.1, step=0.1)]),
    }


def drawing(given: Given):
    scene = floor_plan(given.obstacles)
    for (phi, x, y), color in (given.start, "green"), (given.goal, "blue"):
        scene.planar(x, y, phi).polygon(given.shape, color=color).arrow([0, 0], [0.7, 0], color=color)
    return scene


def figure(given: Given) -> Drawing:
    return drawing(given).figure((5.5, 3.6))


@once
def driven(given: Given, inputs: object):
    rows = array(inputs, (None, 3), "inputs")
    v, w, T = rows.T
    require(
        1 <= len(rows) <= 60 and (T >= 0).all() and (T <= 20).all(),
        "Give 1 to 60 rows (v, ω, T), each with T from 0 to 20 s.",
    )
    require((abs(v) <= 1.001) & (abs(w) <= abs(v) + 0.001), "A row is too fast, or turns too tightly.")
    poses = planning.unicycle_path(
        given.start, rows, 2 + int(20 * T.max())
    )  # Chords this short stay within 0.4 mm of the arcs.
    return poses, planning.polygon_space(given.shape, given.obstacles, ROOM).first_contact(poses)


@part("The forklift reaches the goal untouched")
def forklift_reaches_goal_untouched(given: Given, driven) -> None:
    poses, contact = driven
    require(
        contact is None,
        "The forklift hits something or leaves the floor. Its corners swing wider than its origin.",
    )
    error = poses[-1] - given.goal
    require(
        np.hypot(*error[1:]) <= 0.3,
        "The forklift stops too far from the goal.",
        f"It ends at {poses[-1].round(2)}.",
    )
    require(np.cos(error[0]) >= np.cos(0.3), "The forklift faces the wrong way. It has to reverse in.")


def picture(given: Given, driven) -> Drawing:
    poses, contact = driven
    scene = drawing(given).line(poses[:, 1:], color="purple")
    phi, x, y = poses[-1] if contact is None else contact
    scene.planar(x, y, phi).polygon(given.shape, color="purple" if contact is None else "red")
    return scene.figure((5.5, 3.6))
