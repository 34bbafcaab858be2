"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import kinematics
from robolib.geometry import se3
from robolib.model import catalogue

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

aligned = Given(**given(Draw("example")))

# %% answer
q_family = ...
### BEGIN SOLUTION
q_family = aligned.q_now * [1, 1, 1, 1, 0, 1]
spin = se3.log(se3.inverse(kinematics.forward(catalogue.puma560(), q_family)) @ aligned.T)[2]
q_family[[3, 5]] += spin * aligned.weights[[5, 3]] / aligned.weights[[3, 5]].sum()
### END SOLUTION

# %% right
found = kinematics.closed_form_inverse(catalogue.puma560(), aligned.T, aligned.q_now)
q = found.q[found.free.index((3,))]
extra = (q - aligned.q_now)[[3, 5]].sum()
q_family = aligned.q_now * [1, 1, 1, 1, 0, 1] + kinematics.pseudoinverse(
    [[0, 0, 0, 1, 0, 1]], joint_weights=aligned.weights
) @ [extra]

# %% wrong: Share the turn
found = kinematics.closed_form_inverse(catalogue.puma560(), aligned.T, aligned.q_now)
q_family = found.q[found.free.index((3,))]

# %% wrong: is fixed
q_family = aligned.q_now * [1, 1, 1, 1, 0, 1]
