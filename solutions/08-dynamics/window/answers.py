"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import dynamics, kinematics, model

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

window = Given(**given(Draw("example")))

# %% answer
m_normal = ...
tau_wipe = ...
### BEGIN SOLUTION
arm, q, qd = model.catalogue.planar_3r(window.lengths, window.masses), window.q, window.qd
J, J_dot = (
    kinematics.jacobian(arm, q, "geometric")[:2],
    kinematics.jacobian_derivative(arm, q, qd, "geometric")[:2],
)
m_normal = 1 / (J[0] @ np.linalg.solve(dynamics.mass_matrix(arm, q), J[0]))
qdd = np.r_[np.linalg.solve(J[:, :2], [0, window.climb] - J_dot @ qd), 0]
tau_wipe = dynamics.inverse(arm, q, qd, qdd, (0, -9.81, 0)) + window.force * J[0]
### END SOLUTION

# %% right
arm, q, qd = model.catalogue.planar_3r(window.lengths, window.masses), window.q, window.qd
m_normal = 1 / np.linalg.inv(dynamics.task_space(arm, q, qd, rows=(0, 1)).inertia)[0, 0]
bias = kinematics.jacobian_derivative(arm, q, qd, "geometric")[:2] @ qd
qdd = np.linalg.solve(
    [*kinematics.jacobian(arm, q, "geometric")[:2], [0, 0, 1]], [-bias[0], window.climb - bias[1], 0]
)
F = np.r_[0, 0, 0, window.force * kinematics.forward(arm, q)[0, :3]]
tau_wipe = dynamics.inverse(arm, q, qd, qdd, (0, -9.81, 0), tip_wrench=F).round(4)

# %% wrong: sign of Aᵀλ
arm, q, qd = model.catalogue.planar_3r(window.lengths, window.masses), window.q, window.qd
m_normal, tau_wipe = (
    1,
    dynamics.gravity_torque(arm, q, (0, -9.81, 0))
    - window.force * kinematics.jacobian(arm, q, "geometric")[0],
)

# %% wrong: unit force along x
m_normal, tau_wipe = sum(window.masses), np.zeros(3)
