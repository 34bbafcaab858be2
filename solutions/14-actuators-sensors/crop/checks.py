"""The intrinsics of a cropped picture. These parts test their form and size; grading tests their values."""

import numpy as np

from robolib.checks import Array, Draw, Given, array, close, once, part, require


def given(draw: Draw) -> dict[str, object]:
    return {
        "lens_mm": draw.choice([4, 6, 8, 12, 16]),
        "pixel_um": draw.choice([2.5, 3.2, 4, 5]),
        "centre": draw.integer(-20, 20, 2) + np.array([960, 600]),
        "corner": 8 * draw.integer(20, 60, 2),
        "merge": np.array(draw.choice([(2, 2), (4, 2), (2, 4), (4, 4)])),
    }


@once
def intrinsics(K_small: object) -> Array:
    K = array(K_small, (3, 3), "K_small")
    if not close(K[2], [0, 0, 1]):
        require(not close(K[:, 2], [0, 0, 1]), "K_small is transposed: (0, 0, 1) should be its last row.")
    require(close(K[2], [0, 0, 1]), "The last row of an intrinsic matrix is (0, 0, 1).")
    return K


@part("The focal lengths are plausible", weight=0)
def plausible_focal_lengths(given: Given, intrinsics: Array) -> None:
    fx, fy = np.diag(intrinsics)[:2]
    require(
        min(fx, fy) > 100 and max(fx, fy) < 5000,
        "The focal lengths have the wrong size. Measured in pixels, they come to hundreds or thousands.",
    )
    columns, rows = given.merge
    if columns == rows:
        require(close(fx, fy), "Your merged pixels are square, so the two focal lengths should be equal.")
    else:
        require(
            not close(fx, fy), "Your merged pixels are not square, so the two focal lengths should differ."
        )


@part("The principal point is plausible", weight=0)
def plausible_principal_point(given: Given, intrinsics: Array) -> None:
    principal_point = intrinsics[:2, 2]
    require(
        principal_point > 0, "The principal point lies inside this window, so its coordinates are positive."
    )
    # A loose ceiling, which every camera of this kind stays under.
    require(
        principal_point < 0.45 * given.centre,
        "The principal point is too far from the corner. Both the window and the merging move it.",
    )
