"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import kinematics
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
    inverse = np.linalg.pinv(J)
    error = p_d - kinematics.forward(painter, q)[:3, 3]
    _, away = kinematics.obstacle_goal(painter, q, duct.centre)
    return inverse @ (v_d + 12 * error) + (np.eye(3) - inverse @ J) @ (3 * away)
    ### END SOLUTION


# %% right
painter = catalogue.planar_3r(duct.lengths)


def rates(q, p_d, v_d):
    J = kinematics.jacobian(painter, q, "geometric")[:2]
    wish = 2.5 * kinematics.obstacle_goal(painter, q, duct.centre)[1]
    wanted = v_d + 10 * (p_d - kinematics.forward(painter, q)[:3, 3])
    return wish + J.T @ np.linalg.solve(J @ J.T, wanted[:2] - J @ wish)


# %% wrong: too near the duct
painter = catalogue.planar_3r(duct.lengths)


def rates(q, p_d, v_d):
    J = kinematics.jacobian(painter, q, "geometric")[:3]
    error = p_d - kinematics.forward(painter, q)[:3, 3]
    return np.linalg.pinv(J) @ (v_d + 12 * error)


# %% wrong: strays
painter = catalogue.planar_3r(duct.lengths)


def rates(q, p_d, v_d):
    J = kinematics.jacobian(painter, q, "geometric")[:3]
    return np.linalg.pinv(J) @ v_d
