"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

wedge = Given(**given(Draw("example")))

# %% answer
second_finger = ...
mu_needed = ...
### BEGIN SOLUTION
# At equal distances from the tip, the line makes half the tip's angle with each normal.
tip, near, far = wedge.corners
u, v = (near - tip) / np.linalg.norm(near - tip), (far - tip) / np.linalg.norm(far - tip)
second_finger = tip + np.linalg.norm(wedge.first - tip) * v
mu_needed = np.tan(np.arccos(u @ v) / 2)
### END SOLUTION

# %% right
u, v = ((c - wedge.corners[0]) / np.linalg.norm(c - wedge.corners[0]) for c in wedge.corners[1:])
second_finger = (wedge.corners[0] + 1.01 * np.linalg.norm(wedge.first - wedge.corners[0]) * v).round(4)
line = (second_finger - wedge.first) / np.linalg.norm(second_finger - wedge.first)
mu_needed = np.tan(np.arcsin(max(abs(line @ u), abs(line @ v))))

# %% wrong: not just one
v = wedge.corners[2] - wedge.corners[0]
second_finger, mu_needed = wedge.corners[0] + (wedge.first - wedge.corners[0]) @ v / (v @ v) * v, 0

# %% wrong: friction angle
u, v = ((c - wedge.corners[0]) / np.linalg.norm(c - wedge.corners[0]) for c in wedge.corners[1:])
second_finger, mu_needed = (
    wedge.corners[0] + np.linalg.norm(wedge.first - wedge.corners[0]) * v,
    np.arccos(u @ v) / 2,
)
