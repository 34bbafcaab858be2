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
    ...
    ### BEGIN SOLUTION
    R, (a, b) = se2.rotation(pose[0]), mop.offset
    ahead, left = R.T @ (p_d_dot + mop.gain * (p_d - pose[1:] - R @ mop.offset))
    return ahead + b * left / a, left / a
    ### END SOLUTION


# %% right
def follow(pose, p_d, p_d_dot):
    arm = se2.rotation(pose[0]) @ mop.offset
    return np.linalg.solve(
        [[np.cos(pose[0]), -arm[1]], [np.sin(pose[0]), arm[0]]], p_d_dot + mop.gain * (p_d - pose[1:] - arm)
    )


# %% wrong: centre line
def follow(pose, p_d, p_d_dot):
    R = se2.rotation(pose[0])
    return R.T @ (p_d_dot + mop.gain * (p_d - pose[1:] - R[:, 0] * mop.offset[0])) / [1, mop.offset[0]]


# %% wrong: feedforward is missing
def follow(pose, p_d, p_d_dot):
    arm = se2.rotation(pose[0]) @ mop.offset
    return np.linalg.solve(
        [[np.cos(pose[0]), -arm[1]], [np.sin(pose[0]), arm[0]]], mop.gain * (p_d - pose[1:] - arm)
    )
