"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import viz
from robolib.checks import (
    Draw,
    Drawing,
    Function,
    Given,
    array,
    close,
    expect,
    once,
    part,
    require,
    transform,
)
from robolib.geometry import se3, so3
from robolib.kinematics import parallel

from ..shared import distances


def given(draw: Draw) -> dict[str, object]:
    shape = parallel.StewartGough.symmetric(draw.uniform(0.5, 0.6), draw.uniform(0.3, 0.35), 0.3, 0.3)
    return {
        "rails": shape.base[:, :2].round(3),
        "balls": shape.platform.round(3),
        "rod": draw.uniform(0.75, 0.9, step=0.01),
    }


def nearby(draw: Draw, height):
    return se3.make(so3.exp(draw.uniform(-0.15, 0.15, 3)), draw.uniform(-0.07, 0.07, 3) + [0, 0, height])


def sliders(given: Given, T):
    balls = se3.apply(np.asarray(T)[..., None, :, :], given.balls)
    return balls[..., 2] - np.sqrt(given.rod**2 - distances(balls[..., :2], given.rails) ** 2)


@part("The matrix predicts the sliders' speeds", weight=2)
def matrix_predicts_sliders_speeds(given: Given, draw: Draw, slider_matrix: Function) -> None:
    for _ in range(3):
        T = nearby(draw, 1)
        before, after = (sliders(given, se3.exp(step * np.eye(6)) @ T) for step in (-1e-6, 1e-6))
        expect(
            array(slider_matrix(T), (6, 6), "The result"),
            lambda K: close(K, (after - before).T / 2e-6, 1e-4),
            {
                "This is the transpose. Each row belongs to one slider.": np.transpose,
                "The columns are in the order (v, ω).": lambda K: np.roll(K, 3, axis=1),
                "These rows give the speed along each rod, but a slider moves along its rail.": lambda K: (
                    K / K[:, 5:]
                ),
                "This matrix takes the body twist, not the space twist.": lambda K: (
                    K @ se3.adjoint(se3.inverse(T))
                ),
            },
            otherwise="Raising the platform at 1 m/s must raise every slider at 1 m/s. And take moments about the origin of {s}.",
        )


def recovers(given: Given, draw: Draw, platform_pose, height):
    for _ in range(3):
        T = nearby(draw, height)
        heights = sliders(given, T)
        found = transform(platform_pose(heights.copy(), se3.make(p=[0, 0, height])), "The result")
        rods = distances(se3.apply(found, given.balls), np.c_[given.rails, heights])
        require(
            close(rods, np.full(6, given.rod), 2e-6),
            "The rods do not fit. Iterate until they do, and apply a space twist on the left.",
        )
        require(close(found, T), "This is another assembly mode. Start from the guess.")


@part("The pose is recovered", weight=2)
def pose_is_recovered(given: Given, draw: Draw, platform_pose: Function) -> None:
    recovers(given, draw, platform_pose, 1)


def drawn(given: Given, T, heights, title=""):
    scene, balls = (
        viz.Scene(title, azimuth=-50, elevation=18).frame("s", 0.2, labels=False),
        se3.apply(T, given.balls),
    )
    for (x, y), h, ball in zip(given.rails, heights, balls):
        scene.line([[x, y, 0], [x, y, 0.7]], color="gray").line([[x, y, h], ball], width=2.5)
        scene.box([0.05, 0.05, 0.08], [x, y, h], color="blue").point(ball, color="orange")
    scene.polygon(np.c_[given.rails, np.zeros(6)], color="gray", fill=0.1, layer="back").polygon(
        balls, color="sky", fill=0.6
    )
    return scene


tilted = se3.make(so3.rot_y(0.2), [0, 0, 1.1])


def figure(given: Given) -> Drawing:
    return drawn(given, tilted, sliders(given, tilted)).figure(size=(4.6, 4.2))


@once
def located(given: Given, platform_pose: Function):
    return transform(platform_pose(sliders(given, tilted), se3.make(p=[0, 0, 1])), "The result")


def picture(given: Given, located) -> Drawing:
    scene = drawn(given, located, sliders(given, tilted), "Your pose, and the true one in red")
    return scene.polygon(se3.apply(tilted, given.balls), color="red", fill=0, layer="front").figure(
        size=(4.6, 4.2)
    )
