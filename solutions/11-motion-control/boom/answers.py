"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

boom = Given(**given(Draw("example")))


# %% answer
def boom_torque(q, qd, q_des, qd_des, qdd_des):
    """Return the torque at the pivot and the force on the carriage."""
    ### BEGIN SOLUTION
    # A student reads the constants off the drawing. To serve every variant, this reads what was drawn.
    m = boom._carriage
    elevation = q[0] + boom._zero
    a = qdd_des + 2 * boom.omega * (qd_des - qd) + boom.omega**2 * (q_des - q)
    inertia = boom._rod * boom._length**2 / 3 + m * q[1] ** 2
    weight = 9.81 * (boom._rod * boom._length / 2 + m * q[1]) * np.cos(elevation)
    torque = inertia * a[0] + 2 * m * q[1] * qd[0] * qd[1] + weight
    force = m * (a[1] - q[1] * qd[0] ** 2 + 9.81 * np.sin(elevation))
    return torque, force
    ### END SOLUTION


# %% right
def boom_torque(q, qd, q_des, qd_des, qdd_des):
    a = qdd_des + boom.omega * (2 * (qd_des - qd) + boom.omega * (q_des - q))
    up = 9.81j * np.exp(-1j * (q[0] + boom._zero))  # real part along the boom, imaginary part across
    force = boom._carriage * (a[1] + 2j * qd[0] * qd[1] + q[1] * (1j * a[0] - qd[0] ** 2) + up)
    rod_torque = boom._rod * boom._length * (boom._length * a[0] / 3 + up.imag / 2)
    return [q[1] * force.imag + rod_torque, force.real]


# %% wrong: Coriolis and centripetal terms are missing
def boom_torque(q, qd, q_des, qd_des, qdd_des):
    a = qdd_des + boom.omega * (2 * (qd_des - qd) + boom.omega * (q_des - q))
    up = 9.81j * np.exp(-1j * (q[0] + boom._zero))
    force = boom._carriage * (a[1] + 1j * q[1] * a[0] + up)
    rod_torque = boom._rod * boom._length * (boom._length * a[0] / 3 + up.imag / 2)
    return [q[1] * force.imag + rod_torque, force.real]


# %% wrong: gravity terms are missing
def boom_torque(q, qd, q_des, qd_des, qdd_des):
    return qdd_des + 100 * (q_des - q) + 20 * (qd_des - qd)
