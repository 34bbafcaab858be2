"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import control, dynamics

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

flap = Given(**given(Draw("example")))

# %% answer
rho = ...
### BEGIN SOLUTION
# At t = 0 the acceleration and the cosine are both at their greatest.
rho = np.ptp(flap.I) / 2 * 0.5 * flap.omega**2 + np.ptp(flap.w) / 2 + flap.knock
### END SOLUTION


def flap_torque(q, qd, q_des, qd_des, qdd_des):
    """Return one torque."""
    ### BEGIN SOLUTION
    # The layer's damping is 0.8 I / h for the lightest flap; the slope then makes the error small enough.
    slope = 50
    damping = 0.8 * flap.I[0] / 0.005
    bound = 1.2 * rho
    sigma = qd_des - qd + slope * (q_des - q)
    modelled = flap.I.mean() * (qdd_des + slope * (qd_des - qd)) + flap.w.mean() * np.cos(q)
    return modelled + bound * sigma / max(abs(sigma), bound / damping)
    ### END SOLUTION


# %% right
rho = round(flap.knock + flap.I[0] * flap.omega**2 / 8 + flap.w[1] - flap.w.mean(), 2)


def flap_torque(q, qd, q_des, qd_des, qdd_des):
    sigma = qd_des - qd + 70 * (q_des - q)
    modelled = flap.I.mean() * qdd_des + flap.w.mean() * np.cos(q_des)
    return modelled + 100 * flap.I[0] * sigma + 2 * rho * np.tanh(5 * sigma)


# %% wrong: chatters
rho = 2 * flap.knock


def flap_torque(q, qd, q_des, qd_des, qdd_des):
    sigma = qd_des - qd + 50 * (q_des - q)
    return flap.I.mean() * qdd_des + flap.w.mean() * np.cos(q) + rho * np.sign(sigma)


# %% wrong: error is too large
rho = 2 * flap.knock


def flap_torque(q, qd, q_des, qd_des, qdd_des):
    sigma = qd_des - qd + 15 * (q_des - q)
    return flap.I.mean() * qdd_des + flap.w.mean() * np.cos(q) + rho * sigma / max(abs(sigma), 0.2)


# %% wrong: half the range
rho = np.ptp(flap.I) * 0.5 * flap.omega**2 + np.ptp(flap.w) + flap.knock


def flap_torque(q, qd, q_des, qd_des, qdd_des):
    return 0
