"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib.geometry import se2

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

mop = Given(**given(Draw("example")))


# %% answer
def follow(pose, p_d, p_d_dot):
    """Return the inputs (v, omega) that steer the mop after the reference."""
    ### BEGIN SOLUTION
    R = se2.rotation(pose[0])
    a, b = mop.offset
    p = pose[1:] + R @ mop.offset
    ahead, left = R.T @ (p_d_dot + mop.gain * (p_d - p))
    return ahead + b * left / a, left / a
    ### END SOLUTION


# %% right
def follow(pose, p_d, p_d_dot):
    arm = se2.rotation(pose[0]) @ mop.offset
    J = [[np.cos(pose[0]), -arm[1]], [np.sin(pose[0]), arm[0]]]
    return np.linalg.solve(J, p_d_dot + mop.gain * (p_d - pose[1:] - arm))


# %% wrong: centre line
def follow(pose, p_d, p_d_dot):
    R = se2.rotation(pose[0])
    p = pose[1:] + R[:, 0] * mop.offset[0]
    return R.T @ (p_d_dot + mop.gain * (p_d - p)) / [1, mop.offset[0]]


# %% wrong: feedforward is missing
def follow(pose, p_d, p_d_dot):
    arm = se2.rotation(pose[0]) @ mop.offset
    J = [[np.cos(pose[0]), -arm[1]], [np.sin(pose[0]), arm[0]]]
    return np.linalg.solve(J, mop.gain * (p_d - pose[1:] - arm))
