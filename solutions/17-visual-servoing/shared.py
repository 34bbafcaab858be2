"""Helpers for the exercises on visual servoing: a camera, the marks that it sees, and their images."""

import numpy as np

from robolib import devices, viz
from robolib.checks import Array, Function
from robolib.geometry import se3

CAMERA = devices.Camera(500, 500, 320, 240)
#: Four marks on a box, in the box's frame, in metres.
MARKS = np.array([[-4, -3, 0], [4, -3, 0], [4, 3, 0], [-4, 3, 0]]) / 100


def image_of(points: Array) -> Array:
    """The normalised coordinates of points that are given in the camera's frame."""
    return points[:, :2] / points[:, 2:]


def in_pixels(xy: Array) -> Array:
    return xy * [CAMERA.fx, CAMERA.fy] + [CAMERA.cx, CAMERA.cy]


def measured_flow(feature: Function, points: Array) -> Array:
    """How a feature of the points' image changes as the camera is nudged along each of its six twists."""
    step = 1e-6
    columns = []
    for twist in np.eye(6):
        after = feature(image_of(se3.apply(se3.exp(-step * twist), points)))
        before = feature(image_of(se3.apply(se3.exp(step * twist), points)))
        columns.append((after - before) / (2 * step))
    return np.column_stack(columns)


def rms_distance(first: Array, second: Array) -> float:
    """The root-mean-square distance between two sets of points."""
    squares = np.sum((first - second) ** 2, axis=1)
    return float(np.sqrt(squares.mean()))


def whole_picture() -> viz.Scene2D:
    """An empty drawing of all that the camera sees."""
    return viz.Scene2D(xlabel="$u$", ylabel="$v$", xlim=(0, 640), ylim=(480, 0))


def compared(title: str, seen: Array, predicted: Array) -> viz.Scene2D:
    """A close view of measured pixels, each joined to where an answer puts it."""
    predicted = np.nan_to_num(predicted, nan=1e6).clip(-1e6, 1e6)
    u, v = (seen.min(axis=0) + seen.max(axis=0)) / 2
    half = 0.8 * np.ptp(seen, axis=0).max()
    image = viz.Scene2D(
        f"{title}: {rms_distance(predicted, seen):.1f} pixels RMS",
        xlabel="$u$",
        ylabel="$v$",
        xlim=(u - half, u + half),
        ylim=(v + half, v - half),
    )
    image.segments(np.stack([seen, predicted], axis=1), color="purple", width=0.8)
    image.points(seen, hollow=True, size=5, color="gray", legend="measured")
    image.points(predicted, size=2.5, color="purple", legend="yours")
    return image
