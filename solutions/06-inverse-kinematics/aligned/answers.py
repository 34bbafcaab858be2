"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import kinematics
from robolib.geometry import se3, so3
from robolib.model import catalogue

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

aligned = Given(**given(Draw("example")))

# %% answer
q_family = ...
### BEGIN SOLUTION
straight = aligned.q_now * [1, 1, 1, 1, 0, 1]
T_straight = kinematics.forward(catalogue.puma560(), straight)
spin = se3.log(se3.inverse(T_straight) @ aligned.T)[2]
w4, w6 = aligned.weights[[3, 5]]
q_family = straight + spin * np.array([0, 0, 0, w6, 0, w4]) / (w4 + w6)
### END SOLUTION

# %% right
found = kinematics.closed_form_inverse(catalogue.puma560(), aligned.T, aligned.q_now)
member = found.q[found.free.index((3,))]
extra = (member - aligned.q_now)[[3, 5]].sum()
sharing = kinematics.pseudoinverse([[0, 0, 0, 1, 0, 1]], joint_weights=aligned.weights)
q_family = aligned.q_now * [1, 1, 1, 1, 0, 1] + sharing @ [extra]

# %% wrong: Share the turn
found = kinematics.closed_form_inverse(catalogue.puma560(), aligned.T, aligned.q_now)
q_family = found.q[found.free.index((3,))]

# %% wrong: long way round
found = kinematics.closed_form_inverse(catalogue.puma560(), aligned.T, aligned.q_now)
q_family = found.q[found.free.index((3,))] + [0, 0, 0, 2 * np.pi, 0, 0]

# %% wrong: does not reach the pose
q_family = aligned.q_now * [1, 1, 1, 1, 0, 1]
