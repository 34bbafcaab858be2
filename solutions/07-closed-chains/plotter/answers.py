"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib.kinematics import parallel

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

plotter = Given(**given(Draw("example")))

# %% answer
proximal = ...
distal = ...
near = ...
### BEGIN SOLUTION
# Spend nearly all the budget, and put the sheet in the middle of the band that the legs' angles allow.
proximal = 0.4 * plotter.budget
distal = 0.59 * plotter.budget
shortest, longest = np.abs(proximal - distal * np.exp(1j * np.radians([30, 150])))
furthest = np.sqrt(longest**2 - (plotter.width + plotter.ground) ** 2 / 4) - plotter.depth
near = (shortest + furthest) / 2
### END SOLUTION

# %% right
extra = plotter.ground - 0.25 * plotter.width
proximal = 0.5 * plotter.width
distal = 0.69 * plotter.width + 0.6 * extra
near = 0.4 * plotter.width + 0.5 * extra

# %% wrong: The links are over budget
proximal = 0.45 * plotter.budget
distal = 0.65 * plotter.budget
near = 0.55 * plotter.width

# %% wrong: more than a quarter over budget
proximal = 1
distal = 1
near = 1

# %% wrong: out of reach
proximal = 0.4 * plotter.budget
distal = 0.59 * plotter.budget
near = plotter.width

# %% wrong: actuator singularity
proximal = 0.52 * plotter.budget
distal = 0.47 * plotter.budget
near = 0.3 * plotter.width
