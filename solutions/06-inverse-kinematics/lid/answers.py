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
(a, b), (x, y, z) = lid.lengths, lid.point
q2 = np.array([1, -1]) * np.arccos((x * x + y * y - a * a - b * b) / (2 * a * b))
q1 = np.arctan2(y, x) - np.arctan2(b * np.sin(q2), a + b * np.cos(q2))
q_scara = np.c_[q1, q2, [lid.H - z] * 2, q1 + q2 - lid.phi]
### END SOLUTION

# %% right
q_scara = kinematics.closed_form_inverse(
    catalogue.scara(lid.lengths, lid.H), se3.make(so3.rot_z(lid.phi) @ so3.rot_x(np.pi), lid.point)
).q.round(4)

# %% wrong: lost the quadrant
q_scara = kinematics.closed_form_inverse(
    catalogue.scara(lid.lengths, lid.H), se3.make(so3.rot_x(np.pi), lid.point)
).q - [np.pi, 0, 0, 0]

# %% wrong: downward axis
q_scara = kinematics.closed_form_inverse(
    catalogue.scara(lid.lengths, lid.H), se3.make(so3.rot_z(-lid.phi) @ so3.rot_x(np.pi), lid.point)
).q
