"""The Coriolis matrix from the mass matrix alone, compared with the library's on two random arms."""

from dataclasses import dataclass

import numpy as np

from robolib import dynamics
from robolib.checks import Array, Draw, Function, array, close, expect, once, part, require

from ..shared import random_arm


@dataclass
class Trial:
    qd: Array
    yours: Array
    wanted: Array
    detail: str

    def gives_torque(self, C: Array) -> bool:
        return close(C @ self.qd, self.wanted @ self.qd, 1e-3)


def trial_on(joints: str, draw: Draw, coriolis: Function) -> Trial:
    robot = random_arm(draw, joints)
    q, qd = draw.uniform(-1.5, 1.5, (2, robot.dof))

    def mass(q: object) -> Array:
        return dynamics.mass_matrix(robot, array(q, (robot.dof,), "The argument of mass"))

    yours = array(coriolis(mass, q, qd), (robot.dof, robot.dof), "The result")
    wanted = dynamics.coriolis_matrix(robot, q, qd)
    detail = (
        f"On an {joints} arm, an entry is off by {np.abs(yours - wanted).max():.2g}. "
        "Compare with `dynamics.coriolis_matrix(robot, q, qd)` on a robot of the catalogue."
    )
    return Trial(qd, yours, wanted, detail)


@once
def trials(draw: Draw, coriolis: Function) -> list[Trial]:
    return [trial_on(joints, draw, coriolis) for joints in ("RR", "RPRR")]


@part("C q̇ is the velocity torque")
def velocity_torque(trials: list[Trial]) -> None:
    for trial in trials:
        expect(
            trial.yours,
            trial.gives_torque,
            {
                "The factor of one half is missing.": lambda C: C / 2,
                "This is the transpose of C.": np.transpose,
            },
            otherwise="C q̇ is not the torque that the joints' rates call for.",
            detail=trial.detail,
        )


@part("It is the matrix of the Christoffel symbols")
def christoffel_matrix(trials: list[Trial]) -> None:
    for trial in trials:
        if close(trial.yours, trial.wanted, 1e-2):
            hint = "The matrix is within 1%, but not accurate enough. Try another step for the differences."
        elif trial.gives_torque(trial.yours):
            hint = "Many matrices give the right C q̇. The one asked for has all three terms of each symbol."
        else:
            hint = "This is not the matrix of the Christoffel symbols."
        require(close(trial.yours, trial.wanted, 1e-4), hint, trial.detail)
