"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import trajectory

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

carton = Given(**given(Draw("example")))


# %% answer
def cutter(length):
    """The point (x, y) at this distance along the path."""
    ### BEGIN SOLUTION
    _, h, r = carton._size  # A student reads these off the drawing.
    angle = np.clip((length - (h - r)) / r, 0, np.pi / 2)
    beyond = max(length - (h - r) - np.pi * r / 2, 0)
    return r - r * np.cos(angle) + beyond, min(length, h - r) + r * np.sin(angle)
    ### END SOLUTION


feed = ...
T_cut = ...
### BEGIN SOLUTION
w, h, r = carton._size
feed = np.sqrt(carton.acceleration * r)
T_cut = (w + h - 2 * r + np.pi * r / 2) / feed + feed / carton.acceleration
### END SOLUTION

# %% right
w, h, r = carton._size
bend = trajectory.arc([0, h - r], [r, h - r], -np.pi / 2)
total = w + h - (2 - np.pi / 2) * r


def cutter(length):
    if length < h - r:
        return [0, length]
    s = (length - h + r) / (np.pi * r / 2)
    return bend(s).position if s < 1 else [w - (total - length), h]


# Typed to four significant digits.
feed = float(f"{np.sqrt(carton.acceleration * r):.4g}")
T_cut = float(f"{(total + r) / feed:.4g}")

# %% wrong: arc is wrong
w, h, r = carton._size


def cutter(length):
    return max(length - h, 0), min(length, h)


feed = 1
T_cut = 2

# %% wrong: starting and stopping
w, h, r = carton._size


def cutter(length):
    return 0, length


feed = np.sqrt(carton.acceleration * r)
T_cut = (w + h - 2 * r + np.pi * r / 2) / feed
