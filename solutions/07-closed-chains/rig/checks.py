"""A hexapod on rails. The matrix must predict small motions, and a pose must give every rod its length."""

import numpy as np

from robolib import viz
from robolib.checks import (
    Array,
    Draw,
    Drawing,
    Function,
    Given,
    array,
    call_text,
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

#: The pose in the drawings.
TILTED = se3.make(so3.rot_y(0.2), [0, 0, 1.1])


def given(draw: Draw) -> dict[str, object]:
    base_radius = draw.uniform(0.5, 0.6)
    platform_radius = draw.uniform(0.3, 0.35)
    hexapod = parallel.StewartGough.symmetric(base_radius, platform_radius, 0.3, 0.3)
    return {
        "rails": hexapod.base[:, :2].round(3),
        "balls": hexapod.platform.round(3),
        "rod": draw.uniform(0.75, 0.9, step=0.01),
    }


def level_pose(height: float) -> Array:
    return se3.make(p=[0, 0, height])


def pose_near(draw: Draw, height: float) -> Array:
    R = so3.exp(draw.uniform(-0.15, 0.15, 3))
    shift = draw.uniform(-0.07, 0.07, 3)
    return level_pose(height) @ se3.make(R, shift)


def sliders(given: Given, T: Array) -> Array:
    """The sliders' heights at a pose."""
    balls = se3.apply(T, given.balls)
    across = distances(balls[:, :2], given.rails)
    return balls[:, 2] - np.sqrt(given.rod**2 - across**2)


def slider_speeds(given: Given, T: Array, twist: Array) -> Array:
    dt = 1e-6
    before = sliders(given, se3.exp(-dt * twist) @ T)
    after = sliders(given, se3.exp(dt * twist) @ T)
    return (after - before) / (2 * dt)


def require_predicts(given: Given, slider_matrix: Function, T: Array) -> None:
    measured = np.column_stack([slider_speeds(given, T, twist) for twist in np.eye(6)])

    def halves_swapped(K: Array) -> Array:
        return np.roll(K, 3, axis=1)

    def along_the_rails(K: Array) -> Array:
        return K / K[:, 5:]

    def for_space_twist(K: Array) -> Array:
        return K @ se3.adjoint(se3.inverse(T))

    expect(
        array(slider_matrix(T), (6, 6), "The result"),
        lambda K: close(K, measured, 1e-4),
        {
            "This is the transpose. Each row belongs to one slider.": np.transpose,
            "The columns are in the order (v, ω).": halves_swapped,
            "The matrix has the wrong sign.": np.negative,
            "The rows' scales are wrong. A slider moves along its rail, not its rod.": along_the_rails,
            "This matrix takes the body twist, not the space twist.": for_space_twist,
        },
        otherwise="The matrix does not give the sliders' speeds. Try it on simple twists: "
        "raising the platform at 1 m/s must raise every slider at 1 m/s.",
        detail=f"Try {call_text(slider_matrix, T)}",
    )


@part("The matrix predicts the sliders' speeds", weight=2)
def predicts_speeds(given: Given, draw: Draw, slider_matrix: Function) -> None:
    for _ in range(3):
        require_predicts(given, slider_matrix, pose_near(draw, 1))


def require_recovers(given: Given, draw: Draw, platform_pose: Function, height: float) -> None:
    guess = level_pose(height)
    for _ in range(3):
        T = pose_near(draw, height)
        heights = sliders(given, T)
        case = f"Try {call_text(platform_pose, heights, guess)}"
        found = transform(platform_pose(heights, guess), "The result")
        rods = distances(se3.apply(found, given.balls), np.column_stack([given.rails, heights]))
        require(
            close(rods, np.full(6, given.rod), 1e-5),
            "The rods do not fit at this pose. Print their errors at each step: they should shrink quickly.",
            case,
        )
        require(close(found, T), "This is another assembly mode, not the one near the guess.", case)


@part("The pose is recovered", weight=2)
def recovers_pose(given: Given, draw: Draw, platform_pose: Function) -> None:
    require_recovers(given, draw, platform_pose, 1)


@part("Far up the rails")
def far_up_the_rails(given: Given, draw: Draw, platform_pose: Function) -> None:
    require_recovers(given, draw, platform_pose, draw.uniform(2, 3))


def hexapod_scene(given: Given, T: Array, title: str = "") -> viz.Scene:
    """The platform at T, on sliders that stand as they do for the tilted pose."""
    balls = se3.apply(T, given.balls)
    scene = viz.Scene(title, azimuth=-50, elevation=18)
    scene.frame("s", 0.2, labels=False)
    for (x, y), height, ball in zip(given.rails, sliders(given, TILTED), balls, strict=True):
        scene.line([[x, y, 0], [x, y, 0.7]], color="gray")
        scene.line([[x, y, height], ball], width=2.5)
        scene.box([0.05, 0.05, 0.08], [x, y, height], color="blue")
        scene.point(ball, color="orange")
    scene.polygon(np.column_stack([given.rails, np.zeros(6)]), color="gray", fill=0.1, layer="back")
    scene.polygon(balls, color="sky", fill=0.6)
    return scene


def figure(given: Given) -> Drawing:
    return hexapod_scene(given, TILTED).figure(size=(4.6, 4.2))


@once
def located(given: Given, platform_pose: Function) -> Array:
    return transform(platform_pose(sliders(given, TILTED), level_pose(1)), "The result")


def picture(given: Given, located: Array) -> Drawing:
    scene = hexapod_scene(given, located, "Your pose, and the true one in red")
    scene.polygon(se3.apply(TILTED, given.balls), color="red", fill=0, layer="front")
    return scene.figure(size=(4.6, 4.2))
