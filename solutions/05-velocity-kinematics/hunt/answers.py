"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import kinematics, model

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

hunt = Given(**given(Draw("example")))

# %% answer
q_stuck = ...
F_free = ...
### BEGIN SOLUTION
# Tilt the upper arm forward of upright, and lean the forearm back until the wrist is on the waist's axis.
a1 = hunt.rows[0, 0]
upper_arm = hunt.rows[1, 0]
forearm = hunt.rows[3, 2]
q2 = np.pi / 2 - 0.2
q3 = 0.2 + np.arcsin((a1 + upper_arm * np.cos(q2)) / forearm)
q_stuck = [hunt.waist, q2, q3, 0, 1, 0]
# A force through the wrist's centre, parallel to axes 2 and 3, meets the other four.
height = hunt.rows[0, 2] + upper_arm * np.sin(q2) + forearm * np.sin(q2 + q3)
f = [-np.sin(hunt.waist), np.cos(hunt.waist), 0]
F_free = np.r_[np.cross([0, 0, height], f), f]
### END SOLUTION

# %% right
a1 = hunt.rows[0, 0]
upper_arm = hunt.rows[1, 0]
forearm = hunt.rows[3, 2]
q2 = np.arccos(-a1 / np.hypot(upper_arm, forearm)) + np.arctan2(forearm, upper_arm)
q_stuck = np.round([hunt.waist - 2 * np.pi, q2, -np.pi / 2, 0.4, -2, 1], 4)
U, _, _ = np.linalg.svd(kinematics.jacobian(model.from_dh(hunt.rows), q_stuck))
F_free = -50 * U[:, -1]

# %% wrong: Remember a1
q_stuck = [hunt.waist, np.arctan2(hunt.rows[1, 0], hunt.rows[3, 2]), np.pi / 2, 0, 1, 0]
F_free = [0, 0, 0, 0, 1, 0]

# %% wrong: third kind
q_stuck = [hunt.waist, 1, 1, 0, 0, 0]
F_free = [0, 0, 1, 0, 0, 0]
