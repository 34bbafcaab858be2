"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import kinematics, model, viz
from robolib.checks import Draw, Drawing, Function, array, close, once, part, require
from robolib.model import catalogue


def given(draw: Draw) -> dict[str, object]:
    return {}


def aims(robot, draw: Draw, aim):
    for _ in range(3):
        q = np.array([0, -1, 1.5, -1, 1.4, 0])[: robot.dof] + draw.uniform(-0.3, 0.3, robot.dof)
        T = kinematics.forward(robot, q)
        found = aim(robot, T[:3, 3], T[:3, 2], q + draw.sign(robot.dof) * draw.uniform(0.05, 0.15, robot.dof))
        reached = kinematics.forward(robot, array(found, (robot.dof,), "The result"))
        require(
            close(reached[:3, 3], T[:3, 3], 2e-5),
            "The tip misses the point. Repeat the step until the error is small, and match the error's rows to the Jacobian's.",
        )
        require(
            close(reached[:3, 2], T[:3, 2], 2e-5),
            "The tip is in place, but the gun points elsewhere. The error needs rows for the direction too.",
        )


@part("A UR5")
def checks_ur5(draw: Draw, aim: Function) -> None:
    aims(catalogue.ur5(), draw, aim)


@part("An arm with five joints")
def arm_with_five_joints(draw: Draw, aim: Function) -> None:
    ur5 = catalogue.ur5()
    aims(model.from_screws(ur5.screws[:5], ur5.home), draw, aim)


@once
def shot(aim: Function):
    q = np.array([0, -1, 1.5, -1, 1.4, 0])
    T = kinematics.forward(catalogue.ur5(), q)
    return T, q + 0.15, array(aim(catalogue.ur5(), T[:3, 3], T[:3, 2], q + 0.15), (6,), "The result")


def picture(shot) -> Drawing:
    (T, guess, q), scene = shot, viz.Scene("The guess (faint), and your result", azimuth=-50, elevation=20)
    reached = kinematics.forward(catalogue.ur5(), q)
    scene.robot(catalogue.ur5(), guess, ghost=True, tool=False)
    scene.robot(catalogue.ur5(), q, tool=False)
    scene.vector(T[:3, 3], 0.3 * T[:3, 2], color="red", legend="wanted")
    return scene.vector(reached[:3, 3], 0.2 * reached[:3, 2], color="blue", legend="the gun").figure(
        size=(5, 3.8)
    )
