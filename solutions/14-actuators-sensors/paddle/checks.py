"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import devices, viz
from robolib.checks import Draw, Drawing, Given, array, expect, part, require
from robolib.geometry import se3, so3


def given(draw: Draw) -> dict[str, object]:
    R = so3.rot_z(draw.uniform(0.4, 2.6)) @ so3.rot_x(draw.uniform(0.4, 1))
    sensor = devices.ForceSensor(
        se3.make(R, -0.2 * R[:, 2]), draw.uniform(0.5, 1), [0, 0, 0.12], draw.uniform(-0.5, 0.5, 6)
    )
    r, f = (
        np.r_[draw.sign(2) * draw.uniform(0.02, 0.07, 2), 0],
        np.r_[draw.uniform(-6, 6, 2), -draw.uniform(15, 30)],
    )
    free, touched = devices.force_reading(
        sensor, [np.zeros(6), np.r_[np.cross(r, f), f]], draw.rotation()
    ).round(4)
    return {"T_tf": sensor.T_tf, "free": free, "touched": touched}


def explains(given: Given, F, bias):
    reading = devices.force_reading(devices.ForceSensor(given.T_tf, bias=bias), F)
    return np.allclose(reading, given.touched, rtol=0, atol=0.015)


@part("The wrench explains the reading")
def wrench_explains_reading(given: Given, F_t: object) -> None:
    F = array(F_t, (6,), "F_t")
    require(not explains(given, F, 0), "The reading still holds the bias and the paddle's weight.")
    expect(
        F,
        lambda F: explains(given, F, given.free),
        {
            "This is the wrench that the paddle applies to the box.": np.negative,
            "You rotated the moment, but it is still about the sensor's origin.": lambda F: (
                F + np.r_[np.cross(given.T_tf[:3, 3], F[3:]), 0, 0, 0]
            ),
        },
        otherwise="This wrench would give another reading. Check the direction of the transform, and the order (m, f).",
    )


@part("The force at that spot has the measured moment")
def force_at_that_spot_has_measured(given: Given, spot: object) -> None:
    F = devices.contact_wrench(devices.ForceSensor(given.T_tf, bias=given.free), given.touched)
    expect(
        array(spot, (2,), "spot"),
        lambda r: np.abs(np.cross([*r, 0], F[3:]) - F[:3]).max() < 6e-4 * np.linalg.norm(F[3:]),
        {"Both signs are wrong: the moment is r × f, not f × r.": np.negative},
        otherwise="Write out m = r × f in {t} with r = (x, y, 0), and solve two of its rows.",
    )


def picture(given: Given, F_t: object, spot: object) -> Drawing:
    r, f = np.r_[array(spot, (2,), "spot"), 0], array(F_t, (6,), "F_t")[3:]
    scene = (
        viz.Scene()
        .polygon(0.09 * np.array([[1, 1, 0], [-1, 1, 0], [-1, -1, 0], [1, -1, 0]]), color="gray")
        .frame("t", 0.05, labels=False)
    )
    scene.line([[0, 0, 0], given.T_tf[:3, 3]], color="gray", width=4).at(given.T_tf).frame(
        "f", 0.05, labels=False
    )
    return (
        scene.arrow(r - 0.004 * f, r, color="purple")
        .point(r, color="purple")
        .label("your force", r - 0.004 * f, color="purple")
        .figure(size=(4.5, 4))
    )
