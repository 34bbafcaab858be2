"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

arm = Given(**given(Draw("example")))

# %% answer
M_arm = ...
S_arm = ...
### BEGIN SOLUTION
# A student reads the entries off the drawing. To serve every variant, this reads what was drawn.
M_arm, S_arm = arm._tool, []
for kind, s, r in zip(arm._kinds, arm._arrows, arm._joints):
    S_arm.append([0, 0, 0, *s] if kind == "P" else [*s, *np.cross(r, s)])
### END SOLUTION

# %% right
turns = np.array([[kind == "R"] for kind in arm._kinds])
M_arm = arm._tool.tolist()
S_arm = np.hstack(
    [arm._arrows * turns, np.where(turns, -np.cross(arm._arrows, arm._joints + arm._arrows), arm._arrows)]
)

# %% wrong: has the wrong sign on joint
M_arm = arm._tool
S_arm = [
    [0, 0, 0, *s] if k == "P" else [*s, *np.cross(s, r)]
    for k, s, r in zip(arm._kinds, arm._arrows, arm._joints)
]

# %% wrong: slides: its ω is zero
M_arm, S_arm = arm._tool, np.hstack([arm._arrows, np.cross(arm._joints, arm._arrows)])

# %% wrong: as columns
M_arm, S_arm = arm._tool, np.vstack([arm._arrows.T, np.cross(arm._joints, arm._arrows).T])
