"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import model
from robolib.geometry import se3, so3


# %% answer
def modified_jacobian(rows, joints, q, tip):
    """The 6 × n geometric Jacobian, rows (v, ω), of a point on the last link."""
    ### BEGIN SOLUTION
    T = np.eye(4)
    axes = []
    for row, kind, value in zip(rows, joints, q, strict=True):
        motion = [0, 0, value, 0] if kind == "P" else [0, 0, 0, value]
        T = T @ model.dh_transform(row + motion, "modified")
        axes.append((kind, T[:3, 2], T[:3, 3]))
    p = se3.apply(T, tip)
    columns = [np.r_[z, 0, 0, 0] if kind == "P" else np.r_[np.cross(z, p - o), z] for kind, z, o in axes]
    return np.column_stack(columns)
    ### END SOLUTION


# %% right
def modified_jacobian(rows, joints, q, tip):
    T = np.eye(4)
    twists = []
    for (a, alpha, d, theta), kind, value in zip(rows, joints, q, strict=True):
        S = np.eye(6)[5 if kind == "P" else 2]
        T = T @ se3.exp([alpha, 0, 0, a, 0, 0]) @ se3.exp([0, 0, theta, 0, 0, d] + value * S)
        twists.append(se3.adjoint(T) @ S)
    p = se3.apply(T, tip)
    return np.transpose([np.r_[V[3:] + np.cross(V[:3], p), V[:3]] for V in twists])


# %% wrong: z axis of frame {i}
def modified_jacobian(rows, joints, q, tip):
    T = np.eye(4)
    axes = []
    for row, value in zip(rows, q, strict=True):
        axes.append((T[:3, 2], T[:3, 3]))
        T = T @ model.dh_transform(np.add(row, [0, 0, 0, value]), "modified")
    return np.column_stack([np.r_[np.cross(z, se3.apply(T, tip) - o), z] for z, o in axes])


# %% wrong: left out tip
def modified_jacobian(rows, joints, q, tip):
    T = np.eye(4)
    axes = []
    for row, value in zip(rows, q, strict=True):
        T = T @ model.dh_transform(np.add(row, [0, 0, 0, value]), "modified")
        axes.append((T[:3, 2], T[:3, 3]))
    return np.column_stack([np.r_[np.cross(z, T[:3, 3] - o), z] for z, o in axes])
