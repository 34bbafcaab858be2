"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import control, dynamics

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

paddle = Given(**given(Draw("example")))


# %% answer
def learn(estimate, q, qd, q_des, qd_des, qdd_des):
    """Return the torque, and the three rates of change of the estimate."""
    ### BEGIN SOLUTION
    qd_reference = qd_des + 8 * (q_des - q)
    qdd_reference = qdd_des + 8 * (qd_des - qd)
    sigma = qd_reference - qd
    Y = np.array([qdd_reference, qd_reference, np.cos(q)])
    return Y @ estimate + 30 * sigma, np.array([3, 25, 60]) * Y * sigma
    ### END SOLUTION


# %% right
def learn(estimate, q, qd, q_des, qd_des, qdd_des):
    sigma = qd_des - qd + 5 * (q_des - q)
    Y = [qdd_des + 5 * (qd_des - qd), qd, np.cos(q)]
    rates = [gain * column * sigma for gain, column in zip((6, 50, 100), Y, strict=True)]
    return [np.dot(Y, estimate) + 50 * sigma, rates]


# %% wrong: not converged
def learn(estimate, q, qd, q_des, qd_des, qdd_des):
    return 3000 * (q_des - q) + 100 * (qd_des - qd), np.zeros(3)


# %% wrong: unstable
def learn(estimate, q, qd, q_des, qd_des, qdd_des):
    sigma = qd_des - qd + 8 * (q_des - q)
    Y = np.array([qdd_des, qd, np.cos(q)])
    return Y @ estimate + 30 * sigma, -50 * Y * sigma
