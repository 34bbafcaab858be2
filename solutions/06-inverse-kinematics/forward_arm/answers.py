"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

forward_arm = Given(**given(Draw("example")))


# %% answer
def arm_branches(p):
    """Every (q1, q2, q3) that puts the tip at p."""
    ### BEGIN SOLUTION
    height, ahead, a, b = forward_arm._size  # A student reads these off the drawing.
    found = []
    for side in (1, -1):
        r, h = side * np.hypot(p[0], p[1]) - ahead, p[2] - height
        c = (r * r + h * h - a * a - b * b) / (2 * a * b)
        for q3 in (np.arccos(c), -np.arccos(c)) if abs(c) <= 1 else ():
            q2 = np.arctan2(h, r) - np.arctan2(b * np.sin(q3), a + b * c)
            found.append((np.arctan2(side * p[1], side * p[0]), q2, q3))
    return found
    ### END SOLUTION


# %% right
def arm_branches(p):
    height, ahead, a, b = forward_arm._size
    found = []
    for q1 in np.arctan2(p[1], p[0]) + np.array([0, np.pi]):
        w = p[0] * np.cos(q1) + p[1] * np.sin(q1) - ahead + 1j * (p[2] - height)
        if abs(a - b) < abs(w) < a + b:
            for q2 in np.angle(w) + np.array([1, -1]) * np.arccos(
                (a * a + abs(w) ** 2 - b * b) / (2 * a * abs(w))
            ):
                found.append([q1, q2, np.angle(w * np.exp(-1j * q2) - a)])
    return np.array(found)


# %% wrong: branches are missing
def arm_branches(p):
    return []


# %% wrong: Measure from the shoulder
def arm_branches(p):
    return [(np.arctan2(p[1], p[0]), np.arctan2(p[2], np.hypot(p[0], p[1])), 0)]
