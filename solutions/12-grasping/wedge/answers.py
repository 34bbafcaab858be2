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
u = (near - tip) / np.linalg.norm(near - tip)
v = (far - tip) / np.linalg.norm(far - tip)
second_finger = tip + np.linalg.norm(wedge.first - tip) * v
mu_needed = np.tan(np.arccos(u @ v) / 2)
### END SOLUTION

# %% right
edges = wedge.corners[1:] - wedge.corners[0]
tangents = edges / np.linalg.norm(edges, axis=1, keepdims=True)
distance = 1.01 * np.linalg.norm(wedge.first - wedge.corners[0])
second_finger = (wedge.corners[0] + distance * tangents[1]).round(4)
line = (second_finger - wedge.first) / np.linalg.norm(second_finger - wedge.first)
mu_needed = np.tan(np.arcsin(np.abs(tangents @ line).max()))

# %% wrong: both forces strictly inside
edge = wedge.corners[2] - wedge.corners[0]
second_finger = wedge.corners[0] + (wedge.first - wedge.corners[0]) @ edge / (edge @ edge) * edge
mu_needed = 0

# %% wrong: below 90°
second_finger = (wedge.corners[0] + wedge.first) / 2
mu_needed = wedge.mu

# %% wrong: friction angle
edges = wedge.corners[1:] - wedge.corners[0]
u, v = edges / np.linalg.norm(edges, axis=1, keepdims=True)
second_finger = wedge.corners[0] + np.linalg.norm(wedge.first - wedge.corners[0]) * v
mu_needed = np.arccos(u @ v) / 2
