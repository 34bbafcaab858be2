"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import kinematics
from robolib.checks import Draw, Drawing, Given, array, expect, part
from robolib.geometry import se3, so3

from ..shared import drawn, layout, schematic


def given(draw: Draw) -> dict[str, object]:
    shape = layout(draw, ["zzyzy RRRP zxxy", "zzyxy RRPR zxxz", "zzyzy RRPR zxzx"])
    force, moment = (
        draw.uniform(10, 40, 3, step=1) * draw.sign(3),
        draw.uniform(2, 6, 3, step=0.5) * draw.sign(3),
    )
    return {"force": force, "moment": moment, "mass": draw.uniform(2, 5, step=0.5), **shape}


def figure(given: Given) -> Drawing:
    scene = schematic(given, dimensions=True)
    battery = given._joints[2] - [0, 0, 0.2]
    scene.line([given._joints[2], battery], width=1).box([0.07, 0.07, 0.09], battery, color="yellow").label(
        "battery", battery, offset=[0, -28]
    )
    return scene.figure(size=(8, 5.6))


def unbalanced(given: Given, efforts, force=1, moment=1, battery=1):
    """The work done by the motors and the loads together, for a small motion of each joint. At rest it is zero."""
    robot, nudges = drawn(given), 1e-7 * np.eye(4)
    T = kinematics.forward(robot, nudges)
    hook = se3.apply(kinematics.forward(robot, nudges * [1, 1, 0, 0]), given._joints[2] - given._tip)
    work = force * (T[:, :3, 3] - given._tip) @ given.force + moment * so3.log(T[:, :3, :3]) @ given.moment
    return efforts + (work - battery * 9.81 * given.mass * (hook[:, 2] - given._joints[2, 2])) / 1e-7


for joints, title in [([0], "Joint 1"), ([1], "Joint 2"), ([2, 3], "Joints 3 and 4")]:

    @part(title)
    def checks_title(given: Given, drill_efforts: object, joints=joints) -> None:
        efforts = array(drill_efforts, (4,), "drill_efforts")
        expect(
            {},
            lambda loads: np.abs(unbalanced(given, efforts, **loads)[joints]).max() < 0.03,
            {
                "The force and moment act on the robot, so the joints must oppose them.": lambda _: {
                    "force": -1,
                    "moment": -1,
                },
                "Every load has the wrong sign: the joints must oppose them.": lambda _: {
                    "force": -1,
                    "moment": -1,
                    "battery": -1,
                },
                "You left out the battery.": lambda _: {"battery": 0},
                "You left out the moment. Every turning joint feels its component along the axis.": lambda _: {
                    "moment": 0
                },
            },
            otherwise="For each joint, take the loads beyond it: their moment about its axis, or their force along it if it slides.",
        )


def picture(given: Given, drill_efforts: object) -> Drawing:
    left = unbalanced(given, array(drill_efforts, (4,), "drill_efforts"))
    loose = np.abs(left) >= 0.03
    names = ", ".join(f"$q_{joint + 1}$" for joint in np.flatnonzero(loose))
    title = (
        f"With your efforts the arm is out of balance at {names}"
        if loose.any()
        else "With your efforts the arm holds still"
    )
    q = loose * np.sign(left) * [0.12 if kind == "P" else 0.2 for kind in given._kinds]
    scene = schematic(given, q, title, frames=("s", None))
    scene.line(
        [[0, 0, 0], *given._joints, given._tip],
        color="red",
        dash=True,
        width=1,
        legend="where it should stay",
    )
    return scene.figure(size=(6, 4.6))
