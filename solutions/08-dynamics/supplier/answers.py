"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np


# %% answer
def coriolis(mass, q, qd):
    """The n × n matrix C of the Christoffel symbols."""
    ### BEGIN SOLUTION
    dM = np.stack([(mass(q + h) - mass(q - h)) / 2e-6 for h in 1e-6 * np.eye(len(q))], axis=-1)
    return (dM + dM.transpose(0, 2, 1) - dM.transpose(2, 0, 1)) @ qd / 2
    ### END SOLUTION


# %% right
def coriolis(mass, q, qd):
    B = np.column_stack([(mass(q + h) - mass(q)) @ qd / 1e-7 for h in 1e-7 * np.eye(len(q))])
    return ((mass(q + 1e-7 * qd) - mass(q)) / 1e-7 + B - B.T) / 2


# %% wrong: one half
def coriolis(mass, q, qd):
    B = np.column_stack([(mass(q + h) - mass(q)) @ qd / 1e-7 for h in 1e-7 * np.eye(len(q))])
    return (mass(q + 1e-7 * qd) - mass(q)) / 1e-7 + B - B.T


# %% wrong: all three terms
def coriolis(mass, q, qd):
    B = np.column_stack([(mass(q + h) - mass(q)) @ qd / 1e-7 for h in 1e-7 * np.eye(len(q))])
    return B - B.T / 2
