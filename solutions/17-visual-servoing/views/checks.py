"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import devices, viz
from robolib.checks import Draw, Drawing, Given, close, expect, part, transform
from robolib.geometry import se3, so3

from ..shared import CAMERA, MARKS


def given(draw: Draw) -> dict[str, object]:
    distance, bearing = draw.uniform(0.3, 0.5, step=0.01), draw.uniform(-3, 3)
    plane = se3.make(so3.rot_x(draw.uniform(-0.15, 0.15))) @ se3.make(p=[0, 0, distance])
    p = se3.apply(plane, np.vstack([1.5 * MARKS, [0.01, 0.02, 0]]))
    T = se3.make(so3.rot_z(bearing)) @ se3.make(
        so3.rot_y(-draw.uniform(0.2, 0.4)) @ so3.rot_z(draw.uniform(0.5, 2)),
        [draw.uniform(0.12, 0.16), 0, -0.06],
    )
    return {
        "taught": devices.project(CAMERA, p),
        "now": devices.project(CAMERA, p, T),
        "distance": distance,
        "_T": T,
        "_points": p,
    }


@part("The rotation")
def checks_rotation(given: Given, T_dc: object) -> None:
    expect(
        transform(T_dc, "T_dc")[:3, :3],
        lambda R: close(R, given._T[:3, :3], 5e-3),
        {"This is the rotation of T_cd.": np.transpose},
        otherwise="Decompose the homography of the normalised coordinates, and choose the reading by its normal.",
    )


@part("The position")
def checks_position(given: Given, T_dc: object) -> None:
    expect(
        transform(T_dc, "T_dc")[:3, 3],
        lambda p: close(p, given._T[:3, 3]),
        {"The position is in units of the plane's distance.": lambda p: p * given.distance},
        otherwise="The homography from {d} to {c} holds p_cd / d. Scale it, then invert the whole transform.",
    )


def picture(given: Given, T_dc: object) -> Drawing:
    p = se3.apply(se3.inverse(transform(T_dc, "T_dc")), given._points)
    image = viz.Scene2D(xlabel="$u$", ylabel="$v$", xlim=(0, 640), ylim=(480, 0))
    image.points(given.now, hollow=True, size=7, color="gray", legend="views.now")
    if (p[:, 2] > 0).all():
        image.points(devices.project(CAMERA, p), color="purple", legend="seen from your T_dc")
    return image.figure(size=(5, 3.8))
