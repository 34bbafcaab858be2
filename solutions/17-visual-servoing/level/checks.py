"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib.checks import Draw, Drawing, Function, close, once, part, require, transform
from robolib.geometry import se3, so3

from ..shared import MARKS, compared, flat, flow, in_pixels


def fitted(draw: Draw, level_pose, n, noise):
    marks = np.vstack([MARKS, MARKS / 2])[:n] + [*draw.uniform(0.02, 0.05, 2), 0]
    T = se3.make(so3.rot_z(draw.uniform(-3, 3)), [*draw.uniform(-0.1, 0.1, 2), draw.uniform(0.25, 0.5)])
    xy = flat(se3.apply(T, marks)) + noise * draw.normal((n, 2))
    found = transform(level_pose(marks, xy), "The result")
    require(
        close(found[2, :3], [0, 0, 1], 1e-6) and found[2, 3] > 0,
        "The box must be level, and in front of the camera.",
    )
    p = se3.apply(found, marks)
    return p, (xy - flat(p)).ravel()


@part("An exact picture is reproduced")
def exact_picture_is_reproduced(draw: Draw, level_pose: Function) -> None:
    for n in (2, 3, 4, 6):
        require(
            np.abs(fitted(draw, level_pose, n, 0)[1]) < 1e-6,
            "This pose does not reproduce the picture. The image is the marks turned, shifted and divided by Z.",
        )


@part("No small motion improves a noisy fit")
def no_small_motion_improves_noisy_fit(draw: Draw, level_pose: Function) -> None:
    for n in (4, 8):
        p, error = fitted(draw, level_pose, n, 0.01)
        require(
            np.abs(error @ flow(np.ravel, p)[:, 2:]) < 1e-5,
            "A nearby pose fits better. Use all the marks, in one least-squares problem.",
        )


@once
def example(draw: Draw, level_pose: Function):
    return fitted(draw, level_pose, 8, 0.005)


def picture(example) -> Drawing:
    p, error = example
    return compared("A noisy picture", in_pixels(flat(p) + error.reshape(-1, 2)), in_pixels(flat(p))).figure(
        size=(4.6, 4.2)
    )
