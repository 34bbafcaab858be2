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
directions = capper._arrows @ capper._tool[:3, :3]
points = se3.apply(se3.inverse(capper._tool), capper._joints)
B_capper = np.hstack([directions, np.cross(points, directions)])
B_capper[2, 3:] += capper.lead / (2 * np.pi) * directions[2]
### END SOLUTION

# %% right
rows = [
    [*s, *(np.cross(r, s) + h * s)]
    for s, r, h in zip(capper._arrows, capper._joints, [0, 0, capper.lead / 6.2832])
]
B_capper = [np.linalg.solve(se3.adjoint(capper._tool), row).round(4) for row in rows]

# %% wrong: metres per radian
rows = [
    [*s, *(np.cross(r, s) + h * s)] for s, r, h in zip(capper._arrows, capper._joints, [0, 0, capper.lead])
]
B_capper = rows @ se3.adjoint(se3.inverse(capper._tool)).T

# %% wrong: in the other frame
B_capper = [
    [*s, *(np.cross(r, s) + h * s)]
    for s, r, h in zip(capper._arrows, capper._joints, [0, 0, capper.lead / 6.2832])
]
