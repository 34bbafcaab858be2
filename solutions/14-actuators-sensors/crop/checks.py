"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import devices, viz
from robolib.checks import Draw, Drawing, Given, array, close, expect, part, require


def given(draw: Draw) -> dict[str, object]:
    return {
        "lens_mm": draw.choice([4, 6, 8, 12, 16]),
        "pixel_um": draw.choice([2.5, 3.2, 4, 5]),
        "centre": draw.integer(-20, 20, 2) + [960, 600],
        "corner": 8 * draw.integer(20, 60, 2),
        "merge": np.array(draw.choice([(2, 2), (4, 2), (2, 4), (4, 4)])),
    }


def in_full_picture(given: Given, K_small, point):
    """Where the two models put a point, in the pixels of the full picture."""
    K, f = array(K_small, (3, 3), "K_small"), 1000 * given.lens_mm / given.pixel_um
    require(close(K[2], [0, 0, 1]), "The last row of K is (0, 0, 1). Is yours transposed?")
    return (K @ point)[:2] * given.merge + given.corner, devices.project(
        devices.Camera(f, f, *given.centre), point
    )


@part("The optical axis lands on the same spot")
def optical_axis_lands_on_same_spot(given: Given, K_small: object) -> None:
    require(
        close(*in_full_picture(given, K_small, [0, 0, 1]), 1e-3),
        "The principal point is wrong. Measure it from the window's corner first, and then in merged pixels.",
    )


@part("Other points are the right distance from it")
def other_points_are_right_distance_from(given: Given, K_small: object) -> None:
    yours, true = np.subtract(
        in_full_picture(given, K_small, [0.1, 0.2, 1]), in_full_picture(given, K_small, [0, 0, 1])
    )
    expect(
        yours,
        lambda d: close(d, true),
        {"Merged pixels are larger, so the focal length is fewer of them.": lambda d: d / given.merge},
        otherwise="The focal lengths are wrong. Each is the lens's focal length divided by the size of a pixel in that direction.",
    )


def picture(given: Given, K_small: object) -> Drawing:
    f = 1000 * given.lens_mm / given.pixel_um
    rays = [[x / f, y / f, 1] for x in (-300, 0, 300) for y in (-100, 0, 100)]
    yours, true = np.swapaxes([in_full_picture(given, K_small, ray) for ray in rays], 0, 1)
    scene = viz.Scene2D(
        "Nine points, in the full picture", xlabel="$u$", ylabel="$v$", xlim=(0, 1920), ylim=(1200, 0)
    )
    scene.line(
        [[given.corner[0], 1200], given.corner, [1920, given.corner[1]]],
        color="gray",
        dash=True,
        legend="the window",
    )
    return (
        scene.points(true, hollow=True, size=6, color="gray", legend="seen")
        .points(yours, color="purple", legend="by your K_small")
        .figure(size=(5.5, 3.8))
    )
