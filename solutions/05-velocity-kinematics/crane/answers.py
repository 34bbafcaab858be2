"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib.geometry import so3

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

crane = Given(**given(Draw("example")))

# %% answer
J_crane = ...
crane_rates = ...
### BEGIN SOLUTION
c, s = np.cos(crane.q[0]), np.sin(crane.q[0])
J_crane = np.array([[-crane.q[1] * s - crane.e * c, c], [crane.q[1] * c - crane.e * s, s]])
crane_rates = np.linalg.solve(J_crane, crane.velocity)
### END SOLUTION

# %% right
R = so3.rot_z(crane.q[0])[:2, :2]
J_crane = (R @ [[-crane.e, 1], [crane.q[1], 0]]).round(4).tolist()
along, across = crane.velocity @ R
crane_rates = np.round([across / crane.q[1], along + crane.e * across / crane.q[1]], 4)

# %% wrong: left out the offset
J_crane = so3.rot_z(crane.q[0])[:2, :2] @ [[0, 1], [crane.q[1], 0]]
crane_rates = np.linalg.solve(J_crane, crane.velocity)

# %% wrong: solve for them
J_crane = so3.rot_z(crane.q[0])[:2, :2] @ [[-crane.e, 1], [crane.q[1], 0]]
crane_rates = J_crane @ crane.velocity
