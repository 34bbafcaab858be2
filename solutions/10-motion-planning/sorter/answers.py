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
    centres = discs[:, :2]
    gaps = []
    for start, link in [(np.zeros(2), wrist), (wrist, hand)]:
        t = np.clip((centres - start) @ link / (link @ link), 0, 1)
        nearest = start + np.outer(t, link)
        gaps.append(np.linalg.norm(nearest - centres, axis=1) - discs[:, 2])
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

    boom = sorter._boom + q[1]
    from_boom = discs[:, :2] @ [1, 1j] * np.exp(-1j * q[0])
    from_hand = (from_boom - boom) * np.exp(-1j * q[2]) / (1j * sorter._side)
    return min(*beside(from_boom, boom), *beside(from_hand, sorter._hand))


speeds = (sorter._hand + sorter._boom + sorter.stroke, 1.0, sorter._hand)


# %% wrong: too low
def clearance(q, discs):
    return 1.0


speeds = [sorter._boom + sorter._hand, 1, sorter._hand]


# %% wrong: not the clearance
def clearance(q, discs):
    from_line = abs(discs[:, :2] @ [-np.sin(q[0]), np.cos(q[0])])
    return np.min(from_line - discs[:, 2]) - sorter.radius


speeds = [1, 1, 1]
