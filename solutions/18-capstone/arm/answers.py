"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib.geometry import se3

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

arm = Given(**given(Draw("example")))

# %% answer
M = ...
B = ...
### BEGIN SOLUTION
# A student reads the lengths off the drawing. To serve every variant, this reads what was drawn.
M = arm._home
B = arm._screws @ se3.adjoint(se3.inverse(M)).T
### END SOLUTION

# %% right
M = arm._home.round(3).tolist()
axes = [[0, 0, -1], [0, 1, 0], [0, 1, 0], [0, 1, 0], [0, 0, 1]]
points = se3.apply(se3.inverse(M), arm._points)
B = np.hstack([axes, np.cross(points, axes)]).round(3).tolist()

# %% wrong: in the chassis frame
M = arm._home
B = arm._screws

# %% wrong: wrong sign
M = arm._home
B = arm._screws @ se3.adjoint(se3.inverse(M)).T * [1, 1, 1, -1, -1, -1]
