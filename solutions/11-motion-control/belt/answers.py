"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

belt = Given(**given(Draw("example")))

# %% answer
belt_gains = ...
### BEGIN SOLUTION
# Delay and hold add up to 2.5 periods. Keep kp times that near a half, and place ki by trial.
belt_gains = (0.22 / belt.period, 0.02 / belt.period**2)
### END SOLUTION

# %% right
kp = 0.28 / belt.period
belt_gains = [kp, kp**2 / 3]

# %% wrong: still trails
belt_gains = (0.2 / belt.period, 0)

# %% wrong: leaves the view
belt_gains = (0.01 / belt.period, 0)

# %% wrong: unstable
belt_gains = (1 / belt.period, 0.25 / belt.period**2)
