"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import planning, viz
from robolib.checks import Draw, Drawing, Given, array, close, number, part, require

from ..shared import ROOM, TORUS


def given(draw: Draw) -> dict[str, object]:
    def angle():
        return draw.uniform(2.0, 2.9, step=0.05)

    return {
        "a": np.array([angle(), draw.uniform(-1.2, -0.3, step=0.05)]),
        "b": np.array([-angle(), draw.uniform(0.3, 1.2, step=0.05)]),
        "p": np.array([-angle(), 1, 2]),
        "r": np.array([angle(), *draw.uniform(2.2, 3, 2, step=0.1)]),
        "ell": draw.uniform(0.4, 0.7, step=0.05),
    }


def measures(answer, space, a, b):
    require(
        not close(answer, np.linalg.norm((b - a) * space.weights)),
        "You went the long way: reduce each difference of angles to [−π, π].",
    )
    require(close(answer, space.distance(a, b)), "Weight each difference, square it, add, and take the root.")


@part("The arm's distance")
def checks_arm_distance(given: Given, arm_distance: object) -> None:
    measures(number(arm_distance, "arm_distance"), TORUS, given.a, given.b)


@part("Half-way")
def half_way(given: Given, halfway: object) -> None:
    gaps = TORUS.distance(array(halfway, (2,), "halfway"), [given.a, given.b])
    require(
        close(2 * gaps, [TORUS.distance(given.a, given.b)] * 2),
        "This is not half-way along the short way. Averaging angles fails across ±π.",
    )


@part("The cart's distance")
def checks_cart_distance(given: Given, cart_distance: object) -> None:
    poses = planning.Space([[-np.pi, np.pi], *ROOM], [True, False, False], [given.ell, 1, 1])
    measures(number(cart_distance, "cart_distance"), poses, given.p, given.r)


def picture(given: Given, halfway: object) -> Drawing:
    scene = viz.Scene2D(xlim=(-2.3, 2.3), ylim=(-2.3, 2.3))
    for q, name, color in (
        (given.a, "near.a", "blue"),
        (given.b, "near.b", "green"),
        (array(halfway, (2,), "halfway"), "your halfway", "purple"),
    ):
        angles = np.cumsum(q % (2 * np.pi))
        joints = np.cumsum(np.vstack([[0, 0], np.c_[np.cos(angles), np.sin(angles)]]), axis=0)
        scene.line(joints, color=color, width=3, legend=name).points(joints, color=color)
    return scene.figure((4.2, 4.2))
