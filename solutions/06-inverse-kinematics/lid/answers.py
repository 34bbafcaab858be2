"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import kinematics
from robolib.geometry import se3, so3
from robolib.model import catalogue

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

lid = Given(**given(Draw("example")))

# %% answer
q_scara = ...
### BEGIN SOLUTION
L1, L2 = lid.lengths
x, y, z = lid.point
bend = np.arccos((x**2 + y**2 - L1**2 - L2**2) / (2 * L1 * L2))
q2 = np.array([bend, -bend])
q1 = np.arctan2(y, x) - np.arctan2(L2 * np.sin(q2), L1 + L2 * np.cos(q2))
q3 = np.full(2, lid.H - z)
q_scara = np.column_stack([q1, q2, q3, q1 + q2 - lid.phi])
### END SOLUTION

# %% right
T = se3.make(so3.rot_z(lid.phi) @ so3.rot_x(np.pi), lid.point)
q_scara = kinematics.closed_form_inverse(catalogue.scara(lid.lengths, lid.H), T).q.round(4)

# %% wrong: lost the quadrant
T = se3.make(so3.rot_z(lid.phi) @ so3.rot_x(np.pi), lid.point)
q_scara = kinematics.closed_form_inverse(catalogue.scara(lid.lengths, lid.H), T).q - [np.pi, 0, 0, 0]

# %% wrong: downward axis
T = se3.make(so3.rot_z(lid.phi) @ so3.rot_x(np.pi), lid.point)
q_scara = kinematics.closed_form_inverse(catalogue.scara(lid.lengths, lid.H), T).q * [1, 1, 1, -1]

# %% wrong: same elbow
T = se3.make(so3.rot_z(lid.phi) @ so3.rot_x(np.pi), lid.point)
first = kinematics.closed_form_inverse(catalogue.scara(lid.lengths, lid.H), T).q[0]
q_scara = [first, first + np.array([0, 0.0005, 0, 0])]
