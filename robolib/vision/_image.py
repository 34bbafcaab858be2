"""Drawing what a camera sees, and the moments of what is in a picture."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from robolib import devices
from robolib._arrays import Array, as_array, as_number, as_points, frozen
from robolib.devices._fields import expect
from robolib.errors import InputError

_MOST_PIXELS = 25_000_000
_LINES = 8


@dataclass(frozen=True, eq=False)
class Moments:
    """The moments of a region up to the second order, in pixels.

    Attributes:
        area: m₀₀, the sum of the intensities.
        centroid: (2,) its (u, v).
        covariance: (2, 2) [[μ₂₀, μ₁₁], [μ₁₁, μ₀₂]] / m₀₀.
        angle: Of the long axis, from u towards v, within ±π/2. A disc or a square has no such axis.
    """

    area: float
    centroid: Array
    covariance: Array
    angle: float


def render(camera: devices.Camera, polygons: Iterable[ArrayLike], T_sc: ArrayLike | None = None) -> Array:
    """Return the picture (height, width) of white polygons on black: the covered share of each pixel.

    Each polygon is (k, 3) corners in order, all in front of the camera, given as for `devices.project`.
    Overlaps add, up to 1. A picture holds at most 25 million pixels.

    >>> square = [[0, 0, 1], [0.25, 0, 1], [0.25, 0.2, 1], [0, 0.2, 1]]
    >>> float(render(devices.Camera(10, 10, 4, 3), [square]).sum())
    5.0
    """
    expect(camera, devices.Camera, "camera")
    size = np.ceil([camera.width, camera.height])
    if not 0 < size[0] * size[1] <= _MOST_PIXELS:
        raise InputError(f"the camera must have 1 to {_MOST_PIXELS:,} pixels; got {size[0]:g} × {size[1]:g}")
    image = np.zeros((int(size[1]), int(size[0])))
    for polygon in polygons:
        corners = devices.project(camera, as_points(polygon, "each polygon", 3, 3), T_sc)
        left, top = np.floor(corners.min(axis=0)).clip(0, size).astype(int)
        right, bottom = np.ceil(corners.max(axis=0)).clip(0, size).astype(int)
        u, cover = np.arange(left, right), np.zeros((bottom - top, right - left))
        for (u0, v0), (u1, v1) in zip(corners, np.roll(corners, 1, axis=0), strict=True):
            # Along a scan line, a falling edge adds all that lies to its left and a rising one removes it.
            for offset in (np.arange(_LINES) + 0.5) / _LINES:
                v = np.arange(top, bottom) + offset
                rows = (v0 <= v) != (v1 <= v)
                crossing = u0 + (v[rows] - v0) / (v1 - v0) * (u1 - u0)
                cover[rows] += np.sign(v1 - v0) * (crossing[:, None] - u).clip(0, 1)
        image[top:bottom, left:right] += np.abs(cover) / _LINES
    return np.minimum(image, 1)


def moments(image: ArrayLike) -> Moments:
    """Return the moments of ``image[row, column]``, whose first pixel's centre is (0.5, 0.5).

    >>> moments([[0, 0, 0], [0, 1, 1]]).centroid
    array([2. , 1.5])
    """
    picture = _as_image(image)
    rows, columns = np.nonzero(picture)
    if not len(rows):
        raise InputError("image is all black, so it has no centroid")
    return _measure(picture, rows, columns)


def blobs(image: ArrayLike, threshold: float = 0.0) -> list[Moments]:
    """Return the moments of each connected region brighter than ``threshold``, largest first."""
    picture = _as_image(image)
    level = max(as_number(threshold, "threshold"), 0.0)
    if not (picture > level).any():
        return []
    regions = _regions(picture > level)
    return sorted((_measure(picture, *region) for region in regions), key=lambda blob: -blob.area)


def _regions(bright: np.ndarray) -> list[tuple[np.ndarray, np.ndarray]]:
    """The rows and columns of each set of pixels that touch by sides or corners, in reading order."""
    # A run is a stretch of bright pixels in one row. A dark column keeps the flattened rows apart.
    width = bright.shape[1] + 1
    flat = np.pad(bright, ((0, 0), (0, 1))).ravel()
    starts, stops = np.flatnonzero(np.diff(flat, prepend=False)).reshape(-1, 2).T
    first_above = np.searchsorted(stops, starts - width).tolist()
    past_above = np.searchsorted(starts, stops - width, side="right").tolist()

    # Join each run to those that it touches in the row above. A region is known by its first run.
    parents = list(range(len(starts)))

    def first_run(run: int) -> int:
        while parents[run] != run:
            parents[run] = parents[parents[run]]
            run = parents[run]
        return run

    for run in range(len(starts)):
        for above in range(first_above[run], past_above[run]):
            earlier, later = sorted((first_run(run), first_run(above)))
            parents[later] = earlier

    labels = np.repeat([first_run(run) for run in range(len(starts))], stops - starts)
    order = np.argsort(labels, kind="stable")
    groups = np.split(np.flatnonzero(flat)[order], np.flatnonzero(np.diff(labels[order])) + 1)
    return [np.divmod(pixels, width) for pixels in groups]


def _as_image(image: ArrayLike) -> Array:
    picture = as_array(image, "image", (None, None), batch=False)
    if (picture < 0).any():
        raise InputError(f"image must not have negative intensities; got {picture.min():g}")
    return picture


def _measure(picture: Array, rows: np.ndarray, columns: np.ndarray) -> Moments:
    weights, pixels = picture[rows, columns], np.column_stack([columns, rows]) + 0.5
    area = float(weights.sum())
    centroid = weights @ pixels / area
    C = (weights * (pixels - centroid).T) @ (pixels - centroid) / area
    return Moments(area, frozen(centroid), frozen(C), float(np.arctan2(2 * C[0, 1], C[0, 0] - C[1, 1]) / 2))
