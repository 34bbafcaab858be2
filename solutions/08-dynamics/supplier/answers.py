"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import dynamics, model


# %% answer
def coriolis(mass, q, qd):
    """The n × n matrix C of the Christoffel symbols."""
    ### BEGIN SOLUTION
    nudges = 1e-6 * np.eye(len(q))
    dM = np.stack([(mass(q + nudge) - mass(q - nudge)) / 2e-6 for nudge in nudges], axis=-1)
    symbols = (dM + dM.transpose(0, 2, 1) - dM.transpose(2, 0, 1)) / 2
    return symbols @ qd
    ### END SOLUTION


# %% right
def coriolis(mass, q, qd):
    M_dot = (mass(q + 1e-7 * qd) - mass(q)) / 1e-7
    B = np.column_stack([(mass(q + nudge) - mass(q)) @ qd / 1e-7 for nudge in 1e-7 * np.eye(len(q))])
    return (M_dot + B - B.T) / 2


# %% wrong: one half
def coriolis(mass, q, qd):
    M_dot = (mass(q + 1e-7 * qd) - mass(q)) / 1e-7
    B = np.column_stack([(mass(q + nudge) - mass(q)) @ qd / 1e-7 for nudge in 1e-7 * np.eye(len(q))])
    return M_dot + B - B.T


# %% wrong: all three terms
def coriolis(mass, q, qd):
    B = np.column_stack([(mass(q + nudge) - mass(q)) @ qd / 1e-7 for nudge in 1e-7 * np.eye(len(q))])
    return B - B.T / 2
