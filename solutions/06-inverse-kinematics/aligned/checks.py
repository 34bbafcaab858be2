"""A PUMA with a straight wrist. An answer is right if it reaches the pose and no neighbour is cheaper."""

import numpy as np

from robolib import kinematics, viz
from robolib.checks import Array, Draw, Drawing, Given, array, close, part, require
from robolib.model import catalogue


def given(draw: Draw) -> dict[str, object]:
    q_now = draw.sign(6) * draw.uniform(0.2, 0.7, 6, step=0.01)
    goal = q_now.copy()
    goal[4] = 0
    goal[5] += draw.sign() * draw.uniform(0.6, 1.2)
    return {
        "q_now": q_now,
        "T": kinematics.forward(catalogue.puma560(), goal),
        "weights": np.array([9, 9, 6, draw.integer(2, 5), 1, 1]),
    }


def cost(given: Given, q: Array) -> float:
    return float(given.weights @ (q - given.q_now) ** 2)


@part("It is the cheapest member of the family")
def is_cheapest(given: Given, q_family: object) -> None:
    q = array(q_family, (6,), "q_family")
    require(
        close(kinematics.forward(catalogue.puma560(), q), given.T),
        "This does not reach the pose. With a straight wrist, which combination of q4 and q6 is fixed?",
    )
    require(
        close(q[:3], given.q_now[:3]),
        "This reaches the pose, but the first three joints have not stayed where they were.",
    )
    require(np.abs(q - given.q_now) < np.pi, "This reaches the pose, but a joint goes the long way round.")
    self_motion = 0.01 * np.array([0, 0, 0, 1, 0, -1])
    cheapest_neighbour = min(cost(given, q + self_motion), cost(given, q - self_motion))
    require(
        cost(given, q) <= cheapest_neighbour,
        "Another member is cheaper. Share the turn between joints 4 and 6, by their weights.",
    )


def picture(given: Given, q_family: object) -> Drawing:
    q = array(q_family, (6,), "q_family")
    scene = viz.Scene("Your posture, and the target (faint)", azimuth=-50, elevation=20)
    tool = scene.robot(catalogue.puma560(), q, tool=False, radius=0.025)
    tool.frame(None, 0.22, labels=False)
    scene.at(given.T).frame(None, 0.35, labels=["$x$", "$y$", "$z$"], opacity=0.3)
    names = [f"{joint}\n({weight})" for joint, weight in enumerate(given.weights, 1)]
    moves = viz.Plot("joint, with its weight", "your move (rad)")
    moves.bars(names, q - given.q_now)
    return viz.figure(scene, moves, size=(7.5, 3.6))
