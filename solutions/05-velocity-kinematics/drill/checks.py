"""A drawn arm under three loads. Right efforts and the loads together do no work in a small motion."""

from dataclasses import dataclass

import numpy as np

from robolib import kinematics
from robolib.checks import Array, Draw, Drawing, Given, Hint, array, close, part
from robolib.geometry import se3, so3

from ..shared import random_layout, sketch_of

SHAPES = [("zzyzy", "RRRP", "zxxy"), ("zzyxy", "RRPR", "zxxz"), ("zzyzy", "RRPR", "zxzx")]
#: What an effort may be off by, in newtons or newton-metres.
TOLERANCE = 0.03
NUDGE = 1e-7


def given(draw: Draw) -> dict[str, object]:
    layout = random_layout(draw, SHAPES)
    force = draw.uniform(10, 40, 3, step=1) * draw.sign(3)
    moment = draw.uniform(2, 6, 3, step=0.5) * draw.sign(3)
    mass = draw.uniform(2, 5, step=0.5)
    return {"force": force, "moment": moment, "mass": mass, **layout}


def figure(given: Given) -> Drawing:
    hook = given._joints[2]
    battery = hook - [0, 0, 0.2]
    scene = sketch_of(given).scene(dimensions=True)
    scene.line([hook, battery], width=1)
    scene.box([0.07, 0.07, 0.09], battery, color="yellow")
    scene.label("battery", battery, offset=[0, -28])
    return scene.figure(size=(8, 5.6))


@dataclass(frozen=True)
class Work:
    """The work that each load does as each joint in turn moves a little, per unit of that motion."""

    force: Array
    moment: Array
    battery: Array

    def total(self) -> Array:
        return self.force + self.moment + self.battery


def work_of_the_loads(given: Given) -> Work:
    robot = sketch_of(given).robot()
    nudges = NUDGE * np.eye(4)
    tools = kinematics.forward(robot, nudges)
    shifts = tools[:, :3, 3] - given._tip
    turns = so3.log(tools[:, :3, :3])

    # Only the first two joints move the battery.
    carriers = kinematics.forward(robot, nudges * [1, 1, 0, 0])
    hooks = se3.apply(carriers, given._joints[2] - given._tip)
    rises = hooks[:, 2] - given._joints[2, 2]
    return Work(
        force=shifts @ given.force / NUDGE,
        moment=turns @ given.moment / NUDGE,
        battery=-9.81 * given.mass * rises / NUDGE,
    )


def vanishes(work: Array) -> bool:
    return close(work, np.zeros_like(work), TOLERANCE)


def diagnose(efforts: Array, work: Work, joint: int) -> str:
    """Say what is wrong with a joint, counted from 1. A mistake about a load must explain every effort."""
    if vanishes(efforts - work.total()):
        return "Every effort has the wrong sign. The joints must oppose the loads."
    if vanishes(efforts[joint - 1] - work.total()[joint - 1]):
        return (
            f"The effort of joint {joint} has the right size and the wrong sign. "
            "It must oppose the loads, and it counts as positive in the sense of that joint's arrow."
        )
    misreadings = {
        "The force and moment act on the robot, so the joints must oppose them.": (
            work.battery - work.force - work.moment
        ),
        "You left out the battery.": work.force + work.moment,
        "The battery's weight has the wrong sign.": work.force + work.moment - work.battery,
        "You left out the moment. Every turning joint feels its component along the axis.": (
            work.force + work.battery
        ),
    }
    for hint, misread_work in misreadings.items():
        if vanishes(efforts + misread_work):
            return hint
    return (
        f"Joint {joint} is out of balance. Read its arrow again, and take the loads beyond it: "
        "their moment about its axis, or their force along it if it slides."
    )


def require_balance(given: Given, drill_efforts: object, joints: list[int]) -> None:
    efforts = array(drill_efforts, (4,), "drill_efforts")
    work = work_of_the_loads(given)
    left_over = efforts + work.total()
    for joint in joints:
        if not vanishes(left_over[joint - 1]):
            raise Hint(diagnose(efforts, work, joint))


@part("Joint 1")
def joint_1(given: Given, drill_efforts: object) -> None:
    require_balance(given, drill_efforts, [1])


@part("Joint 2")
def joint_2(given: Given, drill_efforts: object) -> None:
    require_balance(given, drill_efforts, [2])


@part("Joints 3 and 4")
def joints_3_and_4(given: Given, drill_efforts: object) -> None:
    require_balance(given, drill_efforts, [3, 4])


def picture(given: Given, drill_efforts: object) -> Drawing:
    left_over = array(drill_efforts, (4,), "drill_efforts") + work_of_the_loads(given).total()
    q = np.zeros(4)
    loose = []
    for index, kind in enumerate(given._kinds):
        if not vanishes(left_over[index]):
            q[index] = np.sign(left_over[index]) * (0.12 if kind == "P" else 0.2)
            loose.append(f"$q_{index + 1}$")
    if loose:
        title = f"With your efforts the arm is out of balance at {', '.join(loose)}"
    else:
        title = "With your efforts the arm holds still"
    scene = sketch_of(given).scene(q, title, tool=None)
    at_home = [[0, 0, 0], *given._joints, given._tip]
    scene.line(at_home, color="red", dash=True, width=1, legend="where it should stay")
    return scene.figure(size=(6, 4.6))
