"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import kinematics
from robolib.geometry import so3

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

slant = Given(**given(Draw("example")))


# %% answer
def wrist_branches(R):
    """Every (q1, q2, q3) that gives R."""
    ### BEGIN SOLUTION
    s, S = slant.axes, np.c_[slant.axes, np.zeros((3, 3))]
    found = []
    for q1, q2 in kinematics.paden_kahan_2(S[0], S[1], s[2], R @ s[2], tolerance=1e-6).angles:
        rest = so3.exp(-q2 * s[1]) @ so3.exp(-q1 * s[0]) @ R
        found += [
            (q1, q2, q3) for q3 in kinematics.paden_kahan_1(S[2], s[1], rest @ s[1], tolerance=1e-6).angles
        ]
    return found
    ### END SOLUTION


# %% right
def wrist_branches(R):
    a, b, c = slant.axes
    pairs = kinematics.paden_kahan_2([*a, 0, 0, 0], [*b, 0, 0, 0], c, R @ c).angles
    return [[u, v, c @ so3.log((so3.exp(u * a) @ so3.exp(v * b)).T @ R)] for u, v in pairs]


# %% wrong: off its axis
def wrist_branches(R):
    a, b, c = slant.axes
    return [[u, v, 0] for u, v in kinematics.paden_kahan_2([*a, 0, 0, 0], [*b, 0, 0, 0], c, R @ c).angles]


# %% wrong: also empty
def wrist_branches(R):
    return []


# %% wrong: two branches
def wrist_branches(R):
    a, b, c = slant.axes
    pairs = kinematics.paden_kahan_2([*a, 0, 0, 0], [*b, 0, 0, 0], c, R @ c).angles[:1]
    return [[u, v, c @ so3.log((so3.exp(u * a) @ so3.exp(v * b)).T @ R)] for u, v in pairs]
