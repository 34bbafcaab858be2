"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

boom = Given(**given(Draw("example")))


# %% answer
def boom_torque(q, qd, qdd):
    """The pivot's torque and the ram's force."""
    ### BEGIN SOLUTION
    m, d, c, s = boom.m2, boom._offset, np.cos(q[0]), np.sin(q[0])
    M = np.array([[boom.I1 + boom.I2 + m * (d**2 + q[1] ** 2), -m * d], [-m * d, m]])
    return (
        M @ qdd
        + m * q[1] * qd[0] * np.array([2 * qd[1], -qd[0]])
        + 9.81 * m * np.array([q[1] * c - d * s, s])
    )
    ### END SOLUTION


# %% right
def boom_torque(q, qd, qdd):
    d = boom._offset
    along = boom.m2 * (qdd[1] - d * qdd[0] - q[1] * qd[0] ** 2 + 9.81 * np.sin(q[0]))
    across = boom.m2 * (q[1] * qdd[0] + 2 * qd[0] * qd[1] - d * qd[0] ** 2 + 9.81 * np.cos(q[0]))
    return [(boom.I1 + boom.I2) * qdd[0] + q[1] * across - d * along, along]


# %% wrong: left out the ram's offset
def boom_torque(q, qd, qdd):
    across = boom.m2 * (q[1] * qdd[0] + 2 * qd[0] * qd[1] + 9.81 * np.cos(q[0]))
    return [
        (boom.I1 + boom.I2) * qdd[0] + q[1] * across,
        boom.m2 * (qdd[1] - q[1] * qd[0] ** 2 + 9.81 * np.sin(q[0])),
    ]


# %% wrong: velocity terms
def boom_torque(q, qd, qdd):
    along = boom.m2 * (qdd[1] - boom._offset * qdd[0] + 9.81 * np.sin(q[0]))
    return [
        (boom.I1 + boom.I2) * qdd[0]
        + q[1] * boom.m2 * (q[1] * qdd[0] + 9.81 * np.cos(q[0]))
        - boom._offset * along,
        along,
    ]
