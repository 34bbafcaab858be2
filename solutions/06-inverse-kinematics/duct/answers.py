"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import kinematics, model
from robolib.model import catalogue

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

duct = Given(**given(Draw("example")))

# %% answer
painter = catalogue.planar_3r(duct.lengths)


def rates(q, p_d, v_d):
    """The joint rates to hold for the next 0.02 s."""
    ### BEGIN SOLUTION
    J = kinematics.jacobian(painter, q, "geometric")[:3]
    inverse, e = np.linalg.pinv(J), p_d - kinematics.forward(painter, q)[:3, 3]
    away = kinematics.obstacle_goal(painter, q, duct.centre)[1]
    return inverse @ (v_d + 12 * e) + (np.eye(3) - inverse @ J) @ (3 * away)
    ### END SOLUTION


# %% right
painter = catalogue.planar_3r(duct.lengths)


def rates(q, p_d, v_d):
    J, wish = (
        kinematics.jacobian(painter, q, "geometric")[:2],
        2.5 * kinematics.obstacle_goal(painter, q, duct.centre)[1],
    )
    wanted = v_d + 10 * (p_d - kinematics.forward(painter, q)[:3, 3])
    return wish + J.T @ np.linalg.solve(J @ J.T, wanted[:2] - J @ wish)


# %% wrong: too near the duct
painter = catalogue.planar_3r(duct.lengths)


def rates(q, p_d, v_d):
    return np.linalg.pinv(kinematics.jacobian(painter, q, "geometric")[:3]) @ (
        v_d + 12 * (p_d - kinematics.forward(painter, q)[:3, 3])
    )


# %% wrong: strays
painter = catalogue.planar_3r(duct.lengths)


def rates(q, p_d, v_d):
    return np.linalg.pinv(kinematics.jacobian(painter, q, "geometric")[:3]) @ v_d
