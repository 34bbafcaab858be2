"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

many = Given(**given(Draw("example")))

# %% answer
kf = ...
### BEGIN SOLUTION
kf = many.kd / (4 * 0.65**2 * many.k_range[1])  # A damping ratio of 0.65 on the stiffest surface.
### END SOLUTION

# %% right
kf = round(0.195 * many.kd / many.k_range[0], 4)

# %% wrong: overshoots
kf = many.kd / (2 * many.k_range[0])

# %% wrong: settles too late
kf = many.kd / (4 * many.k_range[1])
