"""A fitted homography, tested by where it sends the points of a floor plan."""

import numpy as np

from robolib import devices, viz
from robolib.checks import Array, Draw, Drawing, Function, Hint, array, call_text, expect, once, part
from robolib.geometry import se3, so3

from ..shared import CAMERA, MARKS, compared, image_of, rms_distance

#: Where the floor lies in survey coordinates, in metres.
SURVEY_OFFSET = np.array([5e5, 4e6])
PIXEL_NOISE = 0.5


def plan_and_picture(draw: Draw, count: int) -> tuple[Array, Array]:
    """Up to 30 points of the floor, and their exact pixels."""
    corners = 10 * MARKS[:, :2]
    plan = np.vstack([corners, draw.uniform(-0.4, 0.4, (26, 2))])[:count]
    R_co = so3.rot_x(draw.uniform(0.5, 0.8)) @ so3.rot_z(draw.uniform(-3, 3))
    points = se3.apply(se3.make(R_co, [0.05, 0, 1.2]), np.column_stack([plan, np.zeros(count)]))
    return plan, devices.project(CAMERA, points)


def mapped(H: Array, source: Array) -> Array:
    homogeneous = np.column_stack([source, np.ones(len(source))])
    return image_of(homogeneous @ H.T)


def mapped_by_fit(fit_homography: Function, source: Array, target: Array) -> Array:
    """Where the student's fit sends the source points."""
    return mapped(array(fit_homography(source, target), (3, 3), "H"), source)


def require_exact(fit_homography: Function, source: Array, target: Array) -> None:
    mistakes: dict[str, Function] = {
        "H is transposed.": np.transpose,
        "This H maps the target to the source.": np.linalg.pinv,
    }
    expect(
        array(fit_homography(source, target), (3, 3), "H"),
        lambda H: rms_distance(mapped(H, source), target) < 0.01,
        mistakes,
        otherwise="H does not map the source points to the target points, although they have no noise.",
        detail=f"Try {call_text(fit_homography, source, target)}",
    )


@part("Exact points are mapped exactly")
def maps_exact_points(draw: Draw, fit_homography: Function) -> None:
    for count in (9, 4):
        source, target = plan_and_picture(draw, count)
        require_exact(fit_homography, source, target)


@part("Noisy points, far from the origin")
def survives_noise(draw: Draw, fit_homography: Function) -> None:
    for units_per_metre in (1, 1000, 1000):
        plan, exact = plan_and_picture(draw, 30)
        survey = units_per_metre * (plan + SURVEY_OFFSET)
        noisy = exact + PIXEL_NOISE * draw.normal((30, 2))
        error = rms_distance(mapped_by_fit(fit_homography, survey, noisy), exact)
        if error < 1:
            continue
        if rms_distance(mapped_by_fit(fit_homography, plan, noisy), exact) < 1:
            hint = (
                "The same pixels are fitted well when the source lies about its origin, but not in survey "
                "coordinates. Centre and scale the points before you fit them."
            )
        else:
            hint = "The fit to noisy points is more than 1 pixel out, even with a source near its origin."
        raise Hint(hint, f"It is {error:.3g} pixels out for {call_text(fit_homography, survey, noisy)}")


@once
def examples(draw: Draw, fit_homography: Function) -> dict[str, tuple[Array, Array]]:
    """By title, some pixels and where the student's fit puts them."""
    plan, exact = plan_and_picture(draw, 30)
    survey = 1000 * (plan + SURVEY_OFFSET)
    noisy = exact + PIXEL_NOISE * draw.normal((30, 2))
    return {
        "Exact": (exact, mapped_by_fit(fit_homography, plan, exact)),
        "Survey, in mm": (noisy, mapped_by_fit(fit_homography, survey, noisy)),
    }


def picture(examples: dict[str, tuple[Array, Array]]) -> Drawing:
    views = [compared(title, seen, fitted) for title, (seen, fitted) in examples.items()]
    return viz.figure(*views, size=(7.4, 3.8))
