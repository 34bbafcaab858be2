"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import kinematics, viz
from robolib.checks import Draw, Drawing, Given, array, close, part, require
from robolib.model import catalogue


def given(draw: Draw) -> dict[str, object]:
    q = draw.sign(6) * draw.uniform(0.2, 0.7, 6, step=0.01)
    goal = q * [1, 1, 1, 1, 0, 1] + [0, 0, 0, 0, 0, draw.sign() * draw.uniform(0.6, 1.2)]
    return {
        "q_now": q,
        "T": kinematics.forward(catalogue.puma560(), goal),
        "weights": np.array([9, 9, 6, draw.integer(2, 5), 1, 1]),
    }


@part("It is the cheapest member of the family")
def it_is_cheapest_member_of_family(given: Given, q_family: object) -> None:
    q = array(q_family, (6,), "q_family")
    require(
        close(kinematics.forward(catalogue.puma560(), q), given.T),
        "This does not reach the pose. With a straight wrist, the sum q4 + q6 is fixed.",
    )
    require(
        np.abs(q - given.q_now).max() < np.pi and close(q[:3], given.q_now[:3]),
        "A joint goes the long way round, or the arm has changed branch.",
    )

    def cost(slide):
        return given.weights @ (q + slide * np.array([0, 0, 0, 1, 0, -1]) - given.q_now) ** 2

    require(
        cost(0) <= min(cost(0.01), cost(-0.01)),
        "Another member is cheaper. Share the turn between joints 4 and 6, by their weights.",
    )


def picture(given: Given, q_family: object) -> Drawing:
    q, scene = (
        array(q_family, (6,), "q_family"),
        viz.Scene("Your posture, and the target (faint)", azimuth=-50, elevation=20),
    )
    scene.robot(catalogue.puma560(), q, tool=False, radius=0.025).frame(None, 0.22, labels=False)
    scene.at(given.T).frame(None, 0.35, labels=["$x$", "$y$", "$z$"], opacity=0.3)
    moves = viz.Plot("joint, with its weight", "your move (rad)")
    moves.bars([f"{joint}\n({weight})" for joint, weight in enumerate(given.weights, 1)], q - given.q_now)
    return viz.figure(scene, moves, size=(7.5, 3.6))
