"""A contact found from two readings of a force sensor. An answer is right if it would cause them."""

import numpy as np

from robolib import devices, viz
from robolib.checks import Array, Draw, Drawing, Given, array, close, expect, part, require
from robolib.geometry import se3, so3


def given(draw: Draw) -> dict[str, object]:
    R = so3.rot_z(draw.uniform(0.4, 2.6)) @ so3.rot_x(draw.uniform(0.4, 1))
    T_tf = se3.make(R, -0.2 * R[:, 2])
    mass = draw.uniform(0.5, 1)
    bias = draw.uniform(-0.5, 0.5, 6)
    sensor = devices.ForceSensor(T_tf, mass, [0, 0, 0.12], bias)
    contact = np.append(draw.sign(2) * draw.uniform(0.02, 0.07, 2), 0)
    friction = draw.uniform(-6, 6, 2)
    force = np.append(friction, -draw.uniform(15, 30))
    wrench = np.concatenate([np.cross(contact, force), force])
    free, touched = devices.force_reading(sensor, [np.zeros(6), wrench], draw.rotation()).round(4)
    return {"T_tf": sensor.T_tf, "free": free, "touched": touched}


def explains(given: Given, F: Array, bias: Array) -> bool:
    """Whether a sensor with this bias gives the second reading under the wrench F."""
    reading = devices.force_reading(devices.ForceSensor(given.T_tf, bias=bias), F)
    return close(reading - given.touched, np.zeros(6), 0.015)


@part("The wrench explains the reading")
def explains_the_reading(given: Given, F_t: object) -> None:
    F = array(F_t, (6,), "F_t")
    require(not explains(given, F, np.zeros(6)), "Your wrench still holds the bias and the paddle's weight.")

    def about_the_tool(F: Array) -> Array:
        return se3.transform_wrench(se3.make(p=given.T_tf[:3, 3]), F)

    expect(
        F,
        lambda F: explains(given, F, given.free),
        {
            "This is the wrench that the paddle applies to the box.": np.negative,
            "You rotated the moment, but it is still about the sensor's origin.": about_the_tool,
            "The moment comes first: a wrench is (m, f).": lambda F: np.roll(F, 3),
        },
        otherwise="This wrench would give another reading. It should hold the contact alone, "
        "along the axes of {t} and with its moment about the origin of {t}.",
    )


@part("The force at that spot has the measured moment")
def has_the_moment(given: Given, spot: object) -> None:
    F = devices.contact_wrench(devices.ForceSensor(given.T_tf, bias=given.free), given.touched)
    # For a force of unit size, an error in the moment is a distance in metres.
    moment, force = np.split(F / np.linalg.norm(F[3:]), 2)
    expect(
        np.append(array(spot, (2,), "spot"), 0),
        lambda r: close(np.cross(r, force), moment, 6e-4),
        {"Both signs are wrong: the moment is r × f, not f × r.": np.negative},
        otherwise="The contact force would have another moment if it acted at this spot. "
        "Ask where on the face it must act to have the moment that was measured.",
    )


def picture(given: Given, F_t: object, spot: object) -> Drawing:
    contact = np.append(array(spot, (2,), "spot"), 0)
    force = array(F_t, (6,), "F_t")[3:]
    tail = contact - 0.004 * force
    scene = viz.Scene()
    scene.polygon(0.09 * np.array([[1, 1, 0], [-1, 1, 0], [-1, -1, 0], [1, -1, 0]]), color="gray")
    scene.frame("t", 0.05, labels=False)
    scene.line([[0, 0, 0], given.T_tf[:3, 3]], color="gray", width=4)
    scene.at(given.T_tf).frame("f", 0.05, labels=False)
    scene.arrow(tail, contact, color="purple")
    scene.point(contact, color="purple")
    scene.label("your force", tail, color="purple")
    return scene.figure(size=(4.5, 4))
