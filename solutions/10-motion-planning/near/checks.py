"""Distances and a midpoint where angles wrap round, compared with those of the library's spaces."""

from dataclasses import replace

import numpy as np

from robolib import planning, viz
from robolib.checks import (
    Array,
    Draw,
    Drawing,
    Function,
    Given,
    array,
    close,
    expect,
    number,
    part,
    same_angle,
)

from ..shared import ROOM, TORUS


def given(draw: Draw) -> dict[str, object]:
    def large_angle() -> float:
        return draw.uniform(2.0, 2.9, step=0.05)

    return {
        "a": np.array([large_angle(), draw.uniform(-1.2, -0.3, step=0.05)]),
        "b": np.array([-large_angle(), draw.uniform(0.3, 1.2, step=0.05)]),
        "p": np.array([-large_angle(), 1, 2]),
        "r": np.array([large_angle(), *draw.uniform(2.2, 3, 2, step=0.1)]),
        "ell": draw.uniform(0.4, 0.7, step=0.05),
    }


def without_circles(space: planning.Space) -> planning.Space:
    return replace(space, circular=np.zeros(space.dimension))


def without_weights(space: planning.Space) -> planning.Space:
    return replace(space, weights=np.ones(space.dimension))


def weights_not_squared(space: planning.Space) -> planning.Space:
    return replace(space, weights=np.sqrt(space.weights))


MISTAKES: dict[str, Function] = {
    "You went the long way: reduce each difference of angles to [−π, π].": without_circles,
    "You left out the weight of the heading.": without_weights,
    "The weight must be squared, together with the difference that it multiplies.": weights_not_squared,
}


def require_distance(answer: object, name: str, space: planning.Space, a: Array, b: Array) -> None:
    distance = number(answer, name)
    expect(
        space,
        lambda space: close(distance, space.distance(a, b)),
        MISTAKES,
        otherwise=f"{name} is not the distance. Write down the difference in each coordinate first.",
    )


@part("The arm's distance")
def distance_on_the_torus(given: Given, arm_distance: object) -> None:
    require_distance(arm_distance, "arm_distance", TORUS, given.a, given.b)


@part("Half-way")
def midpoint(given: Given, halfway: object) -> None:
    q = array(halfway, (2,), "halfway")
    expect(
        TORUS,
        lambda space: same_angle(q, space.interpolate(given.a, given.b, 0.5)),
        {"This is half-way along the long way. Averaging angles fails across ±π.": without_circles},
        otherwise="This is not half-way along the straight motion. Compare the three arms in the picture.",
    )


@part("The cart's distance")
def distance_between_poses(given: Given, cart_distance: object) -> None:
    bounds = np.vstack([[-np.pi, np.pi], ROOM])
    poses = planning.Space(bounds, circular=[True, False, False], weights=np.array([given.ell, 1, 1]))
    require_distance(cart_distance, "cart_distance", poses, given.p, given.r)


def draw_arm(scene: viz.Scene2D, q: Array, legend: str, color: str) -> None:
    elbow = np.array([np.cos(q[0]), np.sin(q[0])])
    tip = elbow + np.array([np.cos(q.sum()), np.sin(q.sum())])
    joints = np.array([[0, 0], elbow, tip])
    scene.line(joints, color=color, width=3, legend=legend)
    scene.points(joints, color=color)


def picture(given: Given, halfway: object) -> Drawing:
    scene = viz.Scene2D(xlim=(-2.3, 2.3), ylim=(-2.3, 2.3))
    draw_arm(scene, given.a, "near.a", "blue")
    draw_arm(scene, given.b, "near.b", "green")
    draw_arm(scene, array(halfway, (2,), "halfway"), "your halfway", "purple")
    return scene.figure((4.2, 4.2))
