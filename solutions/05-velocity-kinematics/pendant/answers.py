"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib.geometry import so3


# %% answer
def display_rates(angles, J_b):
    """The 3 × n matrix from joint rates to the rates of the XYZ angles."""
    ### BEGIN SOLUTION
    (_, cb, cg), (_, sb, sg) = np.cos(angles), np.sin(angles)
    return np.linalg.solve([[cb * cg, sg, 0], [-cb * sg, cg, 0], [sb, 0, 1]], J_b[:3])
    ### END SOLUTION


beta_locked = ...
### BEGIN SOLUTION
beta_locked = np.pi / 2
### END SOLUTION


# %% right
def display_rates(angles, J_b):
    X, Y, Z = so3.rot_x(angles[0]), so3.rot_y(angles[1]), so3.rot_z(angles[2])
    return np.linalg.inv(np.c_[X[:, 0], X[:, 1], (X @ Y)[:, 2]]) @ X @ Y @ Z @ J_b[:3]


beta_locked = -1.5708


# %% wrong: in the space frame
def display_rates(angles, J_b):
    X, Y = so3.rot_x(angles[0]), so3.rot_y(angles[1])
    return np.linalg.inv(np.c_[X[:, 0], X[:, 1], (X @ Y)[:, 2]]) @ J_b[:3]


beta_locked = np.pi / 2


# %% wrong: not the angular velocity
def display_rates(angles, J_b):
    return J_b[:3]


beta_locked = 0
