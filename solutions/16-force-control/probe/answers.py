"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

probe = Given(**given(Draw("example")))

# %% answer
k_wall = ...
x_wall = ...
### BEGIN SOLUTION
compliance = np.ptp(probe.goals) / np.ptp(probe.forces)
k_wall = 1 / (compliance - 1 / probe.K)
x_wall = probe.goals[0] - compliance * probe.forces[0]
### END SOLUTION

# %% right
tips = probe.goals - probe.forces / probe.K
slope, offset = np.polyfit(tips, probe.forces, 1)
k_wall = round(slope)
x_wall = round(-offset / slope, 5)

# %% wrong: in series
k_wall = np.ptp(probe.forces) / np.ptp(probe.goals)
x_wall = probe.goals[0] - probe.forces[0] / k_wall

# %% wrong: rests inside the wall
tips = probe.goals - probe.forces / probe.K
k_wall = np.ptp(probe.forces) / np.ptp(tips)
x_wall = tips[0]
