"""The pose of a level box. It must reproduce an exact picture, and be the best fit to a noisy one."""

import numpy as np

from robolib.checks import (
    Array,
    Draw,
    Drawing,
    Function,
    Hint,
    call_text,
    close,
    once,
    part,
    require,
    transform,
)
from robolib.geometry import se3, so3

from ..shared import MARKS, compared, image_of, in_pixels, measured_flow

TOLERANCE = 1e-4


def marks_and_image(draw: Draw, count: int, noise: float) -> tuple[Array, Array]:
    shift = [*draw.uniform(0.02, 0.05, 2), 0]
    marks = np.vstack([MARKS, MARKS / 2])[:count] + shift
    R_co = so3.rot_z(draw.uniform(-3, 3))
    p_co = [*draw.uniform(-0.1, 0.1, 2), draw.uniform(0.25, 0.5)]
    xy = image_of(se3.apply(se3.make(R_co, p_co), marks))
    return marks, xy + noise * draw.normal((count, 2))


def placed(level_pose: Function, marks: Array, xy: Array) -> Array:
    """The marks in the camera's frame, by the student's pose."""
    T_co = transform(level_pose(marks, xy), "The result")
    call = f"Try {call_text(level_pose, marks, xy)}"
    require(close(T_co[2, :3], [0, 0, 1], TOLERANCE), "The box must be level: it turns about z alone.", call)
    require(T_co[2, 3] > 0, "The box must be in front of the camera, at a positive depth.", call)
    return se3.apply(T_co, marks)


@part("An exact picture is reproduced")
def reproduces_exact_picture(draw: Draw, level_pose: Function) -> None:
    for count in (2, 3, 4, 6):
        marks, xy = marks_and_image(draw, count, noise=0)
        require(
            close(image_of(placed(level_pose, marks, xy)), xy, TOLERANCE),
            "This pose does not reproduce the picture. "
            "The image is the marks turned, shifted and divided by Z.",
            f"Try {call_text(level_pose, marks, xy)}",
        )


def ignores_last_mark(level_pose: Function, marks: Array, xy: Array) -> bool:
    moved = xy.copy()
    moved[-1] += 0.02
    return close(placed(level_pose, marks, moved), placed(level_pose, marks, xy), 1e-9)


@part("No small motion improves a noisy fit")
def is_best_fit(draw: Draw, level_pose: Function) -> None:
    for count in (4, 8):
        marks, xy = marks_and_image(draw, count, noise=0.01)
        points = placed(level_pose, marks, xy)
        errors = (xy - image_of(points)).ravel()
        # At the best fit, the sum of squares has no slope along the roll or along any slide.
        slopes = errors @ measured_flow(np.ravel, points)[:, 2:]
        if close(slopes, np.zeros(4), TOLERANCE):
            continue
        if ignores_last_mark(level_pose, marks, xy):
            hint = "The result does not depend on the last mark. Use all the marks."
        else:
            hint = "A nearby pose has a smaller sum of squared errors in the image."
        raise Hint(hint, f"Try {call_text(level_pose, marks, xy)}")


@once
def example(draw: Draw, level_pose: Function) -> tuple[Array, Array]:
    marks, xy = marks_and_image(draw, 8, noise=0.005)
    return xy, image_of(placed(level_pose, marks, xy))


def picture(example: tuple[Array, Array]) -> Drawing:
    seen, fitted = example
    view = compared("A noisy picture", in_pixels(seen), in_pixels(fitted))
    return view.figure(size=(4.6, 4.2))
