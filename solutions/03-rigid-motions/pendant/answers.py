"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib.geometry import so3

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

pendant = Given(**given(Draw("example")))

# %% answer
R_final = ...
### BEGIN SOLUTION
turn_about = {"x": so3.rot_x, "y": so3.rot_y, "z": so3.rot_z}
R_final = np.eye(3)
for axis, degrees, frame in pendant.turns:
    step = turn_about[axis](np.radians(degrees))
    R_final = step @ R_final if frame == "fixed" else R_final @ step
### END SOLUTION

# %% right
fixed = [turn for turn in reversed(pendant.turns) if turn[2] == "fixed"]
moving = [turn for turn in pendant.turns if turn[2] == "moving"]
factors = [getattr(so3, f"rot_{axis}")(np.radians(degrees)) for axis, degrees, _ in fixed + moving]
R_final = np.linalg.multi_dot(factors).round(4)

# %% wrong: about a moving axis
factors = [getattr(so3, f"rot_{axis}")(np.radians(degrees)) for axis, degrees, _ in pendant.turns]
R_final = np.linalg.multi_dot(factors)

# %% wrong: used them as radians
R_final = np.eye(3)
for axis, degrees, frame in pendant.turns:
    step = getattr(so3, f"rot_{axis}")(degrees)
    R_final = step @ R_final if frame == "fixed" else R_final @ step
