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
    height, ahead, upper, fore = forward_arm._size  # A student reads these off the drawing.
    found = []
    for side in (1, -1):
        q1 = np.arctan2(side * p[1], side * p[0])
        r = side * np.hypot(p[0], p[1]) - ahead
        h = p[2] - height
        cosine = (r**2 + h**2 - upper**2 - fore**2) / (2 * upper * fore)
        if abs(cosine) > 1:
            continue
        for q3 in (np.arccos(cosine), -np.arccos(cosine)):
            q2 = np.arctan2(h, r) - np.arctan2(fore * np.sin(q3), upper + fore * cosine)
            found.append((q1, q2, q3))
    return found
    ### END SOLUTION


# %% right
def arm_branches(p):
    height, ahead, upper, fore = forward_arm._size
    found = []
    for q1 in np.arctan2(p[1], p[0]) + np.array([0, np.pi]):
        target = complex(p[0] * np.cos(q1) + p[1] * np.sin(q1) - ahead, p[2] - height)
        if abs(upper - fore) < abs(target) < upper + fore:
            opening = np.arccos((upper**2 + abs(target) ** 2 - fore**2) / (2 * upper * abs(target)))
            for q2 in (np.angle(target) + opening, np.angle(target) - opening):
                found.append([q1, q2, np.angle(target * np.exp(-1j * q2) - upper)])
    return np.array(found)


# %% wrong: branches are missing
def arm_branches(p):
    return []


# %% wrong: misses the point
def arm_branches(p):
    return [(np.arctan2(p[1], p[0]), np.arctan2(p[2], np.hypot(p[0], p[1])), 0)]


# %% wrong: does not exist
def arm_branches(p):
    return [(np.arctan2(p[1], p[0]), 0, np.arccos(p @ p))]
