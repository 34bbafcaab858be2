"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import devices, model, vision
from robolib.geometry import se3

arm = model.catalogue.scara(height=0.45)
camera = devices.Camera(500, 500, 320, 240)
ROTORS = np.array([0.4, 0.2, 2, 0.02])

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

bracket = Given(**given(Draw("example")))

# %% answer
V_c = ...
xy_rate = ...
### BEGIN SOLUTION
V_c = se3.adjoint(se3.inverse(bracket._T_bc))[:, 2]
xy_rate = np.array([bracket.xy[1], -bracket.xy[0]]) - V_c[3:5] / bracket.depth
### END SOLUTION

# %% right
V_c = [0, 0, 1, *np.cross([0, 0, 1], bracket._T_bc[:3, 3]) @ bracket._T_bc[:3, :3]]
xy_rate = (vision.point_interaction([bracket.xy], bracket.depth) @ V_c).round(4)

# %% wrong: slides as well
V_c, xy_rate = [0, 0, 1, 0, 0, 0], [bracket.xy[1], -bracket.xy[0]]

# %% wrong: axes of {b}
V_c = [0, 0, 1, *np.cross([0, 0, 1], bracket._T_bc[:3, 3])]
xy_rate = vision.point_interaction([bracket.xy], bracket.depth) @ V_c
