"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import viz
from robolib.checks import Draw, Drawing, Function, close, expect, once, part, require, transform
from robolib.geometry import se3, so3

from ..shared import MARKS, compared, flat, in_pixels


def estimated(draw: Draw, two_camera_pose, noise):
    """The answer to a new problem, the true pose, the measured images, and the images as a function of the pose."""
    marks = np.vstack([MARKS, [[0.01, 0.01, -0.02], [-0.02, 0, -0.01]]])[: draw.integer(4, 6)]
    T = se3.make(
        so3.exp(0.3 * draw.direction()) @ so3.rot_z(draw.uniform(-3, 3)), [*draw.uniform(-0.03, 0.03, 2), 0.3]
    )
    T_kc = (
        se3.make(p=[0, 0, 0.35])
        @ se3.make(so3.rot_y(draw.sign() * draw.uniform(0.5, 0.7)))
        @ se3.make(p=[0, 0, -0.3])
    )

    def images(T):
        return np.array([flat(se3.apply(eye @ T, marks)) for eye in (np.eye(4), T_kc)])

    xy = images(T) + noise * draw.normal((2, len(marks), 2))
    guess = T @ se3.make(so3.exp(0.19 * draw.direction()), 0.029 * draw.direction())
    found = transform(two_camera_pose(marks.copy(), *xy.copy(), T_kc.copy(), guess), "The result")
    return found, T, xy, images


@part("Exact pictures give the true pose")
def exact_pictures_give_true_pose(draw: Draw, two_camera_pose: Function) -> None:
    for _ in range(3):
        found, T, *_ = estimated(draw, two_camera_pose, 0)
        expect(
            found,
            lambda found: close(found, T, 3e-4),
            {"This is T_oc, the camera seen from the box.": np.linalg.inv},
            otherwise="The iteration has not found the pose. Repeat the step, move the box by the inverse of the camera's motion, and give {k} its own twist.",
        )


@part("No small motion improves a noisy fit", weight=2)
def no_small_motion_improves_noisy_fit(draw: Draw, two_camera_pose: Function) -> None:
    for _ in range(3):
        found, T, xy, images = estimated(draw, two_camera_pose, 0.004)

        def cost(T):
            return np.sum((images(T) - xy) ** 2)

        rivals = [T, *(found @ se3.exp(np.vstack([np.eye(6), -np.eye(6)]) * np.repeat([1e-2, 5e-4], 3)))]
        require(
            cost(found) <= min(map(cost, rivals)) + 3e-6,
            "A nearby pose fits better. Stack the rows of both cameras, each multiplying the twist of {c}.",
        )


@once
def example(draw: Draw, two_camera_pose: Function):
    found, _, xy, images = estimated(draw, two_camera_pose, 0.004)
    return xy, images(found)


def picture(example) -> Drawing:
    return viz.figure(
        *(
            compared(name, in_pixels(seen), in_pixels(yours))
            for name, seen, yours in zip(["Camera c", "Camera k"], *example)
        ),
        size=(7.4, 3.8),
    )
