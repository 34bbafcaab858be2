"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib.geometry import se3

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

capper = Given(**given(Draw("example")))

# %% answer
B_capper = ...
### BEGIN SOLUTION
# A student reads the entries off the drawing. To serve every variant, this reads what was drawn.
directions = capper._arrows @ capper._tool[:3, :3]
points = se3.apply(se3.inverse(capper._tool), capper._joints)
B_capper = np.hstack([directions, np.cross(points, directions)])
B_capper[2, 3:] += capper.lead / (2 * np.pi) * directions[2]
### END SOLUTION

# %% right
S = np.hstack([capper._arrows, np.cross(capper._joints, capper._arrows)])
S[2, 3:] += capper.lead / 6.2832 * capper._arrows[2]
B_capper = [np.linalg.solve(se3.adjoint(capper._tool), row).round(4) for row in S]

# %% wrong: metres per radian
S = np.hstack([capper._arrows, np.cross(capper._joints, capper._arrows)])
S[2, 3:] += capper.lead * capper._arrows[2]
B_capper = S @ se3.adjoint(se3.inverse(capper._tool)).T

# %% wrong: its pitch, the part of v along ω, is wrong
# With no pitch every entry has two decimals, but more digits would not help.
S = np.hstack([capper._arrows, np.cross(capper._joints, capper._arrows)])
B_capper = np.round(S @ se3.adjoint(se3.inverse(capper._tool)).T, 2)

# %% wrong: in the other frame
B_capper = np.hstack([capper._arrows, np.cross(capper._joints, capper._arrows)])
B_capper[2, 3:] += capper.lead / 6.2832 * capper._arrows[2]
