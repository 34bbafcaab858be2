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
M_arm = arm._tool
rows = []
for kind, s, r in zip(arm._kinds, arm._arrows, arm._joints, strict=True):
    rows.append([0, 0, 0, *s] if kind == "P" else [*s, *np.cross(r, s)])
S_arm = rows
### END SOLUTION

# %% right
# Any point of an axis will do.
M_arm = arm._tool.tolist()
S_arm = np.hstack([arm._arrows, -np.cross(arm._arrows, arm._joints + arm._arrows)])
slide = arm._kinds.index("P")
S_arm[slide] = [0, 0, 0, *arm._arrows[slide]]

# %% wrong: has the wrong sign on joint
M_arm = arm._tool
S_arm = np.hstack([arm._arrows, np.cross(arm._arrows, arm._joints)])
slide = arm._kinds.index("P")
S_arm[slide] = [0, 0, 0, *arm._arrows[slide]]

# %% wrong: slides: its ω is zero
M_arm = arm._tool
S_arm = np.hstack([arm._arrows, np.cross(arm._joints, arm._arrows)])

# %% wrong: Put ω first
M_arm = arm._tool
S_arm = np.hstack([np.cross(arm._joints, arm._arrows), arm._arrows])
slide = arm._kinds.index("P")
S_arm[slide] = [*arm._arrows[slide], 0, 0, 0]

# %% wrong: as columns
M_arm = arm._tool
S_arm = np.vstack([arm._arrows.T, np.cross(arm._joints, arm._arrows).T])
