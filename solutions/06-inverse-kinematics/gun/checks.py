"""Newton's method for a point and a direction, tested by where its result puts the gun."""

from dataclasses import dataclass

import numpy as np

from robolib import kinematics, model, viz
from robolib.checks import Array, Draw, Drawing, Function, array, call_text, close, once, part, require
from robolib.model import Robot, catalogue

from ..shared import Code

#: A posture of the UR5 that is far from its singularities.
REGULAR = np.array([0, -1, 1.5, -1, 1.4, 0])
TOLERANCE = 2e-5


def require_aims(draw: Draw, aim: Function, robot: Robot, robot_code: Code) -> None:
    for _ in range(3):
        solution = REGULAR[: robot.dof] + draw.uniform(-0.3, 0.3, robot.dof)
        guess = solution + draw.sign(robot.dof) * draw.uniform(0.05, 0.15, robot.dof)
        target = kinematics.forward(robot, solution)
        p = target[:3, 3]
        z = target[:3, 2]
        case = f"Try {call_text(aim, robot_code, p, z, guess)}"
        q = array(aim(robot, p, z, guess), (robot.dof,), "The result")
        reached = kinematics.forward(robot, q)
        require(
            close(reached[:3, 3], p, TOLERANCE),
            "The tip misses the point. Print the error after each step: it should soon fall very fast.",
            case,
        )
        require(
            close(reached[:3, 2], z, TOLERANCE),
            "The tip is in place, but the gun points elsewhere. "
            "Print the error in the direction after each step.",
            case,
        )


@part("A UR5")
def six_joints(draw: Draw, aim: Function) -> None:
    require_aims(draw, aim, catalogue.ur5(), Code("catalogue.ur5()"))


@part("An arm with five joints")
def five_joints(draw: Draw, aim: Function) -> None:
    ur5 = catalogue.ur5()
    robot = model.from_screws(ur5.screws[:5], ur5.home)
    require_aims(
        draw, aim, robot, Code("model.from_screws(catalogue.ur5().screws[:5], catalogue.ur5().home)")
    )


@dataclass(frozen=True)
class Example:
    target: Array
    guess: Array
    q: Array


@once
def example(aim: Function) -> Example:
    target = kinematics.forward(catalogue.ur5(), REGULAR)
    guess = REGULAR + 0.15
    result = aim(catalogue.ur5(), target[:3, 3], target[:3, 2], guess)
    return Example(target, guess, array(result, (6,), "The result"))


def picture(example: Example) -> Drawing:
    ur5 = catalogue.ur5()
    reached = kinematics.forward(ur5, example.q)
    scene = viz.Scene("The guess (faint), and your result", azimuth=-50, elevation=20)
    scene.robot(ur5, example.guess, ghost=True, tool=False)
    scene.robot(ur5, example.q, tool=False)
    scene.vector(example.target[:3, 3], 0.3 * example.target[:3, 2], color="red", legend="wanted")
    scene.vector(reached[:3, 3], 0.2 * reached[:3, 2], color="blue", legend="the gun")
    return scene.figure(size=(5, 3.8))
