"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib.geometry import so3


# %% answer
def display_rates(angles, J_b):
    """The 3 × n matrix from joint rates to the rates of the XYZ angles."""
    ### BEGIN SOLUTION
    _, beta, gamma = angles
    E_b = [
        [np.cos(beta) * np.cos(gamma), np.sin(gamma), 0],
        [-np.cos(beta) * np.sin(gamma), np.cos(gamma), 0],
        [np.sin(beta), 0, 1],
    ]
    return np.linalg.solve(E_b, J_b[:3])
    ### END SOLUTION


beta_locked = ...
### BEGIN SOLUTION
beta_locked = np.pi / 2
### END SOLUTION


# %% right
def display_rates(angles, J_b):
    X = so3.rot_x(angles[0])
    XY = X @ so3.rot_y(angles[1])
    R = XY @ so3.rot_z(angles[2])
    E_s = np.column_stack([X[:, 0], X[:, 1], XY[:, 2]])
    return np.linalg.inv(E_s) @ R @ J_b[:3]


beta_locked = -1.5708


# %% wrong: in the space frame
def display_rates(angles, J_b):
    X = so3.rot_x(angles[0])
    XY = X @ so3.rot_y(angles[1])
    E_s = np.column_stack([X[:, 0], X[:, 1], XY[:, 2]])
    return np.linalg.inv(E_s) @ J_b[:3]


beta_locked = np.pi / 2


# %% wrong: not the angular velocity
def display_rates(angles, J_b):
    return J_b[:3]


beta_locked = 0
