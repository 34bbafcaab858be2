"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import mobile
from robolib.checks import Draw, Drawing, Function, Given, array, close, expect, once, part, require
from robolib.geometry import se2

from ..shared import any_pose, floor


def given(draw: Draw) -> dict[str, object]:
    offset = np.array([draw.uniform(0.2, 0.4, step=0.05), draw.sign() * draw.uniform(0.1, 0.3, step=0.05)])
    return {"offset": offset, "gain": draw.uniform(1.5, 3, step=0.25)}


def point(pose, offset):
    return pose[..., 1:] + se2.rotation(pose[..., 0]) @ offset


@part("The mop's error decays at the rate asked for")
def mop_error_decays_at_rate_asked(given: Given, draw: Draw, follow: Function) -> None:
    require(callable(follow), "follow should be a function.")
    for _ in range(6):
        pose, p_d, p_d_dot = any_pose(draw, 1), draw.uniform(-1, 1, 2), draw.uniform(0.3, 1, 2)
        step = 1e-7 * mobile.unicycle().fields(pose) @ array(follow(pose, p_d, p_d_dot), (2,), "The result")

        def obeys(offset, feedforward=p_d_dot):
            p = point(pose, offset)
            return close((point(pose + step, offset) - p) / 1e-7, feedforward + given.gain * (p_d - p))

        require(not obeys(given.offset, 0), "The feedforward is missing, so the mop will lag behind.")
        expect(
            given.offset,
            obeys,
            {
                "This steers a point on the centre line. The mop is to one side of it.": lambda offset: (
                    offset * [1, 0]
                )
            },
            otherwise="Differentiate the mop's position. Turning moves it forwards or backwards as well as sideways.",
        )


def line(t):
    return np.stack([0.5 * t, 0.4 * np.sin(t)], axis=-1)


@once
def sweep(follow: Function):
    require(callable(follow), "follow should be a function.")

    def law(t, pose):
        return array(follow(pose, line(t), np.array([0.5, 0.4 * np.cos(t)])), (2,), "The result")

    run = mobile.drive(mobile.unicycle(), law, [0, -0.3, 0.6], duration=7, dt=0.05)
    return run.t, run.x


def picture(given: Given, sweep) -> Drawing:
    t, poses = sweep
    scene = floor().line(line(t), color="gray", dash=True, legend="reference")
    scene.line(point(poses, given.offset), color="purple", legend="mop").line(
        poses[:, 1:], color="blue", width=1, legend="axle"
    )
    return scene.figure(size=(6, 3.2))
