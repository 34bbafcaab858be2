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
def face(a, b):
    mirror = lambda n: np.eye(3) - 2 * np.outer(n, n) / (n @ n)
    halfway = a + b if np.linalg.norm(a + b) > 1e-9 else np.linalg.svd([a])[2][1]
    return mirror(halfway) @ mirror(a)


# %% wrong: unit axis
def face(a, b):
    K, t = so3.hat(np.cross(a, b)), np.arccos(np.clip(a @ b, -1, 1))
    return np.eye(3) + np.sin(t) * K + (1 - np.cos(t)) * K @ K


# %% wrong: gives no axis
def face(a, b):
    K = so3.hat(np.cross(a, b))
    return np.eye(3) + K + K @ K / (1 + a @ b)


# %% wrong: order of your cross product
def face(a, b):
    K = so3.hat(np.cross(b, a))
    return np.eye(3) + K + K @ K / (1 + a @ b)
