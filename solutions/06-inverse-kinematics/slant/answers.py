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
    s1, s2, s3 = slant.axes
    S1, S2, S3 = np.hstack([slant.axes, np.zeros((3, 3))])
    found = []
    for q1, q2 in kinematics.paden_kahan_2(S1, S2, s3, R @ s3, tolerance=1e-6).angles:
        rest = so3.exp(-q2 * s2) @ so3.exp(-q1 * s1) @ R
        for q3 in kinematics.paden_kahan_1(S3, s2, rest @ s2, tolerance=1e-6).angles:
            found.append((q1, q2, q3))
    return found
    ### END SOLUTION


# %% right
def wrist_branches(R):
    a, b, c = slant.axes
    found = []
    for q1, q2 in kinematics.paden_kahan_2([*a, 0, 0, 0], [*b, 0, 0, 0], c, R @ c).angles:
        first_two = so3.exp(q1 * a) @ so3.exp(q2 * b)
        found.append([q1, q2, c @ so3.log(first_two.T @ R)])
    return found


# %% wrong: off its axis
def wrist_branches(R):
    a, b, c = slant.axes
    pairs = kinematics.paden_kahan_2([*a, 0, 0, 0], [*b, 0, 0, 0], c, R @ c).angles
    return [[q1, q2, 0] for q1, q2 in pairs]


# %% wrong: first two angles are already wrong
def wrist_branches(R):
    a, b, c = slant.axes
    pairs = kinematics.paden_kahan_2([*a, 0, 0, 0], [*b, 0, 0, 0], c, R @ c).angles
    return [[q2, q1, 0] for q1, q2 in pairs]


# %% wrong: list is empty
def wrist_branches(R):
    return []


# %% wrong: two branches
def wrist_branches(R):
    a, b, c = slant.axes
    for q1, q2 in kinematics.paden_kahan_2([*a, 0, 0, 0], [*b, 0, 0, 0], c, R @ c).angles:
        first_two = so3.exp(q1 * a) @ so3.exp(q2 * b)
        return [[q1, q2, c @ so3.log(first_two.T @ R)]]
    return []
