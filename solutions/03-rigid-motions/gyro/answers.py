"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib.geometry import quaternion


# %% answer
def track(q0, rates, dt):
    """The unit quaternion (w, x, y, z) after each body rate has been held for dt seconds."""
    ### BEGIN SOLUTION
    w, u = q0[0], q0[1:]
    for rate in rates:
        half = np.linalg.norm(rate) * dt / 2
        c, s = np.cos(half), np.sinc(half / np.pi) * rate * dt / 2
        w, u = w * c - u @ s, w * s + c * u + np.cross(u, s)
    return np.array([w, *u])
    ### END SOLUTION


# %% right
from scipy.linalg import expm


def track(q0, rates, dt):
    for x, y, z in rates:
        q0 = expm(dt / 2 * np.array([[0, -x, -y, -z], [x, 0, z, -y], [y, -z, 0, x], [z, y, -x, 0]])) @ q0
    return -q0


# %% wrong: fixed axes
from scipy.linalg import expm


def track(q, rates, dt):
    for x, y, z in rates:
        q = expm(np.array([[0, -x, -y, -z], [x, 0, -z, y], [y, z, 0, -x], [z, -y, x, 0]]) * dt / 2) @ q
    return q


# %% wrong: half the angle
from scipy.linalg import expm


def track(q, rates, dt):
    for x, y, z in rates:
        q = expm(np.array([[0, -x, -y, -z], [x, 0, z, -y], [y, -z, 0, x], [z, y, -x, 0]]) * dt) @ q
    return q
