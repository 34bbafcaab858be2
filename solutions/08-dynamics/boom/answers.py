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
    m = boom.m2
    d = boom._offset  # A student reads this off the drawing.
    M = np.array([[boom.I1 + boom.I2 + m * (d**2 + q[1] ** 2), -m * d], [-m * d, m]])
    velocity_terms = m * q[1] * qd[0] * np.array([2 * qd[1], -qd[0]])
    gravity = 9.81 * m * np.array([q[1] * np.cos(q[0]) - d * np.sin(q[0]), np.sin(q[0])])
    return M @ qdd + velocity_terms + gravity
    ### END SOLUTION


# %% right
def boom_torque(q, qd, qdd):
    d = boom._offset
    along = boom.m2 * (qdd[1] - d * qdd[0] - q[1] * qd[0] ** 2 + 9.81 * np.sin(q[0]))
    across = boom.m2 * (q[1] * qdd[0] + 2 * qd[0] * qd[1] - d * qd[0] ** 2 + 9.81 * np.cos(q[0]))
    return [(boom.I1 + boom.I2) * qdd[0] + q[1] * across - d * along, along]


# %% right
import sympy

angles = sympy.Matrix(sympy.symbols("q1:3"))
rates = sympy.Matrix(sympy.symbols("qd1:3"))
accelerations = sympy.Matrix(sympy.symbols("qdd1:3"))
centre = sympy.rot_ccw_axis3(angles[0]) * sympy.Matrix([angles[1], boom._offset, 0])
velocity = centre.jacobian(angles) * rates
kinetic = ((boom.I1 + boom.I2) * rates[0] ** 2 + boom.m2 * velocity.dot(velocity)) / 2
lagrangian = sympy.Matrix([kinetic - 9.81 * boom.m2 * centre[1]])
momenta = lagrangian.jacobian(rates).T
momenta_dot = momenta.jacobian(angles) * rates + momenta.jacobian(rates) * accelerations
boom_torque = sympy.lambdify([angles, rates, accelerations], momenta_dot - lagrangian.jacobian(angles).T)


# %% wrong: left out the ram's offset
def boom_torque(q, qd, qdd):
    along = boom.m2 * (qdd[1] - q[1] * qd[0] ** 2 + 9.81 * np.sin(q[0]))
    across = boom.m2 * (q[1] * qdd[0] + 2 * qd[0] * qd[1] + 9.81 * np.cos(q[0]))
    return [(boom.I1 + boom.I2) * qdd[0] + q[1] * across, along]


# %% wrong: velocity terms are missing
def boom_torque(q, qd, qdd):
    along = boom.m2 * (qdd[1] - boom._offset * qdd[0] + 9.81 * np.sin(q[0]))
    across = boom.m2 * (q[1] * qdd[0] + 9.81 * np.cos(q[0]))
    return [(boom.I1 + boom.I2) * qdd[0] + q[1] * across - boom._offset * along, along]
