"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import devices

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

press = Given(**given(Draw("example")))

# %% answer
area = ...
full_flow = ...
### BEGIN SOLUTION
stiffness = press.mass * (2 * np.pi * 1.02 * press.hertz) ** 2  # = 4 β A² / (A stroke + hoses)
area = np.roots([4 * press.bulk, -stiffness * press.stroke, -stiffness * press.hoses]).max()
full_flow = 1.02 * press.speed * area / np.sqrt(1 - press.force / (area * press.supply))
### END SOLUTION

# %% right
area = 1e-3
for _ in range(60):
    area = np.pi * press.hertz * np.sqrt(press.mass * (area * press.stroke + press.hoses) / press.bulk)
full_flow = area * press.speed / devices.valve_flow(1, press.force / area, press.supply, 1)

# %% wrong: no hoses
area = press.mass * press.stroke * (np.pi * press.hertz) ** 2 / press.bulk
full_flow = 1e-3

# %% wrong: takes part of the supply
K = press.mass * (2 * np.pi * press.hertz) ** 2
area = np.roots([4 * press.bulk, -K * press.stroke, -K * press.hoses]).max()
full_flow = area * press.speed
