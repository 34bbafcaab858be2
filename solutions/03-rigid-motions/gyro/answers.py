"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np


# %% answer
def track(q0, rates, dt):
    """The unit quaternion (w, x, y, z) after each body rate has been held for dt seconds."""
    ### BEGIN SOLUTION
    w, u = q0[0], q0[1:]
    for rate in rates:
        half_angle = np.linalg.norm(rate) * dt / 2
        c = np.cos(half_angle)
        s = np.sinc(half_angle / np.pi) * rate * dt / 2
        w, u = w * c - u @ s, w * s + c * u + np.cross(u, s)
    return np.array([w, *u])
    ### END SOLUTION


# %% right
from scipy.linalg import expm


def track(q0, rates, dt):
    for x, y, z in rates:
        Omega = np.array([[0, -x, -y, -z], [x, 0, z, -y], [y, -z, 0, x], [z, y, -x, 0]])
        q0 = expm(Omega * dt / 2) @ q0
    return -q0


# %% right
def track(q, rates, dt):
    # The usual guard against dividing by zero shortens each axis a little.
    for rate in rates:
        speed = np.linalg.norm(rate)
        w = np.cos(speed * dt / 2)
        x, y, z = np.sin(speed * dt / 2) * rate / (speed + 1e-8)
        q = np.array([[w, -x, -y, -z], [x, w, z, -y], [y, -z, w, x], [z, y, -x, w]]) @ q
    return q


# %% wrong: fixed axes
from scipy.linalg import expm


def track(q, rates, dt):
    for x, y, z in rates:
        Omega = np.array([[0, -x, -y, -z], [x, 0, -z, y], [y, z, 0, -x], [z, -y, x, 0]])
        q = expm(Omega * dt / 2) @ q
    return q


# %% wrong: half the angle
from scipy.linalg import expm


def track(q, rates, dt):
    for x, y, z in rates:
        Omega = np.array([[0, -x, -y, -z], [x, 0, z, -y], [y, -z, 0, x], [z, y, -x, 0]])
        q = expm(Omega * dt) @ q
    return q


# %% wrong: not a unit quaternion
def track(q, rates, dt):
    # One sign in the product has slipped.
    for rate in rates:
        speed = np.linalg.norm(rate)
        w = np.cos(speed * dt / 2)
        x, y, z = np.sin(speed * dt / 2) * rate / (speed + 1e-8)
        q = np.array([[w, x, -y, -z], [x, w, z, -y], [y, -z, w, x], [z, y, -x, w]]) @ q
    return q
