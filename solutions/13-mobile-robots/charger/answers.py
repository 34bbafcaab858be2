"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib.geometry import se2

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

charger = Given(**given(Draw("example")))


# %% answer
def dock(pose):
    """Return the inputs (v, omega) at this pose."""
    ### BEGIN SOLUTION
    k1 = 1.0
    k2 = 5.0
    k3 = 8.0
    dx, dy = charger.pose[1:] - pose[1:]
    sight = np.arctan2(dy, dx) + np.pi
    gamma, delta = se2.wrap([sight - pose[0], sight - charger.pose[0]])
    v = -k1 * np.hypot(dx, dy) * np.cos(gamma)
    omega = k2 * gamma + k1 * np.sinc(2 * gamma / np.pi) * (gamma + k3 * delta)
    return np.array([v, omega]) / max(1, abs(v) / 0.5, abs(omega) / 1.5)  # Scaling both keeps the path.
    ### END SOLUTION


# %% right
def dock(pose):
    away = complex(*(pose - charger.pose)[1:])
    gamma = np.angle(away * np.exp(-1j * pose[0]))
    delta = np.angle(away * np.exp(-1j * charger.pose[0]))
    turning = 6 * gamma + np.sinc(2 * gamma / np.pi) * (gamma + 12 * delta)
    u = np.array([-abs(away) * np.cos(gamma), turning])
    return u / max(1, *abs(u / [0.5, 1.5]))


# %% wrong: nose first
def dock(pose):
    ahead = complex(*(charger.pose - pose)[1:]) * np.exp(-1j * pose[0])
    return ahead.real, 3 * np.angle(ahead)


# %% wrong: askew
def dock(pose):
    behind = complex(*(pose - charger.pose)[1:]) * np.exp(-1j * pose[0])
    return -behind.real, 3 * np.angle(behind)
