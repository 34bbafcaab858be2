"""The motion between two pictures of a plane, compared with the motion that made them."""

import numpy as np

from robolib import devices
from robolib.checks import Array, Draw, Drawing, Function, Given, close, expect, part, transform
from robolib.geometry import se3, so3

from ..shared import CAMERA, MARKS, whole_picture


def given(draw: Draw) -> dict[str, object]:
    distance = draw.uniform(0.3, 0.5, step=0.01)
    bearing = draw.uniform(-3, 3)
    slope = draw.uniform(-0.15, 0.15)
    tilt = draw.uniform(0.2, 0.4)
    roll = draw.uniform(0.5, 2)
    sidestep = draw.uniform(0.12, 0.16)
    T_do = se3.make(so3.rot_x(slope)) @ se3.make(p=[0, 0, distance])
    points = se3.apply(T_do, np.vstack([1.5 * MARKS, [0.01, 0.02, 0]]))
    looking_back = se3.make(so3.rot_y(-tilt) @ so3.rot_z(roll), [sidestep, 0, -0.06])
    T_dc = se3.make(so3.rot_z(bearing)) @ looking_back
    return {
        "taught": devices.project(CAMERA, points),
        "now": devices.project(CAMERA, points, T_dc),
        "distance": distance,
        "_T": T_dc,
        "_points": points,
    }


@part("The rotation")
def has_rotation(given: Given, T_dc: object) -> None:
    expect(
        transform(T_dc, "T_dc")[:3, :3],
        lambda R: close(R, given._T[:3, :3], 5e-3),
        {"This is the rotation of T_cd.": np.transpose},
        otherwise="This is not how the camera turned. The rotation is in the homography between "
        "the normalised coordinates, in the reading whose normal fits what you know.",
    )


@part("The position")
def has_position(given: Given, T_dc: object) -> None:
    def in_metres(T: Array) -> Array:
        return se3.make(T[:3, :3], given.distance * T[:3, 3])

    mistakes: dict[str, Function] = {
        "The position is in units of the plane's distance.": in_metres,
        "This is the position of T_cd.": np.linalg.inv,
    }
    expect(
        transform(T_dc, "T_dc"),
        lambda T: close(T[:3, 3], given._T[:3, 3]),
        mistakes,
        otherwise="This is not where the camera is. The homography from {d} to {c} holds p_cd / d.",
    )


def picture(given: Given, T_dc: object) -> Drawing:
    points = se3.apply(np.linalg.inv(transform(T_dc, "T_dc")), given._points)
    image = whole_picture()
    image.points(given.now, hollow=True, size=7, color="gray", legend="views.now")
    if (points[:, 2] > 0).all():
        image.points(devices.project(CAMERA, points), color="purple", legend="seen from your T_dc")
    return image.figure(size=(5, 3.8))
