"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib.geometry import so3


# %% answer
def face(a, b):
    """The smallest rotation R with R @ a = b, for unit vectors a and b."""
    ### BEGIN SOLUTION
    normal = np.cross(a, b)
    between = np.arctan2(np.linalg.norm(normal), a @ b)
    if np.linalg.norm(normal) < 1e-9:
        normal = np.cross(a, np.eye(3)[np.argmin(np.abs(a))])
    N = so3.hat(normal / np.linalg.norm(normal))
    return np.eye(3) + np.sin(between) * N + (1 - np.cos(between)) * N @ N
    ### END SOLUTION


# %% right
def mirror(normal):
    return np.eye(3) - 2 * np.outer(normal, normal) / (normal @ normal)


def face(a, b):
    halfway = a + b
    if np.linalg.norm(halfway) < 1e-9:
        halfway = np.linalg.svd([a])[2][1]
    return mirror(halfway) @ mirror(a)


# %% wrong: unit axis
def face(a, b):
    K = so3.hat(np.cross(a, b))
    angle = np.arccos(np.clip(a @ b, -1, 1))
    return np.eye(3) + np.sin(angle) * K + (1 - np.cos(angle)) * K @ K


# %% wrong: gives no axis
def face(a, b):
    K = so3.hat(np.cross(a, b))
    return np.eye(3) + K + K @ K / (1 + a @ b)


# %% wrong: order of your cross product
def face(a, b):
    K = so3.hat(np.cross(b, a))
    return np.eye(3) + K + K @ K / (1 + a @ b)
