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
k_wall, x_wall = 1 / (compliance - 1 / probe.K), probe.goals[0] - compliance * probe.forces[0]
### END SOLUTION

# %% right
slope, offset = np.polyfit(probe.goals - probe.forces / probe.K, probe.forces, 1)
k_wall, x_wall = round(slope), round(-offset / slope, 5)

# %% wrong: in series
k_wall, x_wall = np.ptp(probe.forces) / np.ptp(probe.goals), 0.0

# %% wrong: rests inside the wall
tips = probe.goals - probe.forces / probe.K
k_wall, x_wall = np.ptp(probe.forces) / np.ptp(tips), tips[0]
