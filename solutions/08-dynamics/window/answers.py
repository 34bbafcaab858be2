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
arm = model.catalogue.planar_3r(window.lengths, window.masses)
J = kinematics.jacobian(arm, window.q, "geometric")[:2]
J_dot = kinematics.jacobian_derivative(arm, window.q, window.qd, "geometric")[:2]
m_normal = 1 / (J[0] @ np.linalg.solve(dynamics.mass_matrix(arm, window.q), J[0]))
first_two = np.linalg.solve(J[:, :2], [0, window.climb] - J_dot @ window.qd)
moving = dynamics.inverse(arm, window.q, window.qd, [*first_two, 0], (0, -9.81, 0))
tau_wipe = moving + window.force * J[0]
### END SOLUTION

# %% right
arm = model.catalogue.planar_3r(window.lengths, window.masses)
m_normal = 1 / np.linalg.inv(dynamics.task_space(arm, window.q, window.qd, rows=(0, 1)).inertia)[0, 0]
bias = kinematics.jacobian_derivative(arm, window.q, window.qd, "geometric")[:2] @ window.qd
conditions = [*kinematics.jacobian(arm, window.q, "geometric")[:2], [0, 0, 1]]
qdd = np.linalg.solve(conditions, [-bias[0], window.climb - bias[1], 0])
F = np.r_[0, 0, 0, window.force * kinematics.forward(arm, window.q)[0, :3]]
tau_wipe = dynamics.inverse(arm, window.q, window.qd, qdd, (0, -9.81, 0), tip_wrench=F).round(4)

# %% wrong: sign of Aᵀλ
arm = model.catalogue.planar_3r(window.lengths, window.masses)
J = kinematics.jacobian(arm, window.q, "geometric")[:2]
J_dot = kinematics.jacobian_derivative(arm, window.q, window.qd, "geometric")[:2]
first_two = np.linalg.solve(J[:, :2], [0, window.climb] - J_dot @ window.qd)
m_normal = 1
tau_wipe = dynamics.inverse(arm, window.q, window.qd, [*first_two, 0], (0, -9.81, 0)) - window.force * J[0]

# %% wrong: unit force along x
m_normal = 2 * sum(window.masses)
tau_wipe = np.zeros(3)
