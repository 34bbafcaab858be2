"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import devices, viz
from robolib.checks import Draw, Drawing, Function, array, expect, once, part, require
from robolib.geometry import se3, so3

from ..shared import CAMERA, MARKS, compared, flat


def plan_and_picture(draw: Draw, n):
    source = np.vstack([10 * MARKS[:, :2], draw.uniform(-0.4, 0.4, (26, 2))])[:n]
    T = se3.make(so3.rot_x(draw.uniform(0.5, 0.8)) @ so3.rot_z(draw.uniform(-3, 3)), [0.05, 0, 1.2])
    return source, devices.project(CAMERA, se3.apply(T, np.c_[source, np.zeros(n)]))


def misfit(H, source, target):
    with np.errstate(all="ignore"):
        return np.sqrt(
            np.mean(np.sum((flat(np.c_[source, np.ones(len(source))] @ H.T) - target) ** 2, axis=1))
        )


@part("Exact points are mapped exactly")
def exact_points_are_mapped_exactly(draw: Draw, fit_homography: Function) -> None:
    for n in (9, 4):
        source, target = plan_and_picture(draw, n)
        expect(
            array(fit_homography(source, target), (3, 3), "H"),
            lambda H: misfit(H, source, target) < 1e-4,
            {"H is transposed.": np.transpose, "This H maps the target to the source.": np.linalg.pinv},
            otherwise="H does not map the points. Take the last of all nine right singular vectors, and undo any change of coordinates.",
        )


@part("Noisy points, far from the origin")
def noisy_points_far_from_origin(draw: Draw, fit_homography: Function) -> None:
    for unit in (1, 1000, 1000):
        source, target = plan_and_picture(draw, 30)
        source = unit * (source + [5e5, 4e6])
        error = misfit(
            array(fit_homography(source, target + 0.5 * draw.normal((30, 2))), (3, 3), "H"), source, target
        )
        require(
            error < 1,
            "Noise spoils the fit. Centre and scale both sets of points first.",
            f"The error is {error:.3g} pixels.",
        )


@once
def examples(draw: Draw, fit_homography: Function):
    source, target = plan_and_picture(draw, 30)
    cases = (source, target), (1000 * (source + [5e5, 4e6]), target + 0.5 * draw.normal((30, 2)))
    return [
        (
            b,
            flat(np.c_[a, np.ones(30)] @ array(fit_homography(a.copy(), b.copy()), (3, 3), "H").T).clip(
                -1e6, 1e6
            ),
        )
        for a, b in cases
    ]


def picture(examples) -> Drawing:
    return viz.figure(
        *(compared(title, *case) for title, case in zip(["Exact", "Survey, in mm"], examples)),
        size=(7.4, 3.8),
    )
