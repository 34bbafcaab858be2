"""The pinhole camera. Its frame has x to the right of the image, y down it, and z along the line of sight."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from robolib._arrays import Array, above_zero, as_array, as_positive, check_fields
from robolib.devices._fields import expect, numbers
from robolib.errors import InputError
from robolib.geometry import se3
from robolib.geometry._validate import as_transform


@dataclass(frozen=True)
class Camera:
    """The intrinsics of u = fx X/Z + cx, v = fy Y/Z + cy. There is no skew and no lens distortion.

    Attributes:
        fx, fy: The focal length, in pixel widths and in pixel heights.
        cx, cy: The principal point, in pixels.
        width, height: The image covers 0 ≤ u ≤ width and 0 ≤ v ≤ height, from its top left corner, so the
            first pixel's centre is (0.5, 0.5). They default to 2 cx and 2 cy.
    """

    fx: float
    fy: float
    cx: float
    cy: float
    width: float = 0.0
    height: float = 0.0

    def __post_init__(self) -> None:
        check_fields(self, positive="fx fy", nonnegative="width height", real="cx cy")
        check_fields(
            self, width=self.width or max(2 * self.cx, 0.0), height=self.height or max(2 * self.cy, 0.0)
        )

    @property
    def matrix(self) -> Array:
        """K = [[fx, 0, cx], [0, fy, cy], [0, 0, 1]]."""
        return np.array([[self.fx, 0, self.cx], [0, self.fy, self.cy], [0, 0, 1]])

    @property
    def field_of_view(self) -> Array:
        """The angles that the image spans from left to right and from top to bottom, in radians."""
        before, after = normalise(self, [[0.0, 0.0], [self.width, self.height]])
        return np.arctan(after) - np.arctan(before)


def camera_from_lens(focal_length: float, pixel_size: float, width: int, height: int) -> Camera:
    """Return the camera with a centred lens and square pixels. Both lengths are in metres.

    >>> round(camera_from_lens(0.008, 1e-5, 640, 480).fx)
    800
    """
    f = as_positive(focal_length, "focal_length") / as_positive(pixel_size, "pixel_size")
    return Camera(f, f, as_positive(width, "width") / 2, as_positive(height, "height") / 2)


def project(camera: Camera, points: ArrayLike, T_sc: ArrayLike | None = None) -> Array:
    """Return the pixels (..., 2) of points (..., 3), inside the image or not.

    The points are in the camera's frame, or in {s} if the camera's pose ``T_sc`` is given. A point that is
    not in front of the camera has no image and is refused; `in_view` tells beforehand.

    >>> project(Camera(800, 800, 320, 240), [0.1, -0.05, 2])
    array([360., 220.])
    """
    p = _seen(points, T_sc)
    if (p[..., 2] <= 0).any():
        raise InputError(f"points must be in front of the camera; one has depth {p[..., 2].min():g} m")
    return to_pixels(camera, p[..., :2] / p[..., 2:])


def in_view(camera: Camera, points: ArrayLike, T_sc: ArrayLike | None = None) -> NDArray[np.bool_]:
    """Return, for each point, whether it is in front of the camera and inside the image."""
    p = _seen(points, T_sc)
    ahead = p[..., 2:] > 0
    pixels = project(camera, np.where(ahead, p, [0, 0, 1]))
    return np.all(ahead & (pixels >= 0) & (pixels <= [camera.width, camera.height]), axis=-1)


def normalise(camera: Camera, pixels: ArrayLike) -> Array:
    """Return the normalised image coordinates (X/Z, Y/Z) of pixels (..., 2)."""
    expect(camera, Camera, "camera")
    return (as_array(pixels, "pixels", (2,)) - [camera.cx, camera.cy]) / [camera.fx, camera.fy]


def to_pixels(camera: Camera, normalised: ArrayLike) -> Array:
    """Return the pixels of normalised image coordinates (..., 2): the inverse of `normalise`."""
    expect(camera, Camera, "camera")
    return as_array(normalised, "normalised", (2,)) * [camera.fx, camera.fy] + [camera.cx, camera.cy]


def back_project(camera: Camera, pixels: ArrayLike, depth: ArrayLike, T_sc: ArrayLike | None = None) -> Array:
    """Return the points (..., 3) at these pixels and depths Z, in the camera's frame or by T_sc in {s}."""
    xy = normalise(camera, pixels)
    x, y, Z = numbers(u=xy[..., 0], v=xy[..., 1], depth=depth)
    above_zero(Z, "depth")
    p = np.stack([x * Z, y * Z, Z], axis=-1)
    return p if T_sc is None else se3.apply(as_transform(T_sc, "T_sc"), p)


def fit_camera(points: ArrayLike, pixels: ArrayLike, width: float = 0, height: float = 0) -> Camera:
    """Return the best-fitting camera for points (n, 3) in the camera's frame and their pixels (n, 2)."""
    p = as_array(points, "points", (None, 3), batch=False)
    uv = as_array(pixels, "pixels", (len(p), 2), batch=False)
    xy, lines = project(Camera(1, 1, 0, 0), p), []
    for axis, name in enumerate(["X/Z", "Y/Z"]):
        line, _, rank, _ = np.linalg.lstsq(np.c_[xy[:, axis], np.ones(len(p))], uv[:, axis], rcond=1e-9)
        if rank < 2:
            raise InputError(f"points must differ in {name}, or the focal length cannot be found")
        lines.append(line)
    (fx, cx), (fy, cy) = lines
    return Camera(fx, fy, cx, cy, width, height)


def _seen(points: ArrayLike, T_sc: ArrayLike | None) -> Array:
    p = as_array(points, "points", (3,))
    return p if T_sc is None else se3.apply(se3.inverse(as_transform(T_sc, "T_sc")), p)
