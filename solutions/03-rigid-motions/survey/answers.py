"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib.geometry import calibration, se3, so3

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

survey = Given(**given(Draw("example")))

# %% answer
moves = ...
### BEGIN SOLUTION
# A roll about the line of sight is free, and reveals the offset across it. Only tilts reveal the rest.
sideways = np.linalg.svd([survey.view])[2][1:]
tilts = [se3.make(so3.exp(0.99 * survey.max_tilt * axis)) for axis in sideways]
moves = [*tilts, se3.make(so3.exp(1.5 * survey.view))]
### END SOLUTION

# %% right
across = np.cross(survey.view, [1, 0, 0])
lean = 0.97 * survey.max_tilt * across / np.linalg.norm(across)
turns = [so3.exp(side * lean) @ so3.exp(roll * survey.view) for side, roll in [(1, 1), (-1, 1), (1, -1)]]
moves = np.array([se3.make(R, [0.01, 0, 0]) for R in turns]).round(4)

# %% wrong: too uncertain
moves = [se3.make(so3.exp(0.08 * axis), 0.1 * axis) for axis in np.eye(3)]

# %% wrong: not all parallel
moves = [se3.make(so3.exp(angle * survey.view)) for angle in (0.5, 1, -1)]

# %% wrong: loses the target
moves = [se3.make(turn(1.0)) for turn in (so3.rot_x, so3.rot_y, so3.rot_z)]
