"""A pose from two cameras. It must be the true one for exact pictures, and the best fit to noisy ones."""

from typing import NamedTuple

import numpy as np

from robolib import viz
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

from ..shared import MARKS, compared, image_of, in_pixels

NOISE = 0.004
#: The sizes of the turns and the shifts that lead to a result's neighbours.
NUDGES = np.repeat([1e-2, 5e-4], 3)
#: Rounding the best pose to four decimals raises its sum of squares by less than this.
SLACK = 3e-6


class Problem(NamedTuple):
    """The arguments of the student's function."""

    marks: Array
    xy_c: Array
    xy_k: Array
    T_kc: Array
    T_guess: Array


def both_images(marks: Array, T_kc: Array, T_co: Array) -> Array:
    in_c = se3.apply(T_co, marks)
    in_k = se3.apply(T_kc, in_c)
    return np.array([image_of(in_c), image_of(in_k)])


def new_problem(draw: Draw, noise: float) -> tuple[Problem, Array]:
    """A problem, and the true T_co."""
    marks = np.vstack([MARKS, [[0.01, 0.01, -0.02], [-0.02, 0, -0.01]]])[: draw.integer(4, 6)]
    R_co = so3.exp(0.3 * draw.direction()) @ so3.rot_z(draw.uniform(-3, 3))
    T_co = se3.make(R_co, [*draw.uniform(-0.03, 0.03, 2), 0.3])
    # The second camera looks at the box from one side.
    swing = se3.make(so3.rot_y(draw.sign() * draw.uniform(0.5, 0.7)))
    T_kc = se3.make(p=[0, 0, 0.35]) @ swing @ se3.make(p=[0, 0, -0.3])
    xy_c, xy_k = both_images(marks, T_kc, T_co) + noise * draw.normal((2, len(marks), 2))
    T_guess = T_co @ se3.make(so3.exp(0.19 * draw.direction()), 0.029 * draw.direction())
    return Problem(marks, xy_c, xy_k, T_kc, T_guess), T_co


def solved(two_camera_pose: Function, problem: Problem) -> Array:
    return transform(two_camera_pose(*problem), "The result")


def sum_of_squares(problem: Problem, T_co: Array) -> float:
    errors = both_images(problem.marks, problem.T_kc, T_co) - [problem.xy_c, problem.xy_k]
    return float(np.sum(errors**2))


@part("Exact pictures give the true pose")
def finds_true_pose(draw: Draw, two_camera_pose: Function) -> None:
    for _ in range(3):
        problem, T_co = new_problem(draw, noise=0)
        found = solved(two_camera_pose, problem)
        if close(np.linalg.inv(found), T_co, 3e-4):
            hint = "This is T_oc, the camera seen from the box."
        else:
            hint = (
                "The iteration has not found the pose. "
                "Print the error in the images after each step: it should fall to zero within a few."
            )
        require(close(found, T_co, 3e-4), hint, f"Try {call_text(two_camera_pose, *problem)}")


@part("No small motion improves a noisy fit", weight=2)
def is_best_fit(draw: Draw, two_camera_pose: Function) -> None:
    for _ in range(3):
        problem, T_co = new_problem(draw, NOISE)
        found = solved(two_camera_pose, problem)
        neighbours = found @ se3.exp(np.vstack([np.diag(NUDGES), -np.diag(NUDGES)]))
        best_rival = min(sum_of_squares(problem, rival) for rival in [T_co, *neighbours])
        if sum_of_squares(problem, found) <= best_rival + SLACK:
            continue
        with_k_changed = solved(two_camera_pose, problem._replace(xy_k=problem.xy_k + NOISE))
        if close(with_k_changed, found, 1e-9):
            hint = "The result does not depend on xy_k. Use the pictures of both cameras."
        else:
            hint = "A nearby pose has a smaller sum of squared errors over the two images."
        raise Hint(hint, f"Try {call_text(two_camera_pose, *problem)}")


@once
def example(draw: Draw, two_camera_pose: Function) -> tuple[Array, Array]:
    """The two measured images, and the two that the student's pose predicts."""
    problem, _ = new_problem(draw, NOISE)
    found = solved(two_camera_pose, problem)
    return np.array([problem.xy_c, problem.xy_k]), both_images(problem.marks, problem.T_kc, found)


def picture(example: tuple[Array, Array]) -> Drawing:
    seen, predicted = example
    first = compared("Camera c", in_pixels(seen[0]), in_pixels(predicted[0]))
    second = compared("Camera k", in_pixels(seen[1]), in_pixels(predicted[1]))
    return viz.figure(first, second, size=(7.4, 3.8))
