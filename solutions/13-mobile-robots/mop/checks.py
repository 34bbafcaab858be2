"""Control of a point off the centre line. The inputs must give the mop the velocity that the law asks for."""

import numpy as np

from robolib import mobile
from robolib.checks import (
    Array,
    Draw,
    Drawing,
    Function,
    Given,
    Hint,
    array,
    call_text,
    close,
    once,
    part,
    require,
)
from robolib.geometry import se2

from ...floors import floor
from ...reading import function
from ..shared import any_pose


def given(draw: Draw) -> dict[str, object]:
    ahead = draw.uniform(0.2, 0.4, step=0.05)
    aside = draw.sign() * draw.uniform(0.1, 0.3, step=0.05)
    return {"offset": np.array([ahead, aside]), "gain": draw.uniform(1.5, 3, step=0.25)}


def position(pose: Array, offset: Array) -> Array:
    """Where a point of the chassis is, for one pose or for many."""
    return pose[..., 1:] + se2.rotation(pose[..., 0]) @ offset


def velocity(pose: Array, u: Array, offset: Array) -> Array:
    dt = 1e-6
    step = dt * mobile.unicycle().fields(pose) @ u
    return (position(pose + step, offset) - position(pose - step, offset)) / (2 * dt)


def require_law(given: Given, follow: Function, pose: Array, p_d: Array, p_d_dot: Array) -> None:
    u = array(follow(pose, p_d, p_d_dot), (2,), "The result")

    def obeys(offset: Array, feedforward: Array) -> bool:
        error = p_d - position(pose, offset)
        return close(velocity(pose, u, offset), feedforward + given.gain * error)

    if obeys(given.offset, p_d_dot):
        return
    case = f"Try {call_text(follow, pose, p_d, p_d_dot)}"
    require(not obeys(given.offset, np.zeros(2)), "The feedforward is missing, so the mop will lag.", case)
    require(
        not obeys(given.offset * [1, 0], p_d_dot),
        "This steers a point on the centre line. The mop is to one side of it.",
        case,
    )
    raise Hint("The mop does not get the velocity asked for. Start by differentiating its position.", case)


@part("The mop's error decays at the rate asked for")
def obeys_the_law(given: Given, draw: Draw, follow: Function) -> None:
    for _ in range(6):
        pose = any_pose(draw, 1)
        p_d = draw.uniform(-1, 1, 2)
        p_d_dot = draw.uniform(0.3, 1, 2)
        require_law(given, function(follow, "follow"), pose, p_d, p_d_dot)


def wavy_line(t: float) -> tuple[Array, Array]:
    """The reference of the picture, and its velocity."""
    return np.array([0.5 * t, 0.4 * np.sin(t)]), np.array([0.5, 0.4 * np.cos(t)])


@once
def sweep(follow: Function) -> tuple[Array, Array]:
    """The reference and the robot's pose at each step of a run."""
    dt = 0.04
    references = []
    poses = [np.array([0, -0.3, 0.6])]
    for t in np.arange(0, 7, dt):
        p_d, p_d_dot = wavy_line(t)
        v, omega = array(follow(poses[-1], p_d, p_d_dot), (2,), "The result")
        references.append(p_d)
        poses.append(mobile.integrate_twists(poses[-1], [[omega * dt, v * dt, 0]])[-1])
    return np.array(references), np.array(poses)


def picture(given: Given, sweep: tuple[Array, Array]) -> Drawing:
    references, poses = sweep
    scene = floor()
    scene.line(references, color="gray", dash=True, legend="reference")
    scene.line(position(poses, given.offset), color="purple", legend="mop")
    scene.line(poses[:, 1:], color="blue", width=1, legend="axle")
    return scene.figure(size=(6, 3.2))
