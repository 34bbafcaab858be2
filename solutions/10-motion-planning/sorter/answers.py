"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

sorter = Given(**given(Draw("example")))


# %% answer
def clearance(q, discs):
    """Return the least signed distance from the arm to the discs."""
    ### BEGIN SOLUTION
    wrist = (sorter._boom + q[1]) * np.array([np.cos(q[0]), np.sin(q[0])])
    heading = q[0] + q[2] + sorter._side * np.pi / 2
    hand = sorter._hand * np.array([np.cos(heading), np.sin(heading)])
    gaps = []
    for p, u in (np.zeros(2), wrist), (wrist, hand):
        t = np.clip((discs[:, :2] - p) @ u / (u @ u), 0, 1)
        gaps.append(np.linalg.norm(p + np.outer(t, u) - discs[:, :2], axis=1) - discs[:, 2])
    return np.min(gaps) - sorter.radius
    ### END SOLUTION


speeds = ...
### BEGIN SOLUTION
speeds = [sorter._boom + sorter.stroke + sorter._hand, 1, sorter._hand]
### END SOLUTION


# %% right
def clearance(q, discs):
    def beside(z, length):
        return abs(z - np.clip(z.real, 0, length)) - discs[:, 2] - sorter.radius

    z, boom = discs[:, :2] @ [1, 1j] * np.exp(-1j * q[0]), sorter._boom + q[1]
    return min(*beside(z, boom), *beside((z - boom) * np.exp(-1j * q[2]) / (1j * sorter._side), sorter._hand))


speeds = (sorter._hand + sorter._boom + sorter.stroke, 1.0, sorter._hand)


# %% wrong: too low
def clearance(q, discs):
    return 1.0


speeds = [sorter._boom + sorter._hand, 1, sorter._hand]


# %% wrong: clipping at its ends
def clearance(q, discs):
    return np.min(abs(discs[:, :2] @ [-np.sin(q[0]), np.cos(q[0])]) - discs[:, 2]) - sorter.radius


speeds = [1, 1, 1]
