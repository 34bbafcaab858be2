"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

paddle = Given(**given(Draw("example")))


# %% answer
def learn(estimate, q, qd, q_des, qd_des, qdd_des):
    ...
    ### BEGIN SOLUTION
    v, a = qd_des + 8 * (q_des - q), qdd_des + 8 * (qd_des - qd)
    Y, sigma = np.array([a, v, np.cos(q)]), v - qd
    return Y @ estimate + 30 * sigma, np.array([3, 25, 60]) * Y * sigma
    ### END SOLUTION


# %% right
def learn(estimate, q, qd, q_des, qd_des, qdd_des):
    s = qd_des - qd + 5 * (q_des - q)
    Y = [qdd_des + 5 * (qd_des - qd), qd, np.cos(q)]
    return [np.dot(Y, estimate) + 50 * s, [rate * y * s for rate, y in zip((6, 50, 100), Y)]]


# %% wrong: not converged
def learn(estimate, q, qd, q_des, qd_des, qdd_des):
    return 3000 * (q_des - q) + 100 * (qd_des - qd), np.zeros(3)


# %% wrong: unstable
def learn(estimate, q, qd, q_des, qd_des, qdd_des):
    s, Y = qd_des - qd + 8 * (q_des - q), np.array([qdd_des, qd, np.cos(q)])
    return Y @ estimate + 30 * s, -50 * Y * s
