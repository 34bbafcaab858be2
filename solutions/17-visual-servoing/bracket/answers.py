"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import vision
from robolib.geometry import se3

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

bracket = Given(**given(Draw("example")))

# %% answer
V_c = ...
xy_rate = ...
### BEGIN SOLUTION
# A student reads T_bc off the drawing. To serve every variant, this reads what was drawn.
V_c = se3.adjoint(se3.inverse(bracket._T_bc)) @ [0, 0, 1, 0, 0, 0]
x, y = bracket.xy
xy_rate = np.array([y, -x]) - V_c[3:5] / bracket.depth
### END SOLUTION

# %% right
velocity_in_b = np.cross([0, 0, 1], bracket._T_bc[:3, 3])
V_c = [0, 0, 1, *(bracket._T_bc[:3, :3].T @ velocity_in_b)]
xy_rate = (vision.point_interaction([bracket.xy], bracket.depth) @ V_c).round(4)

# %% wrong: slides as well
V_c = [0, 0, 1, 0, 0, 0]
xy_rate = [bracket.xy[1], -bracket.xy[0]]

# %% wrong: axes of {b}
V_c = [0, 0, 1, *np.cross([0, 0, 1], bracket._T_bc[:3, 3])]
xy_rate = vision.point_interaction([bracket.xy], bracket.depth) @ V_c
