"""An intrinsic matrix is right if it puts each point where the full picture has it."""

import numpy as np

from robolib import devices
from robolib.checks import Array, Given, close, expect, part

ON_AXIS = np.array([0, 0, 1])
OFF_AXIS = np.array([0.1, 0.2, 1])


def by_answer(given: Given, K: Array, point: Array) -> Array:
    """Where the answer puts a point, in the pixels of the full picture."""
    return (K @ point)[:2] * given.merge + given.corner


def by_camera(given: Given, point: Array) -> Array:
    focal_length = 1000 * given.lens_mm / given.pixel_um
    return devices.project(devices.Camera(focal_length, focal_length, *given.centre), point)


@part("The value of the principal point")
def principal_point(given: Given, intrinsics: Array) -> None:
    def shifted_before_merging(pixel: Array) -> Array:
        return pixel + given.corner * (given.merge - 1)

    expect(
        by_answer(given, intrinsics, ON_AXIS),
        lambda pixel: close(pixel, by_camera(given, ON_AXIS), 1e-3),
        {
            "You subtracted the corner after merging, but it is in unmerged pixels.": shifted_before_merging,
            "You left out the window: the new picture starts at its corner.": lambda pixel: (
                pixel - given.corner
            ),
        },
        otherwise="The principal point is wrong. It is measured from the window's corner, in merged pixels.",
    )


@part("The values of the focal lengths")
def focal_lengths(given: Given, intrinsics: Array) -> None:
    found = by_answer(given, intrinsics, OFF_AXIS) - by_answer(given, intrinsics, ON_AXIS)
    wanted = by_camera(given, OFF_AXIS) - by_camera(given, ON_AXIS)
    expect(
        found,
        lambda step: close(step, wanted),
        {"Merged pixels are larger, so the focal length is fewer of them.": lambda step: step / given.merge},
        otherwise="The upper left 2×2 block is wrong. It is diagonal, and each entry is the focal length "
        "of the lens divided by the size of a merged pixel in that direction.",
    )
