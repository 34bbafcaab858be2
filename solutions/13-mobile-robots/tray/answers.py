"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import mobile
from robolib.geometry import se2

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

tray = Given(**given(Draw("example")))

# %% answer
J_tray = ...
dodge = ...
### BEGIN SOLUTION
shoulder = se2.make(tray.theta[0], [tray.mount, 0])
elbow = shoulder @ se2.make(tray.theta[1], [tray.lengths[0], 0])
T_be = elbow @ se2.make(0, [tray.lengths[1], 0])
F = tray.radius / 2 * np.array([[-1 / tray.half_track, 1 / tray.half_track], [1, 1], [0, 0]])
in_chassis_frame = np.column_stack([F, se2.adjoint(shoulder)[:, 0], se2.adjoint(elbow)[:, 0]])
J_tray = se2.adjoint(se2.inverse(T_be)) @ in_chassis_frame
dodge = np.linalg.svd(J_tray).Vh[-1]
### END SOLUTION

# %% right
L1, L2 = tray.lengths
bend = tray.theta[1]
total = tray.theta.sum()
first_joint = np.array([1, L1 * np.sin(bend), L2 + L1 * np.cos(bend)])
turning = first_joint + tray.mount * np.array([0, np.sin(total), np.cos(total)])
spin = tray.radius / (2 * tray.half_track) * turning
roll = tray.radius / 2 * np.array([0, np.cos(total), -np.sin(total)])
J_tray = np.column_stack([roll - spin, roll + spin, first_joint, [1, 0, L2]]).round(4)
dodge = [(-1) ** i * np.linalg.det(np.delete(J_tray, i, 1)) for i in range(4)]

# %% wrong: not in the hand's frame
L1, L2 = tray.lengths
bend = tray.theta[1]
F = mobile.twist_matrix(mobile.differential_base(tray.half_track, tray.radius))
J_tray = np.column_stack([F, [1, L1 * np.sin(bend), L2 + L1 * np.cos(bend)], [1, 0, L2]])
dodge = [1, 1, 0, 0]

# %% wrong: base must move
J_tray = np.zeros((3, 4))
dodge = np.zeros(4)
